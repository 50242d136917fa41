package io.tailswap.internal.planner;

import io.tailswap.internal.model.plan.Assignment;
import io.tailswap.internal.model.plan.FeasibilityCheck;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.plan.PlanFigures;
import io.tailswap.internal.model.plan.Rule;
import io.tailswap.internal.model.plan.Violation;
import io.tailswap.internal.model.scenario.Schedule;
import io.tailswap.internal.planner.network.AircraftRoute;
import io.tailswap.internal.planner.network.Arc;
import io.tailswap.internal.planner.network.Network;
import io.tailswap.internal.planner.network.Solution;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Turns the network's solutions into plans, and lets none out that the independent check faults. */
record SolutionValidator(Schedule schedule, Network network, Set<String> heldFlights) {
    private static final Set<Rule> BREAKABLE = Set.of(Rule.END_POSITION, Rule.PLANNED_CHECK, Rule.MAX_EXCHANGES);

    /** The solution as a plan, given that none with so few exchanges costs less than {@code leastCost} units. */
    FrontierPlan plan(Solution solution, boolean proven, long leastCost) {
        Plan plan = planOf(solution);
        List<Violation> violations = FeasibilityCheck.violations(schedule, plan).stream()
                .filter(violation ->
                        violation.rule() != Rule.TURN || !heldFlights.contains(String.valueOf(violation.flight())))
                .toList();
        long breaks = violations.stream()
                .filter(violation -> violation.rule() != Rule.MAX_EXCHANGES)
                .count();
        if (breaks > solution.score().breaks()
                || !violations.stream().map(Violation::rule).allMatch(BREAKABLE::contains)) {
            throw new IllegalStateException("A plan of the integer program failed its check: " + violations);
        }
        PlanFigures figures = PlanFigures.of(schedule, plan);
        double excess = proven ? 0 : Math.max(0, solution.score().cost() - leastCost) * network.costUnit();
        return new FrontierPlan(
                plan, figures, proven, excess == 0 ? 0 : Math.min(1, excess / figures.cost()), violations);
    }

    private Plan planOf(Solution solution) {
        List<Assignment> assignments =
                new ArrayList<>(Collections.nCopies(schedule.openFlights().size(), Assignment.CANCELLED));
        for (AircraftRoute itinerary : solution.itineraries()) {
            String tail = schedule.scenario().fleet().get(itinerary.tail()).name();
            for (int index : itinerary.arcs()) {
                Arc arc = network.arcs().get(index);
                if (network.taskOf(arc).isFlight()) {
                    assignments.set(network.taskOf(arc).flight(), new Assignment(tail, arc.delay()));
                }
            }
        }
        return new Plan(assignments);
    }
}
