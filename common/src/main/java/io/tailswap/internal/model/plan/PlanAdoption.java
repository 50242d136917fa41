package io.tailswap.internal.model.plan;

import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.PlanInForce;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.Staffing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Puts a plan in force. It becomes the schedule for tails and crews, while delay is still measured from the published times. */
public final class PlanAdoption {
    private PlanAdoption() {}

    /**
     * A day under a plan.
     *
     * @param planned for which the plan was made. It has the day's flights, and any window and disruptions.
     * @param terms whose rebookings replace the plan's own
     */
    public static Scenario of(Scenario day, Schedule planned, Plan plan, PlanInForce terms) {
        Map<String, String> laterTails = new HashMap<>();
        Handovers.of(planned, plan).stream()
                .filter(Handovers.Handover::changesAircraft)
                .forEach(handover -> handover.flights()
                        .forEach(flight -> laterTails.put(flight.name(), Objects.requireNonNull(handover.aircraft()))));
        Map<String, Staffing> staffing = plan.staffing(planned);
        List<Flight> flights = new ArrayList<>();
        List<Disruption> disruptions = new ArrayList<>(day.disruptions());
        for (Flight flight : Stream.concat(
                        day.flights().stream(), plan.ferries().stream().map(Leg::flight))
                .toList()) {
            boolean isPlanned =
                    flight.isFerry() || planned.findOpen(flight.name()).isPresent();
            Assignment assignment = isPlanned
                    ? plan.assignmentOf(flight)
                    : new Assignment(laterTails.getOrDefault(flight.name(), flight.aircraft()), 0);
            boolean isCancelled = assignment.cancelled() && (flight.hasAircraft() || planned.isGivenCancelled(flight));
            flights.add(flight.inForce(
                    Objects.requireNonNullElse(assignment.aircraft(), Flight.NO_AIRCRAFT),
                    planned.rules().fit().typeOf(flight),
                    isCancelled
                            ? Staffing.NONE
                            : crewsOn(
                                    flight,
                                    isPlanned
                                            ? staffing.getOrDefault(flight.name(), Staffing.NONE)
                                            : flight.staffing()),
                    new Flight.Issued(
                            assignment.delay(), isCancelled, flight.isFerry(), flight.aircraft(), flight.staffing())));
            if (isCancelled && !disruptions.contains(new Disruption.Cancellation(flight.name()))) {
                disruptions.add(new Disruption.Cancellation(flight.name()));
            }
        }
        return IssuedBookings.of(
                day.toBuilder()
                        .flights(flights)
                        .disruptions(disruptions)
                        .fleet(withAirports(day))
                        .inForce(terms)
                        .build(),
                terms.rebookings());
    }

    /** The day under a plan in force that changes nothing, unless it has one. It is reconsidered. */
    public static Scenario ofSchedule(Scenario day) {
        if (day.inForce() != null) {
            return day;
        }
        return day.toBuilder()
                .fleet(withAirports(day))
                .inForce(PlanInForce.OPEN)
                .flights(day.flights().stream()
                        .map(flight -> flight.inForce(
                                flight.aircraft(),
                                Objects.requireNonNullElse(flight.terms().type(), Aircraft.DEFAULT_TYPE),
                                flight.staffing(),
                                new Flight.Issued(0, false, false, flight.aircraft(), flight.staffing())))
                        .toList())
                .build();
    }

    /** Whether the plan in force keeps every rule, and loses no flight to the latest news. It may count on an early repair, but on no earlier one than when it was made. */
    public static boolean canStillBeFlown(Schedule schedule) {
        Plan unchanged = Plan.noAction(schedule);
        Map<String, Integer> accepted = Objects.requireNonNullElse(
                        schedule.scenario().inForce(), PlanInForce.OPEN)
                .earlyRepairs();
        return unchanged.cancellations().stream().allMatch(Flight::isCancelledInForce)
                && FeasibilityCheck.breaches(schedule, unchanged).isEmpty()
                && KnockOnDelays.needingEarlyRepair(schedule, unchanged).entrySet().stream()
                        .allMatch(needed -> needed.getValue() <= accepted.getOrDefault(needed.getKey(), 0));
    }

    /** A flight that needs a crew keeps its published one rather than none, which would mean that it is not checked. */
    private static Staffing crewsOn(Flight flight, Staffing planned) {
        String own = flight.staffing().crew();
        return planned.hasCrew()
                ? planned
                : new Staffing(
                        own,
                        planned.riders().stream()
                                .filter(rider -> !rider.equals(own))
                                .toList());
    }

    /** An aircraft may be left with no flight to say where it stands. */
    private static List<Aircraft> withAirports(Scenario day) {
        Map<String, String> starts = new HashMap<>();
        day.flights().forEach(flight -> starts.putIfAbsent(flight.aircraft(), flight.origin()));
        return day.fleet().stream()
                .map(aircraft ->
                        starts.containsKey(aircraft.name()) ? aircraft.at(starts.get(aircraft.name())) : aircraft)
                .toList();
    }
}
