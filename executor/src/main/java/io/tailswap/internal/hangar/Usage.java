package io.tailswap.internal.hangar;

import java.io.Serializable;

/** Calendar days, flying hours and cycles. */
public record Usage(double days, double hours, double cycles) implements Serializable {
    public static final Usage NONE = new Usage(0, 0, 0);

    /** Sums of decimals may pass a limit by this much. */
    static final double ROUNDING = 1e-6;

    Usage plus(Usage other) {
        return new Usage(days + other.days, hours + other.hours, cycles + other.cycles);
    }

    Usage minus(Usage other) {
        return new Usage(days - other.days, hours - other.hours, cycles - other.cycles);
    }

    /** In all three measures. */
    public boolean isWithin(Usage limit) {
        return days <= limit.days + ROUNDING && hours <= limit.hours + ROUNDING && cycles <= limit.cycles + ROUNDING;
    }

    /** By how much it passes a limit, in each measure that does. */
    Usage beyond(Usage limit) {
        return new Usage(
                Math.max(0, days - limit.days), Math.max(0, hours - limit.hours), Math.max(0, cycles - limit.cycles));
    }
}
