package io.tailswap.internal.hangar;

import java.io.Serializable;
import java.util.List;

/**
 * When each heavy check starts.
 *
 * @param overruns how many checks may run long before it needs more bays than it asks for
 * @param starts by aircraft, in order
 * @param gap what the programs of its windows might have saved together, as a share of its cost; NaN if it had none
 * @param wholeGap the same against a bound over the whole horizon; NaN unless it allows for no overruns or for all
 */
public record HangarPlan(String name, int overruns, List<List<Integer>> starts, double gap, double wholeGap)
        implements Serializable {
    /** If all goes as expected. Its extra slots include those for overruns. */
    public HangarFigures figures(HangarFleet fleet) {
        return HangarFigures.of(Outlook.expected(fleet), starts, load(fleet).extraSlots());
    }

    /** By day, the bays that it needs beyond the hangar's. */
    public int[] extraSlots(HangarFleet fleet) {
        return load(fleet).extraSlotsByDay();
    }

    private BayLoad load(HangarFleet fleet) {
        return BayLoad.of(Outlook.cautious(fleet), starts, overruns);
    }
}
