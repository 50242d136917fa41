package io.tailswap.internal.planner;

import io.tailswap.internal.model.plan.Assignment;
import io.tailswap.internal.model.plan.FeasibilityCheck;
import io.tailswap.internal.model.plan.Leg;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.plan.PlanFigures;
import io.tailswap.internal.model.plan.Rule;
import io.tailswap.internal.model.plan.Violation;
import io.tailswap.internal.model.rules.FerryRoutes;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.planner.network.AircraftRoute;
import io.tailswap.internal.planner.network.Arc;
import io.tailswap.internal.planner.network.FerryOptions;
import io.tailswap.internal.planner.network.Network;
import io.tailswap.internal.planner.network.Score;
import io.tailswap.internal.planner.network.Solution;
import io.tailswap.internal.planner.network.Task;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns the network's solutions into plans, and lets none out that independent checks contradict. */
record SolutionValidator(Schedule schedule, Network network, FerryOptions ferries, WeatherHolds weather) {
    /** The share of a sum that adding in another order can change. */
    private static final double SUM_ERROR = 1e-9;

    /** The rules that a planner may break, where no plan is found that keeps them. */
    static final Set<Rule> BREAKABLE = Set.of(Rule.END_POSITION, Rule.PLANNED_CHECK, Rule.MAX_EXCHANGES, Rule.LOCKED);

    /**
     * The solution as a plan. It is proven only if the search says so and the bound equals its cost.
     *
     * @param leastCost in the network's units, the bound on any solution with so few exchanges
     * @throws IllegalStateException if the plan breaks a rule, or has figures, that the network did not count
     */
    FrontierPlan plan(Solution solution, boolean searchedFully, long leastCost) {
        Plan plan = EarlyFerries.of(schedule, weather, planOf(solution));
        Score score = solution.score();
        List<Violation> violations = FeasibilityCheck.violations(schedule, plan);
        long breaks = violations.stream()
                .filter(violation -> violation.rule() != Rule.MAX_EXCHANGES)
                .count();
        if (breaks > score.breaks() || !BREAKABLE.containsAll(Violation.rulesOf(violations))) {
            throw new IllegalStateException("A plan of the integer program failed its check: " + violations);
        }
        PlanFigures figures = PlanFigures.of(schedule, plan);
        requireAgreement(score, figures);
        // A bound above a known solution is wrong, and says nothing.
        long bound = Math.min(leastCost > score.cost() ? 0 : leastCost, boundWithOmittedFerry(score));
        double excess = (score.cost() - bound) * network.unit().money();
        boolean proven = searchedFully && leastCost == score.cost() && boundWithOmittedFerry(score) > score.cost();
        return new FrontierPlan(
                plan, figures, proven, excess == 0 ? 0 : Math.min(1, excess / figures.cost()), violations);
    }

    /** In the network's units, what a plan that the network lacks costs at least. */
    private long boundWithOmittedFerry(Score score) {
        if (!ferries.omitsAny()) {
            return Long.MAX_VALUE;
        }
        // Such a plan might also break fewer rules, and then no cost is too high.
        return score.breaks() > network.unavoidableBreaks()
                ? 0
                : (long) (ferries.leastOmittedCost() / network.unit().money());
    }

    /** The network leaves out given cancellations, and rounds the cost of each flight to its unit. */
    private void requireAgreement(Score score, PlanFigures figures) {
        double given = schedule.openFlights().stream()
                .filter(schedule::isGivenCancelled)
                .mapToDouble(schedule.rules()::costOfCancelling)
                .sum();
        double cost = given + score.cost() * network.unit().money();
        double rounding = network.unit().mostError() * network.tasks().size() + SUM_ERROR * cost;
        if (Math.abs(cost - figures.cost()) > rounding
                || score.exchanges() != figures.exchanges()
                || score.delay() != figures.delay()) {
            throw new IllegalStateException(
                    "A plan of the integer program has %s, but was scored at cost %s, %s exchanges and delay %s"
                            .formatted(figures, cost, score.exchanges(), score.delay()));
        }
    }

    private Plan planOf(Solution solution) {
        List<Assignment> assignments =
                new ArrayList<>(Collections.nCopies(schedule.openFlights().size(), Assignment.CANCELLED));
        List<Leg> ferryLegs = new ArrayList<>();
        for (AircraftRoute route : solution.routes()) {
            Map<FerryRoutes.FerryRoute, Integer> counts = new HashMap<>();
            String tail = schedule.scenario().fleet().get(route.tail()).name();
            for (int index : route.arcs()) {
                Arc arc = network.arcs().get(index);
                Task task = network.taskOf(arc);
                if (task.kind() == Task.Kind.FERRY) {
                    FerryRoutes routes = schedule.rules().ferryRoutes();
                    FerryRoutes.FerryRoute flown = routes.between(airport(task.origin()), airport(task.destination()))
                            .orElseThrow();
                    ferryLegs.add(new Leg(
                            routes.flight(flown, tail, arc.departure(), counts.merge(flown, 1, Integer::sum)), 0));
                } else if (task.isFlight()) {
                    assignments.set(task.flight(), new Assignment(tail, arc.delay()));
                }
            }
        }
        return Plan.of(schedule, flight -> assignments.get(schedule.indexOf(flight)), ferryLegs);
    }

    private String airport(int number) {
        return schedule.scenario().airports().get(number).code();
    }
}
