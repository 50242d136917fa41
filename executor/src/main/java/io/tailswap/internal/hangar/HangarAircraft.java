package io.tailswap.internal.hangar;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An aircraft's limits, use and coming checks.
 *
 * @param firstDay on which it flies. Its limits are as they stand then.
 * @param line its A-checks, if they are planned, as {@code cycle} is its D-checks
 * @param lengths of its heavy checks in order. They repeat.
 * @param months from January
 */
public record HangarAircraft(
        String name,
        int firstDay,
        CheckLimit heavy,
        @Nullable CheckLimit line,
        @Nullable DeepCycle cycle,
        List<CheckLength> lengths,
        List<DailyUse> months)
        implements Serializable {
    /** The mean of a day, and the standard deviation of its hours. */
    public record DailyUse(double hours, double cycles, double spread) implements Serializable {}

    /** Every so many heavy checks one is a D-check, or sooner if its days run out. */
    public record DeepCycle(int every, int checksSince, int interval, int daysSince) implements Serializable {}

    /** Of the check of a number, from 0. */
    CheckLength length(int number) {
        return lengths.get(number % lengths.size());
    }

    /** The last day on which its next D-check may start. */
    int deepDeadline() {
        return cycle == null ? Integer.MAX_VALUE : firstDay + cycle.interval() - cycle.daysSince();
    }
}
