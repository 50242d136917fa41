package io.tailswap.internal.model.scenario;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One row of a tariff: what one passenger costs in some case. All the rows that apply add up.
 *
 * @param fareShare the share of the fare that is added to the amount
 * @param fromDelay for care and compensation, the least delay at the final destination
 * @param toCabin for a downgrade, the cabin that is flown; null for any
 */
public record Charge(
        Kind kind,
        double amount,
        double fareShare,
        int fromDelay,
        @Nullable Cabin toCabin,
        Condition condition) implements Serializable {

    /** The case that a row prices. */
    public enum Kind {
        /** Each minute of delay at the final destination. */
        DELAY_MINUTE,
        /** A payment from some delay on, whatever its cause. */
        CARE,
        /** The same, but only to those who claim it, and not under weather. Passengers who are given up get it too. */
        COMPENSATION,
        /** The plan has no way to the destination. */
        GIVEN_UP,
        /** Each flight in a lower cabin than the best one booked. The haul is that flight's. */
        DOWNGRADE,
        /** A move to other flights. */
        REBOOKING,
        /** Not a price: the amount is the most minutes of delay that a passenger may be offered. */
        LONGEST_DELAY
    }

    /**
     * The passengers to whom a row applies. Null means any.
     *
     * @param cabin the best one that is booked
     * @param away whether they are on the way home, or between two flights
     * @param minFlying the least booked minutes of flying
     */
    public record Condition(
            @Nullable Cabin cabin,
            @Nullable Haul haul,
            @Nullable Boolean away,
            @Nullable Integer minFlying,
            @Nullable Integer maxFlying)
            implements Serializable {

        public static final Condition ANY = new Condition(null, null, null, null, null);

        public boolean holdsFor(Cabin booked, Haul length, boolean isAway, int flyingMinutes) {
            return (cabin == null || cabin == booked)
                    && (haul == null || haul == length)
                    && (away == null || away == isAway)
                    && (minFlying == null || flyingMinutes >= minFlying)
                    && (maxFlying == null || flyingMinutes <= maxFlying);
        }
    }

    /** A fixed amount, due from no delay on. */
    public Charge(Kind kind, double amount, Condition condition) {
        this(kind, amount, 0, 0, null, condition);
    }
}
