package io.tailswap.internal.hangar;

import io.tailswap.internal.solver.Deadline;
import java.util.List;

/**
 * The checks that the windows of a {@link RollingHorizon} have chosen. Threads may share it.
 *
 * @param shortfall what their programs might have saved together
 * @param bound on the cost of any plan for no overruns if they allowed for none, or else of any plan for all
 */
record HangarDraft(List<CheckNetwork> networks, List<List<Integer>> starts, double shortfall, double bound) {

    /** The plan after its {@link PlanRepair}. */
    HangarPlan finished(Protection protection, Deadline deadline) {
        PlanRepair repair = new PlanRepair(networks, starts, protection);
        repair.run(deadline);
        double cost = Math.max(1, repair.bestCost());
        boolean isBounded = protection.overruns() == Protection.ALL || !protection.isCautious();
        return new HangarPlan(
                protection.name(),
                protection.overruns(),
                repair.bestStarts(),
                Math.min(1, shortfall / cost),
                isBounded ? Math.max(0, 1 - Math.max(1, bound) / cost) : Double.NaN);
    }
}
