package io.tailswap.internal.planner;

import io.tailswap.internal.model.plan.Assignment;
import io.tailswap.internal.model.plan.FeasibilityCheck;
import io.tailswap.internal.model.plan.Leg;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.plan.PlanFigures;
import io.tailswap.internal.model.plan.Rule;
import io.tailswap.internal.model.plan.Violation;
import io.tailswap.internal.model.rules.FerryRoutes;
import io.tailswap.internal.model.rules.Rotation;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.RecoveryRules;
import io.tailswap.internal.model.scenario.Scenario;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** Tries every aircraft and delay for every flight, and one ferry on each route at every step, and lets the feasibility check judge. It knows no network. */
final class BruteForce {
    private static final Set<Rule> BREAKABLE =
            Set.of(Rule.END_POSITION, Rule.PLANNED_CHECK, Rule.MAX_EXCHANGES, Rule.LOCKED);

    private final Schedule schedule;
    private final List<Rotation> fleet;
    private final int shortestTurn;
    private final boolean countsTaxiing;

    /** Each such aircraft breaks a rule in every plan. */
    private final long groundedAtEnd;

    private final List<Assignment> assignments;
    private final Map<FerryRoutes.FerryRoute, Leg> ferries = new HashMap<>();
    private final Set<Outcome> outcomes = new HashSet<>();

    /** What some plan achieves. */
    record Outcome(int broken, double cost, int exchanges, int delay) {
        static final Comparator<Outcome> ORDER = Comparator.comparingDouble(Outcome::cost)
                .thenComparingInt(Outcome::exchanges)
                .thenComparingInt(Outcome::delay);

        static Outcome of(FrontierPlan plan) {
            return new Outcome(
                    plan.broken().size(),
                    plan.figures().cost(),
                    plan.figures().exchanges(),
                    plan.figures().delay());
        }
    }

    /** Enumeration under the rule on taxiing that a frontier says it keeps. */
    static BruteForce toJudge(Schedule schedule, Frontier frontier) {
        return new BruteForce(schedule, countsTaxiing(frontier));
    }

    static boolean countsTaxiing(Frontier frontier) {
        return frontier.warnings().stream().anyMatch(warning -> warning.endsWith("these plans count taxiing"));
    }

    /** With {@code countsTaxiing}, no flight may leave the gate too late to take off before a closure. */
    BruteForce(Schedule schedule, boolean countsTaxiing) {
        this.schedule = schedule;
        this.countsTaxiing = countsTaxiing;
        fleet = schedule.rotations();
        shortestTurn = Math.min(schedule.scenario().recovery().minTurn(), shortestOwnTurn());
        Instant end = schedule.scenario().window().to();
        groundedAtEnd = fleet.stream()
                .filter(rotation -> rotation.groundings().stream()
                        .anyMatch(grounding -> grounding.from().isBefore(end)
                                && grounding.ready().isAfter(end)))
                .count();
        assignments = new ArrayList<>(Collections.nCopies(schedule.openFlights().size(), Assignment.CANCELLED));
        startRotation(0);
    }

    int fewestBroken() {
        return outcomes.stream().mapToInt(Outcome::broken).min().orElseThrow();
    }

    /** Among the plans that break fewest rules, those that no other matches or beats in cost and exchanges. */
    List<Outcome> frontier() {
        return undominated((kept, other) -> kept.exchanges() <= other.exchanges());
    }

    /** The same with delay as a third objective. */
    List<Outcome> fullFrontier() {
        return undominated((kept, other) -> kept.exchanges() <= other.exchanges() && kept.delay() <= other.delay());
    }

    private List<Outcome> undominated(BiPredicate<Outcome, Outcome> covers) {
        int fewest = fewestBroken();
        List<Outcome> frontier = new ArrayList<>();
        for (Outcome outcome : outcomes.stream()
                .filter(each -> each.broken() == fewest)
                .sorted(Outcome.ORDER)
                .toList()) {
            if (frontier.stream().noneMatch(kept -> covers.test(kept, outcome))) {
                frontier.add(outcome);
            }
        }
        return frontier;
    }

    private void startRotation(int tail) {
        if (tail < fleet.size()) {
            extend(tail, fleet.get(tail).startAirport(), Instant.MIN);
            return;
        }
        Plan plan =
                Plan.of(schedule, flight -> assignments.get(schedule.indexOf(flight)), List.copyOf(ferries.values()));
        PlanFigures figures = PlanFigures.of(schedule, plan);
        if (isMatched(figures.cost(), figures.exchanges(), figures.delay())) {
            return;
        }
        if (countsTaxiing && plan.legs().anyMatch(leg -> schedule.rules().isCaughtTaxiing(leg.flight(), leg.delay()))) {
            return;
        }
        List<Violation> violations = FeasibilityCheck.violations(schedule, plan);

        if (violations.stream().allMatch(violation -> BREAKABLE.contains(violation.rule()))) {
            outcomes.add(new Outcome(violations.size(), figures.cost(), figures.exchanges(), figures.delay()));
        }
    }

    /** Whether a plan that breaks as little as possible is as good in every respect. */
    private boolean isMatched(double cost, int exchanges, int delay) {
        return outcomes.stream()
                .anyMatch(known -> known.broken() == groundedAtEnd
                        && known.cost() <= cost
                        && known.exchanges() <= exchanges
                        && known.delay() <= delay);
    }

    /** The delays, exchanges and ferries chosen so far can only grow. */
    private boolean isHopeless() {
        int delay = 0;
        int exchanges = 0;
        for (int index = 0; index < assignments.size(); index++) {
            Assignment assignment = assignments.get(index);
            Flight flight = schedule.openFlights().get(index);
            if (!assignment.cancelled()) {
                delay += assignment.delay();
                exchanges += flight.hasAircraft() && !flight.aircraft().equals(assignment.aircraft()) ? 1 : 0;
            }
        }
        double ofFerries = ferries.values().stream()
                .mapToDouble(leg -> schedule.rules().costOfAircraft(leg.flight().aircraft(), leg.flight()))
                .sum();
        return isMatched(ofFerries + delay * schedule.scenario().costs().delayMinute(), exchanges, delay);
    }

    private void extend(int tail, String airport, Instant landed) {
        if (isHopeless()) {
            return;
        }
        startRotation(tail + 1);
        RecoveryRules rules = schedule.scenario().recovery();
        if (rules.remedies().ferries()) {
            extendByFerry(tail, airport, landed);
        }
        for (Flight flight : schedule.openFlights()) {
            int index = schedule.indexOf(flight);
            if (!assignments.get(index).cancelled() || !flight.origin().equals(airport)) {
                continue;
            }
            for (int delay = 0; delay <= rules.maxDelay(); delay += rules.delayStep()) {
                // Only a flight on its own aircraft can have a shorter turn than usual.
                boolean own = flight.aircraft()
                        .equals(schedule.scenario().fleet().get(tail).name());
                if (!flight.delayedBy(delay).from().isBefore(landed.plusSeconds(own ? 0 : 60L * shortestTurn))) {
                    assignments.set(
                            index,
                            new Assignment(schedule.scenario().fleet().get(tail).name(), delay));
                    extend(tail, flight.destination(), flight.delayedBy(delay).to());
                }
            }
            assignments.set(index, Assignment.CANCELLED);
        }
    }

    private int shortestOwnTurn() {
        Scenario day = schedule.scenario();
        return Stream.of(
                        day.flights().stream().map(flight -> flight.terms().minTurn()),
                        day.fleet().stream().map(aircraft -> aircraft.limits().minTurn()),
                        day.airports().stream().map(Airport::minTurn))
                .flatMap(turns -> turns)
                .filter(Objects::nonNull)
                .reduce(Integer.MAX_VALUE, Math::min);
    }

    private void extendByFerry(int tail, String airport, Instant landed) {
        Period window = schedule.scenario().window();
        FerryRoutes routes = schedule.rules().ferryRoutes();
        for (FerryRoutes.FerryRoute route : routes.all()) {
            if (!route.origin().equals(airport) || ferries.containsKey(route)) {
                continue;
            }
            for (int minute = 0;
                    minute + route.block() <= window.minutes();
                    minute += schedule.scenario().recovery().delayStep()) {
                Flight ferry = routes.flight(route, fleet.get(tail).aircraft().name(), minute, 1);
                if (ferry.departure().isAfter(landed)) {
                    ferries.put(route, new Leg(ferry, 0));
                    extend(tail, route.destination(), ferry.arrival());
                }
            }
            ferries.remove(route);
        }
    }
}
