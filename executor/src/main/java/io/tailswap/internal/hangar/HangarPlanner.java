package io.tailswap.internal.hangar;

import io.tailswap.internal.solver.Deadline;
import io.tailswap.internal.solver.Parallel;
import io.tailswap.internal.solver.Solver;
import java.util.List;

/** Makes a plan for each of some protections. Plans whose windows would be the same share them. */
public final class HangarPlanner {
    /**
     * The program for a few overruns is hard to solve. On a larger fleet than this the windows allow for all, and the repair
     * uses the room that is left.
     */
    private static final int MOST_FOR_FEW_OVERRUNS = 10;

    /** Of the time. The rest is for the repairs. */
    private static final double WINDOWS_SHARE = 0.45;

    private HangarPlanner() {}

    /** In the order of the protections. They are made side by side, if the caller is on a pool of {@link Parallel}. */
    public static List<HangarPlan> plans(
            HangarFleet fleet, List<Protection> protections, Solver solver, Deadline deadline) {
        List<Integer> needed = protections.stream()
                .map(protection -> overrunsOfWindows(fleet, protection))
                .distinct()
                .toList();
        List<HangarDraft> drafts = Parallel.mapWithin(
                deadline.share(WINDOWS_SHARE),
                needed.size(),
                (index, own) -> RollingHorizon.draft(fleet, needed.get(index), solver, own));
        return Parallel.mapWithin(
                deadline,
                protections.size(),
                (index, own) -> drafts.get(needed.indexOf(overrunsOfWindows(fleet, protections.get(index))))
                        .finished(protections.get(index), own));
    }

    private static int overrunsOfWindows(HangarFleet fleet, Protection protection) {
        return protection.isBuffered()
                        || (protection.overruns() > 0 && fleet.aircraft().size() > MOST_FOR_FEW_OVERRUNS)
                ? Protection.ALL
                : protection.overruns();
    }
}
