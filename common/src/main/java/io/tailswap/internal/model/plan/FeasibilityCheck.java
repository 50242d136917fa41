package io.tailswap.internal.model.plan;

import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.PlannedCheck;
import io.tailswap.internal.model.scenario.Rotation;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.Schedule;
import io.tailswap.internal.model.scenario.Slot;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Holds a plan to every rule by walking through it. It shares no code with the integer program, whose plans it vets.
 */
public final class FeasibilityCheck {
    private final Schedule schedule;
    private final Scenario scenario;
    private final Map<String, List<Leg>> rotations;
    private final List<Violation> violations = new ArrayList<>();

    private FeasibilityCheck(Schedule schedule, Plan plan) {
        this.schedule = schedule;
        this.scenario = schedule.scenario();
        this.rotations = plan.rotations(schedule);
    }

    /** Every breach in a plan whose aircraft all belong to the fleet. */
    public static List<Violation> violations(Schedule schedule, Plan plan) {
        FeasibilityCheck check = new FeasibilityCheck(schedule, plan);
        schedule.rotations().forEach(check::checkRotation);
        check.checkBalance();
        check.checkSlots();
        check.scenario.checks().forEach(check::checkMaintenance);
        check.checkExchanges(PlanFigures.of(schedule, plan).exchanges());
        return List.copyOf(check.violations);
    }

    private void checkRotation(Rotation rotation) {
        String tail = rotation.aircraft().name();
        String airport = rotation.startAirport();
        Period previous = rotation.lastBlock();
        for (Leg leg : legsOf(tail)) {
            if (!leg.flight().origin().equals(airport)) {
                report(
                        Rule.CONNECTION,
                        leg,
                        "leaves from %s, but %s is then at %s"
                                .formatted(leg.flight().origin(), tail, airport));
            }
            if (previous != null) {
                checkTurn(tail, previous.to(), leg);
            }
            checkAircraft(rotation.aircraft(), leg);
            checkTiming(leg);
            airport = leg.flight().destination();
            previous = leg.block();
        }
        String wanted = rotation.aircraft().endAirport();
        if (wanted != null && !wanted.equals(airport)) {
            violations.add(new Violation(
                    Rule.END_POSITION,
                    lastFlightOf(tail),
                    "%s ends at %s%s, but its end_airport is %s"
                            .formatted(tail, airport, afterLastFlight(tail), wanted)));
        }
    }

    private void checkTurn(String tail, Instant landed, Leg leg) {
        int turn = new Period(landed, leg.block().from()).minutes();
        if (turn < scenario.recovery().minTurn()) {
            report(
                    Rule.TURN,
                    leg,
                    "gives %s a turn of %s minutes, and min_turn is %s"
                            .formatted(tail, turn, scenario.recovery().minTurn()));
        }
    }

    private void checkAircraft(Aircraft aircraft, Leg leg) {
        String type = schedule.rotation(leg.flight().aircraft()).aircraft().type();
        if (!type.equals(aircraft.type())) {
            report(
                    Rule.AIRCRAFT_TYPE,
                    leg,
                    "needs type %s, but %s is of type %s".formatted(type, aircraft.name(), aircraft.type()));
        }
        for (Disruption.Grounding grounding : scenario.disruptions(Disruption.Grounding.class)) {
            if (grounding.aircraft().equals(aircraft.name())
                    && leg.block().overlaps(new Period(grounding.from(), grounding.ready()))) {
                report(
                        Rule.READINESS,
                        leg,
                        "leaves at %s, but %s is grounded from %s until %s"
                                .formatted(
                                        clock(leg.block().from()),
                                        aircraft.name(),
                                        clock(grounding.from()),
                                        clock(grounding.ready())));
            }
        }
    }

    private void checkTiming(Leg leg) {
        Flight flight = leg.flight();
        if (schedule.isGivenCancelled(flight)) {
            report(Rule.GIVEN_CANCELLATION, leg, "is flown, but the scenario cancels it");
        }
        if (leg.delay() < schedule.givenDelay(flight)) {
            report(
                    Rule.GIVEN_DELAY,
                    leg,
                    "is delayed by %s minutes, but the scenario delays it by %s"
                            .formatted(leg.delay(), schedule.givenDelay(flight)));
        }
        if (leg.delay() > scenario.recovery().maxDelay()) {
            report(
                    Rule.MAX_DELAY,
                    leg,
                    "is delayed by %s minutes, and max_delay is %s"
                            .formatted(leg.delay(), scenario.recovery().maxDelay()));
        }
        if (leg.block().to().isAfter(scenario.window().to())) {
            report(
                    Rule.WINDOW,
                    leg,
                    "lands at %s, after the window ends"
                            .formatted(clock(leg.block().to())));
        }
        for (Disruption.Closure closure : scenario.closures()) {
            if (new Slot(closure.airport(), closure.period(), 0, null).usedBy(flight, leg.block()) > 0) {
                report(
                        Rule.CLOSURE,
                        leg,
                        "uses %s while it is closed, %s".formatted(closure.airport(), span(closure.period())));
            }
        }
    }

    private void checkBalance() {
        Map<List<String>, List<String>> expected = new LinkedHashMap<>();
        Map<List<String>, Integer> present = new HashMap<>();
        for (Rotation rotation : schedule.rotations()) {
            Aircraft aircraft = rotation.aircraft();
            expected.computeIfAbsent(List.of(rotation.scheduledEndAirport(), aircraft.type()), key -> new ArrayList<>())
                    .add(aircraft.name());
            present.merge(List.of(airportAt(aircraft.name(), Instant.MAX), aircraft.type()), 1, Integer::sum);
        }
        expected.forEach((place, tails) -> {
            String airport = place.get(0);
            // One breach for each aircraft short, told by way of a tail that the schedule would have left there.
            tails.stream()
                    .filter(tail -> !airportAt(tail, Instant.MAX).equals(airport))
                    .limit(Math.max(0, tails.size() - present.getOrDefault(place, 0)))
                    .forEach(tail -> violations.add(new Violation(
                            Rule.END_POSITION,
                            lastFlightOf(tail),
                            "%s ends the day with %s aircraft of type %s and needs %s: %s ends at %s%s"
                                    .formatted(
                                            airport,
                                            present.getOrDefault(place, 0),
                                            place.get(1),
                                            tails.size(),
                                            tail,
                                            airportAt(tail, Instant.MAX),
                                            afterLastFlight(tail)))));
        });
    }

    private void checkSlots() {
        if (scenario.slots().isEmpty()) {
            return;
        }
        Map<String, List<Flight>> fixed = byAirport(schedule.fixedFlights().stream(), Function.identity());
        Map<String, List<Leg>> legs = byAirport(
                rotations.values().stream().flatMap(List::stream).sorted(Comparator.comparing(Leg::block)),
                Leg::flight);
        for (Slot slot : scenario.slots()) {
            int used = fixed.getOrDefault(slot.airport(), List.of()).stream()
                    .mapToInt(flight -> slot.usedBy(flight, schedule.expectedBlock(flight)))
                    .sum();
            for (Leg leg : legs.getOrDefault(slot.airport(), List.of())) {
                int uses = slot.usedBy(leg.flight(), leg.block());
                used += uses;
                if (uses > 0 && used > slot.limit()) {
                    report(
                            Rule.SLOT,
                            leg,
                            "is movement %s in the slot at %s %s, whose limit is %s"
                                    .formatted(used, slot.airport(), span(slot.period()), slot.limit()));
                }
            }
        }
    }

    private static <T> Map<String, List<T>> byAirport(Stream<T> items, Function<T, Flight> flightOf) {
        Map<String, List<T>> byAirport = new HashMap<>();
        items.forEachOrdered(item -> Stream.of(
                        flightOf.apply(item).origin(), flightOf.apply(item).destination())
                .distinct()
                .forEach(airport -> byAirport
                        .computeIfAbsent(airport, code -> new ArrayList<>())
                        .add(item)));
        return byAirport;
    }

    private void checkMaintenance(PlannedCheck check) {
        if (!check.period().overlaps(scenario.window())) {
            return;
        }
        String subject = "the check of %s at %s %s".formatted(check.aircraft(), check.airport(), span(check.period()));
        Optional<Leg> clash = legsOf(check.aircraft()).stream()
                .filter(leg -> leg.block().overlaps(check.period()))
                .findFirst();
        String airport = airportAt(check.aircraft(), check.period().from());
        if (clash.isPresent()) {
            report(Rule.PLANNED_CHECK, clash.get(), "is flown during " + subject);
        } else if (!airport.equals(check.airport())) {
            violations.add(new Violation(
                    Rule.PLANNED_CHECK, null, "%s is at %s during %s".formatted(check.aircraft(), airport, subject)));
        }
    }

    private void checkExchanges(int exchanges) {
        if (exchanges > scenario.recovery().maxExchanges()) {
            violations.add(new Violation(
                    Rule.MAX_EXCHANGES,
                    null,
                    "the plan has %s exchanges, and max_exchanges is %s"
                            .formatted(exchanges, scenario.recovery().maxExchanges())));
        }
    }

    /** Where the last of the aircraft's legs to leave before this time takes it. */
    private String airportAt(String tail, Instant time) {
        return legsOf(tail).stream()
                .filter(leg -> leg.block().from().isBefore(time))
                .map(leg -> leg.flight().destination())
                .reduce(schedule.rotation(tail).startAirport(), (earlier, later) -> later);
    }

    private List<Leg> legsOf(String tail) {
        return rotations.getOrDefault(tail, List.of());
    }

    private @Nullable String lastFlightOf(String tail) {
        List<Leg> legs = legsOf(tail);
        return legs.isEmpty() ? null : legs.get(legs.size() - 1).flight().name();
    }

    private String afterLastFlight(String tail) {
        String flight = lastFlightOf(tail);
        return flight == null ? " without flying" : " after " + flight;
    }

    private void report(Rule rule, Leg leg, String predicate) {
        violations.add(new Violation(rule, leg.flight().name(), leg.flight().name() + " " + predicate));
    }

    private String span(Period period) {
        return "from " + clock(period.from()) + " to " + clock(period.to());
    }

    private String clock(Instant time) {
        return DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT).format(time.atZone(scenario.timeZone()));
    }
}
