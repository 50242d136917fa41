package io.tailswap.internal.planner.annealing;

import io.tailswap.internal.model.plan.Plan;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The cheapest legal plan that a search has passed through. Each look goes through all legs, so it suits only a small day. */
final class CheapestSeen {
    private final FleetState state;
    private final Reviser reviser;
    private @Nullable Plan plan;
    private double least = Double.POSITIVE_INFINITY;

    CheapestSeen(FleetState state, Reviser reviser) {
        this.state = state;
        this.reviser = reviser;
    }

    /** Keeps the present plan if it is legal, and the cheapest so far with the price of its exchanges. */
    void look() {
        if (state.crews.faults() > 0) {
            return;
        }
        double exchange = state.options.schedule().scenario().costs().remedies().exchange();
        double cost = state.seating.cost() + state.crews.cost() + reviser.breaches.positions.cost();
        for (int leg = 0; leg < state.tails.length; leg++) {
            if (leg < state.options.open().size() || state.tails[leg] != FleetState.NO_TAIL) {
                FlightOption option = state.option(leg);
                cost += state.options.costOf(option, state.tails[leg], state.timetable.departure(leg))
                        + (option.isExchangedTo(state.tails[leg]) ? exchange : 0);
            }
        }
        if (cost < least && reviser.keepsAircraftRules()) {
            least = cost;
            plan = state.toPlan();
        }
    }

    Optional<Plan> plan() {
        return Optional.ofNullable(plan);
    }
}
