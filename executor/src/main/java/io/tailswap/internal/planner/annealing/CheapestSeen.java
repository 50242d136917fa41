package io.tailswap.internal.planner.annealing;

import io.tailswap.internal.model.plan.Plan;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The cheapest legal plan that a search has passed through, for each number of exchanges. Each look goes through all legs, so
 * it suits only a small day.
 */
final class CheapestSeen {
    private final FleetState state;
    private final Reviser reviser;

    /** By exchanges. Each is cheaper than all those with fewer. */
    private final NavigableMap<Integer, Seen> frontier = new TreeMap<>();

    private record Seen(Plan plan, double cost) {}

    CheapestSeen(FleetState state, Reviser reviser) {
        this.state = state;
        this.reviser = reviser;
    }

    /** Keeps the present plan if it is legal, and cheaper than all so far that have no more exchanges. */
    void look() {
        if (state.crews.faults() > 0) {
            return;
        }
        double cost = presentCost();
        Map.Entry<Integer, Seen> rival = frontier.floorEntry(reviser.exchanges());
        if ((rival == null || cost < rival.getValue().cost()) && reviser.keepsAircraftRules()) {
            frontier.tailMap(reviser.exchanges()).values().removeIf(seen -> seen.cost() >= cost);
            frontier.put(reviser.exchanges(), new Seen(state.toPlan(), cost));
        }
    }

    List<Plan> plans() {
        return frontier.values().stream().map(Seen::plan).toList();
    }

    private double presentCost() {
        double cost = state.seating.cost() + state.crews.cost() + reviser.breaches.positions.cost();
        for (int leg = 0; leg < state.tails.length; leg++) {
            if (leg < state.options.open().size() || state.tails[leg] != FleetState.NO_TAIL) {
                cost += state.options.costOf(state.option(leg), state.tails[leg], state.timetable.departure(leg));
            }
        }
        return cost;
    }
}
