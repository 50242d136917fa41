package io.tailswap.internal.planner.network;

import io.tailswap.internal.model.plan.Assignment;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Airport;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A plan made without the network and without ferries, such as a baseline, as a solution from which the planner can start. */
public record StartingPlan(Schedule schedule, Plan plan) {

    /** Whether the plan flies an arc's flight at the arc's time. */
    public boolean uses(Network network, Arc arc) {
        Task task = network.taskOf(arc);
        return task.isFlight()
                && task.kind() != Task.Kind.FERRY
                && !assignmentOf(task).cancelled()
                && assignmentOf(task).delay() == arc.delay();
    }

    /** A solution that is at least as good as the plan, provided that the network allows the plan. */
    public Optional<Solution> solutionIn(Network network) {
        List<String> fleet = List.copyOf(plan.rotations().keySet());
        Map<String, List<Integer>> arcsByTail = new HashMap<>();
        for (int index = 0; index < network.arcs().size(); index++) {
            Arc arc = network.arcs().get(index);
            Task task = network.taskOf(arc);
            if (!task.isFlight() || uses(network, arc)) {
                String tail = task.isFlight() ? assignmentOf(task).aircraft() : fleet.get(task.owner());
                arcsByTail.computeIfAbsent(tail, name -> new ArrayList<>()).add(index);
            }
        }
        List<String> airports =
                schedule.scenario().airports().stream().map(Airport::code).toList();
        RouteFinder finder = new RouteFinder(network);
        List<AircraftRoute> routes = new ArrayList<>();
        for (String tail : fleet) {
            int end = Collections.binarySearch(airports, plan.endAirport(schedule, tail));
            routes.add(finder.commit(finder.best(routes.size(), arcsByTail.getOrDefault(tail, List.of()), end)));
        }
        return RouteFinder.solutionOf(network, routes);
    }

    private Assignment assignmentOf(Task task) {
        return plan.assignmentOf(schedule.openFlights().get(task.flight()));
    }
}
