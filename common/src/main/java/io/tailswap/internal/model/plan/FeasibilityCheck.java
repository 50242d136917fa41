package io.tailswap.internal.model.plan;

import io.tailswap.internal.model.rules.AircraftRules;
import io.tailswap.internal.model.rules.Rotation;
import io.tailswap.internal.model.rules.RuleSet;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.Slot;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Holds a plan to every rule by walking through it. It does not ask the {@link RuleSet} what is allowed, so it can find a
 * mistake there or in the planner.
 */
public final class FeasibilityCheck {
    private final Schedule schedule;
    private final Scenario scenario;
    private final Plan plan;
    private final AssignmentCheck assignments;
    private final List<Violation> violations = new ArrayList<>();

    private FeasibilityCheck(Schedule schedule, Plan plan) {
        this.schedule = schedule;
        this.scenario = schedule.scenario();
        this.plan = plan;
        assignments = new AssignmentCheck(schedule, violations::add);
    }

    /** The {@link #violations}, except that a departure may count on an early repair that has a fair chance. */
    public static List<Violation> breaches(Schedule schedule, Plan plan) {
        return violations(schedule, plan).stream()
                .filter(violation -> violation.excuse() != Violation.Excuse.EARLY_REPAIR)
                .toList();
    }

    /** Every breach in a plan whose aircraft all belong to the fleet, if each repair ends at its ready time. */
    public static List<Violation> violations(Schedule schedule, Plan plan) {
        FeasibilityCheck check = new FeasibilityCheck(schedule, plan);
        schedule.rotations().forEach(check::checkRotation);
        schedule.openFlights().forEach(flight -> check.assignments.checkLock(flight, plan.assignmentOf(flight)));
        if (check.scenario.endPositions().isEmpty()) {
            check.checkBalance();
        }
        check.checkSlots();
        new MaintenanceCheck(schedule, plan, check.violations::add).checkAll();
        check.checkExchanges(plan.legs()
                .filter(leg -> plan.assignmentOf(leg.flight()).exchanges(leg.flight()))
                .count());
        check.violations.addAll(CrewCheck.violations(schedule, plan));
        return List.copyOf(check.violations);
    }

    private void checkRotation(Rotation rotation) {
        String tail = rotation.aircraft().name();
        String airport = rotation.startAirport();
        Flight inbound = rotation.lastFlown();
        Period previous = rotation.lastBlock();
        for (Leg leg : plan.legsOf(tail)) {
            if (!leg.flight().origin().equals(airport)) {
                report(
                        Rule.CONNECTION,
                        leg,
                        "leaves from %s, but %s is then at %s"
                                .formatted(leg.flight().origin(), tail, airport));
            }
            if (inbound != null && previous != null) {
                checkTurn(tail, inbound, previous.to(), leg);
            }
            assignments.checkLeg(rotation.aircraft(), leg);
            checkGroundings(rotation, leg);
            checkTiming(leg);
            airport = leg.flight().destination();
            inbound = leg.flight();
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

    private void checkTurn(String tail, Flight inbound, Instant landed, Leg leg) {
        int turn = new Period(landed, leg.block().from()).minutes();
        int minTurn =
                minTurnBetween(inbound, leg.flight(), schedule.rotation(tail).aircraft());
        int scheduled = new Period(inbound.arrival(), leg.flight().departure()).minutes();
        boolean asScheduled = tail.equals(inbound.aircraft())
                && tail.equals(leg.flight().aircraft())
                && tail.equals(inbound.publishedAircraft())
                && tail.equals(leg.flight().publishedAircraft())
                && isNextInSchedule(inbound, leg.flight());
        if (turn < 0) {
            report(
                    Rule.TURN,
                    leg,
                    "leaves at %s, but %s lands only at %s"
                            .formatted(scenario.clock(leg.block().from()), tail, scenario.clock(landed)));
        } else if (turn < minTurn && !(asScheduled && scheduled >= 0 && turn >= scheduled)) {
            report(Rule.TURN, leg, "gives %s a turn of %s minutes, and min_turn is %s".formatted(tail, turn, minTurn));
        }
    }

    private int minTurnBetween(Flight inbound, Flight flight, Aircraft aircraft) {
        return Optional.ofNullable(flight.terms().minTurn())
                .or(() -> Optional.ofNullable(aircraft.details().minTransit())
                        .filter(transit -> flight.terms().continues().contains(inbound.name())))
                .or(() -> Stream.concat(
                                Stream.ofNullable(aircraft.limits().minTurn()),
                                Stream.ofNullable(
                                        schedule.airport(flight.origin()).minTurn()))
                        .max(Comparator.naturalOrder()))
                .orElse(scenario.recovery().minTurn());
    }

    private boolean isNextInSchedule(Flight inbound, Flight outbound) {
        Rotation rotation = schedule.rotation(outbound.aircraft());
        int position = rotation.open().indexOf(outbound);
        Flight before = position > 0 ? rotation.open().get(position - 1) : rotation.lastFlown();
        return position >= 0 && inbound.equals(before) && inbound.departure().isBefore(outbound.departure());
    }

    private void checkGroundings(Rotation rotation, Leg leg) {
        Aircraft aircraft = rotation.aircraft();
        for (int i = 0; i < rotation.groundings().size(); i++) {
            Disruption.Grounding grounding = rotation.groundings().get(i);
            Period grounded = new Period(grounding.from(), grounding.ready());
            if (leg.block().overlaps(grounded)) {
                AircraftRules.Outage outage =
                        schedule.rules().of(aircraft.name()).groundings().get(i);
                double chance = outage.chanceOfLeavingBy(
                        scenario.window().minuteOf(leg.block().from()));
                boolean hopeful = chance >= AircraftRules.LEAST_CHANCE && !outage.isReadyFirm();
                String fault = hopeful
                        ? "needs an early repair of %s, whose ready time is %s (%s%% chance)"
                                .formatted(aircraft.name(), scenario.clock(grounding.ready()), Math.round(100 * chance))
                        : "%s is grounded from %s until %s"
                                .formatted(
                                        aircraft.name(),
                                        scenario.clock(grounding.from()),
                                        scenario.clock(grounding.ready()));
                violations.add(new Violation(
                        Rule.READINESS,
                        leg.flight().name(),
                        "%s leaves at %s, but %s"
                                .formatted(
                                        leg.flight().name(),
                                        scenario.clock(leg.block().from()),
                                        fault),
                        hopeful ? Violation.Excuse.EARLY_REPAIR : Violation.Excuse.NONE));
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
                    "is delayed by %s minutes, but cannot leave less than %s late"
                            .formatted(leg.delay(), schedule.givenDelay(flight)));
        }
        if (leg.delay() > scenario.recovery().maxDelay() && !flight.isFerry()) {
            report(
                    Rule.MAX_DELAY,
                    leg,
                    "is delayed by %s minutes, and max_delay is %s"
                            .formatted(leg.delay(), scenario.recovery().maxDelay()));
        }
        if (flight.isFerry() && leg.block().from().isBefore(scenario.window().from())) {
            report(Rule.FERRY, leg, "leaves before the window starts");
        }
        if (leg.block().to().isAfter(scenario.window().to())) {
            report(
                    Rule.WINDOW,
                    leg,
                    "lands at %s, after the window ends"
                            .formatted(scenario.clock(leg.block().to())));
        }
        for (Disruption.Closure closure : scenario.closures()) {
            if (meets(closure, leg)) {
                report(
                        Rule.CLOSURE,
                        leg,
                        "uses %s while it is closed, %s".formatted(closure.airport(), scenario.span(closure.period())));
            }
        }
    }

    private boolean meets(Disruption.Closure closure, Leg leg) {
        Period closed = closure.period();
        Period block = leg.block();
        boolean leaves = closure.airport().equals(leg.flight().origin());
        boolean arrives = closure.airport().equals(leg.flight().destination());
        if (!leaves && !arrives) {
            return false;
        }
        Airport airport = schedule.airport(closure.airport());
        boolean taxiing = scenario.recovery().countTaxiing();
        Instant takeOff = block.from().plusSeconds(taxiing ? 60 * (long) Math.ceil(airport.taxiOut()) : 0);
        Instant landing = block.to().minusSeconds(taxiing ? 60 * (long) Math.ceil(airport.taxiIn()) : 0);
        return (leaves && block.from().isBefore(closed.to()) && !takeOff.isBefore(closed.from()))
                || (arrives && landing.isBefore(closed.to()) && !block.to().isBefore(closed.from()));
    }

    private void checkBalance() {
        Map<List<String>, List<String>> expected = new LinkedHashMap<>();
        Map<List<String>, List<String>> present = new HashMap<>();
        for (int aircraft = 0; aircraft < scenario.fleet().size(); aircraft++) {
            String tail = scenario.fleet().get(aircraft).name();
            String type = scenario.fleet().get(aircraft).type();
            String due = scenario.airports()
                    .get(schedule.rules().endPositions().scheduledAirport(aircraft))
                    .code();
            expected.computeIfAbsent(List.of(due, type), key -> new ArrayList<>())
                    .add(tail);
            present.computeIfAbsent(List.of(plan.endAirport(schedule, tail), type), key -> new ArrayList<>())
                    .add(tail);
        }
        expected.forEach((place, tails) ->
                checkPlace(place.get(0), place.get(1), tails, present.getOrDefault(place, List.of())));
    }

    /** Reports one breach for each aircraft that is short, and names a tail that is grounded there or should be there. */
    private void checkPlace(String airport, String type, List<String> expected, List<String> present) {
        List<String> grounded = present.stream().filter(this::isGroundedAtEnd).toList();
        int usable = present.size() - grounded.size();
        String subject = "%s ends the day with %s aircraft%s and needs %s"
                .formatted(
                        airport, usable, type.equals(Aircraft.DEFAULT_TYPE) ? "" : " of type " + type, expected.size());
        Stream<Violation> unusable = grounded.stream()
                .map(tail -> new Violation(
                        Rule.END_POSITION,
                        null,
                        "%s: %s is there, but is still grounded".formatted(subject, tail),
                        Violation.Excuse.GROUNDED_AIRCRAFT));
        Stream<Violation> absent = expected.stream()
                .filter(tail -> !present.contains(tail))
                .map(tail -> new Violation(
                        Rule.END_POSITION, lastFlightOf(tail), "%s: %s".formatted(subject, whereItEnds(tail))));
        Stream.concat(unusable, absent)
                .limit(Math.max(0, expected.size() - usable))
                .forEach(violations::add);
    }

    private String whereItEnds(String tail) {
        String airport = plan.endAirport(schedule, tail);
        return isGroundedAtEnd(tail)
                ? "%s is grounded at %s".formatted(tail, airport)
                : "%s ends at %s%s".formatted(tail, airport, afterLastFlight(tail));
    }

    private boolean isGroundedAtEnd(String tail) {
        Instant end = scenario.window().to();
        return schedule.rotation(tail).groundings().stream()
                .anyMatch(grounding ->
                        grounding.from().isBefore(end) && grounding.ready().isAfter(end));
    }

    private void checkSlots() {
        if (scenario.slots().isEmpty()) {
            return;
        }
        Map<String, List<Flight>> fixed = byAirport(schedule.fixedFlights().stream(), Function.identity());
        Map<String, List<Leg>> legs = byAirport(plan.legs().sorted(Comparator.comparing(Leg::block)), Leg::flight);
        for (Slot slot : scenario.slots()) {
            int used = fixed.getOrDefault(slot.airport(), List.of()).stream()
                    .mapToInt(flight -> slot.usedBy(flight, schedule.expectedBlock(flight)))
                    .sum();
            int moved = fixed.getOrDefault(slot.airport(), List.of()).stream()
                    .filter(this::isLaterThanFilesSay)
                    .mapToInt(flight -> slot.usedBy(flight, schedule.expectedBlock(flight)))
                    .sum();
            for (Leg leg : legs.getOrDefault(slot.airport(), List.of())) {
                int uses = slot.usedBy(leg.flight(), leg.block());
                used += uses;
                if (uses > 0 && used > slot.limit()) {
                    String where = slot.airport() + " " + scenario.span(slot.period());
                    String fault = slot.limit() == 0
                            ? "would move during the curfew at " + where
                            : "is movement %s in the slot at %s, whose limit is %s"
                                    .formatted(used, where, slot.limit());
                    String name = leg.flight().name();
                    violations.add(new Violation(
                            Rule.SLOT,
                            name,
                            name + " " + fault,
                            used - moved <= slot.limit() ? Violation.Excuse.LATE_HISTORY : Violation.Excuse.NONE));
                }
            }
        }
    }

    private boolean isLaterThanFilesSay(Flight fixed) {
        Instant left = Objects.requireNonNullElse(
                fixed.actualDeparture(),
                fixed.delayedBy(schedule.givenDelay(fixed)).from());
        return fixed.actualArrival() == null
                && schedule.expectedBlock(fixed).to().isAfter(left.plus(Duration.ofMinutes(fixed.blockMinutes())));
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

    private void checkExchanges(long exchanges) {
        if (exchanges > scenario.recovery().maxExchanges()) {
            violations.add(new Violation(
                    Rule.MAX_EXCHANGES,
                    null,
                    "the plan has %s exchanges, and max_exchanges is %s"
                            .formatted(exchanges, scenario.recovery().maxExchanges())));
        }
    }

    private @Nullable String lastFlightOf(String tail) {
        List<Leg> legs = plan.legsOf(tail);
        return legs.isEmpty() ? null : legs.get(legs.size() - 1).flight().name();
    }

    private String afterLastFlight(String tail) {
        String flight = lastFlightOf(tail);
        return flight == null ? " without flying" : " after " + flight;
    }

    private void report(Rule rule, Leg leg, String predicate) {
        violations.add(new Violation(rule, leg.flight().name(), leg.flight().name() + " " + predicate));
    }
}
