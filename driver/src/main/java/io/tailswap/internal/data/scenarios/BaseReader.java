package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.problem.Cause;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.model.plan.Baseline;
import io.tailswap.internal.model.plan.FeasibilityCheck;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.model.plan.PlanAdoption;
import io.tailswap.internal.model.plan.Rule;
import io.tailswap.internal.model.plan.Violation;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.PlanInForce;
import io.tailswap.internal.model.scenario.Rebooking;
import io.tailswap.internal.model.scenario.Scenario;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads the plan in force, and makes it the day's schedule. */
record BaseReader(Scenario day, Conventions conventions, Problems problems) {

    /** The day under that plan, or as it was if an error is reported. */
    Scenario adopt(Updates.Base base) {
        // The file may be from before a cancellation, which then must not take a flight out of the middle of its
        // rotations.
        Schedule whole = wholeDay(day.disruptions(Disruption.Cancellation.class));
        NamedPlan chosen = choose(base, whole);
        List<Violation> gaps = gapsIn(whole, chosen);
        if (!gaps.isEmpty()) {
            whole = wholeDay(List.of());
            chosen = choose(base, whole);
            gaps = gapsIn(whole, chosen);
        }
        String name = chosen.name();
        gaps.forEach(gap -> problems.error(
                Place.of(base.plans().name()),
                "Plan %s cannot be in force: %s.".formatted(name, gap.message()),
                "Give the plans.csv of the last run, which lists the flights that have left too.",
                Cause.recurring("gap")));
        if (!gaps.isEmpty()) {
            return day;
        }
        GivenFile rebookings = base.rebookings();
        List<List<Rebooking>> rounds = rebookings == null || !day.hasItineraries()
                ? List.of()
                : RebookingsTable.roundsOf(rebookings.open(), chosen, whole, conventions, problems);
        return freed(
                PlanAdoption.of(
                        day,
                        whole,
                        chosen.plan(),
                        new PlanInForce(
                                rounds,
                                earlyRepairsOf(base, name),
                                base.isReconsidered() || !base.freed().isEmpty())),
                base.freed());
    }

    /** The day from before its first flight, so that a plan can name any. */
    private Schedule wholeDay(List<? extends Disruption> disruptions) {
        Instant first = Collections.min(
                List.of(day.window().from(), day.flights().get(0).departure()));
        return new Schedule(day.toBuilder()
                .now(first)
                .disruptions(List.copyOf(disruptions))
                .bookings(day.bookings().withItineraries(List.of()))
                .flights(day.flights().stream()
                        .map(flight -> flight.withActuals(null, null))
                        .toList())
                .build());
    }

    private NamedPlan choose(Updates.Base base, Schedule whole) {
        List<NamedPlan> plans =
                PlansReader.load(base.plans().open(), whole, conventions).plans();
        List<NamedPlan> own = plans.stream()
                .filter(plan -> Baseline.named(plan.name()).isEmpty())
                .toList();
        List<NamedPlan> matching = base.name() != null
                ? plans.stream().filter(plan -> plan.name().equals(base.name())).toList()
                : own.isEmpty() ? plans : own;
        if (matching.size() != 1) {
            throw new InputException(new Problem(
                    base.plans().name(),
                    0,
                    base.name() == null
                            ? "It holds several plans."
                            : "There is no plan " + Problems.quote(base.name()) + ".",
                    "Give --base-plan one of "
                            + plans.stream().map(NamedPlan::name).collect(Collectors.joining(", ")) + "."));
        }
        return matching.get(0);
    }

    private Map<String, Integer> earlyRepairsOf(Updates.Base base, String plan) {
        Map<String, Integer> minutes = new HashMap<>();
        PlansTable.TABLE.forEach(base.plans().open(), conventions, new Problems(), row -> {
            if (row.get(PlansTable.PLAN).equals(plan)) {
                row.find(PlansTable.EARLY_REPAIR).ifPresent(early -> minutes.put(row.get(PlansTable.FLIGHT), early));
            }
        });
        return minutes;
    }

    private static List<Violation> gapsIn(Schedule whole, NamedPlan plan) {
        return FeasibilityCheck.violations(whole, plan.plan()).stream()
                .filter(violation -> violation.rule() == Rule.CONNECTION || violation.rule() == Rule.AIRCRAFT_TYPE)
                .toList();
    }

    /** A flight that is freed needs an aircraft, and has its published crew again. */
    private Scenario freed(Scenario adopted, List<String> typed) {
        KnownNames known = new KnownNames("flight", adopted.flights().stream().map(Flight::name), true, problems);
        List<Flight> flights = new ArrayList<>(adopted.flights());
        List<Disruption> disruptions = new ArrayList<>(adopted.disruptions());
        for (String text : typed) {
            Place place = Place.of("--free " + text);
            String name = known.respell(text, place);
            Optional<Flight> cancelled = adopted.flights().stream()
                    .filter(flight -> flight.name().equals(name)
                            && flight.isCancelledInForce()
                            && !day.disruptions().contains(new Disruption.Cancellation(name)))
                    .findFirst();
            if (known.check(name, place) && cancelled.isEmpty()) {
                problems.error(
                        place,
                        name + " is not cancelled by the plan in force alone.",
                        "Leave the option out, or take the flight's cancellation out of the scenario.");
            }
            cancelled.ifPresent(flight -> {
                disruptions.remove(new Disruption.Cancellation(name));
                flights.set(
                        adopted.flights().indexOf(flight),
                        flight.inForce(
                                Flight.NO_AIRCRAFT,
                                Objects.requireNonNull(flight.terms().type()),
                                flight.publishedStaffing(),
                                new Flight.Issued(
                                        0, false, false, flight.publishedAircraft(), flight.publishedStaffing())));
                if (flight.departure().isBefore(day.window().from())) {
                    disruptions.add(new Disruption.Delay(
                            name, flight.delayedBy(0).minuteOf(day.window().from())));
                }
            });
        }
        return adopted.toBuilder().flights(flights).disruptions(disruptions).build();
    }
}
