package io.tailswap.internal.tasks.replay;

import io.tailswap.internal.model.plan.Assignment;
import io.tailswap.internal.model.plan.Leg;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.RuleSet;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Staffing;
import io.tailswap.internal.simulator.ActualDay;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * One day under one policy. After each decision the whole day is flown again, on the same random numbers, under all that has
 * been decided so far. No decision touches a flight that has left, or lets one leave in the past, so the past repeats itself.
 */
final class DayReplay {
    private final Schedule start;
    private final Function<Plan, ActualDay> world;
    private final List<Plan> decisions = new ArrayList<>();

    private Plan plan;
    private int changes;
    private int replans;

    /** @param world flies the day under a plan */
    DayReplay(Schedule start, Plan first, Function<Plan, ActualDay> world) {
        this.start = start;
        this.world = world;
        plan = first;
    }

    /** Asks the policy at every interval, for as long as flights are left. */
    ReplayWork.Outcome run(int interval, Function<Schedule, Plan> policy) {
        for (int now = interval; now < start.scenario().window().minutes(); now += interval) {
            Schedule known = Hindsight.at(now, start, plan, world.apply(plan));
            if (known.openFlights().stream().allMatch(known::isGivenCancelled)) {
                break;
            }
            Plan decided = policy.apply(known);
            long changed = decided.flights(known).stream()
                    .filter(flight -> flight.isFerry()
                            || (!known.isGivenCancelled(flight)
                                    && !Objects.equals(
                                            decided.assignmentOf(flight).aircraft(),
                                            Assignment.asScheduled(flight).aircraft())))
                    .count();
            changes += (int) changed;
            replans += changed > 0 ? 1 : 0;
            plan = merged(known, decided);
            decisions.add(plan);
        }
        return new ReplayWork.Outcome(world.apply(plan).cost(), changes, replans);
    }

    /** The whole day's plan after each interval. */
    List<Plan> decisions() {
        return List.copyOf(decisions);
    }

    /** What has been flown, and then a decision, as one plan for the day as it started. */
    private Plan merged(Schedule known, Plan decided) {
        Map<String, Assignment> assignments = new HashMap<>();
        known.openFlights().forEach(flight -> assignments.put(flight.name(), asIssued(known, decided, flight)));
        Function<Flight, Assignment> latest =
                flight -> assignments.getOrDefault(flight.name(), plan.assignmentOf(flight));
        List<Leg> ferries = new ArrayList<>(decided.ferries());
        for (Leg ferry : plan.ferries()) {
            Flight flight = ferry.flight();
            Assignment assignment = latest.apply(flight);
            if (assignment.aircraft() != null) {
                ferries.add(new Leg(
                        Flight.ferry(
                                flight.name(),
                                flight.origin(),
                                flight.destination(),
                                flight.delayedBy(0),
                                assignment.aircraft()),
                        assignment.delay()));
            }
        }
        Map<String, Staffing> before = plan.staffing(start);
        Map<String, Staffing> after = decided.staffing(known);
        return Plan.of(start, latest, ferries)
                .withStaffing(
                        start,
                        flight -> (assignments.containsKey(flight.name()) || after.containsKey(flight.name())
                                        ? after
                                        : before)
                                .getOrDefault(flight.name(), Staffing.NONE));
    }

    /**
     * An aircraft's next flight keeps its planned time if that has passed and it is to go as soon as it can. A new time would
     * make it wait out its own delay at the gate a second time. Any other flight leaves no earlier than now.
     */
    private static Assignment asIssued(Schedule known, Plan decided, Flight flight) {
        Assignment assignment = decided.assignmentOf(flight);
        String tail = assignment.aircraft();
        if (tail == null) {
            return assignment;
        }
        RuleSet rules = known.rules();
        boolean staysNext = decided.legsOf(tail).get(0).flight().equals(flight)
                && known.rotation(tail).open().indexOf(flight) == 0;
        boolean goesAtOnce = rules.departure(flight, flight.issuedDelay()) <= 0
                && rules.departure(flight, assignment.delay())
                        < known.scenario().recovery().delayStep();
        return new Assignment(
                tail,
                staysNext && goesAtOnce
                        ? flight.issuedDelay()
                        : Math.max(assignment.delay(), -rules.departure(flight, 0)));
    }
}
