package io.tailswap.internal.model.rules;

import io.tailswap.internal.model.scenario.Cabin;
import io.tailswap.internal.model.scenario.Charge;
import io.tailswap.internal.model.scenario.Haul;
import java.io.Serializable;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** A tariff as it applies to one passenger of one itinerary. Delays are minutes at the final destination. */
public final class JourneyPrices implements Serializable {

    private static final long serialVersionUID = 1;

    /** Longer than any window, and short enough to add to a time. */
    private static final int NO_LIMIT = 1_000_000;

    private final double perMinute;
    private final int[] stepDelays;

    /** By step, the sum of the payments up to it. */
    private final double[] stepTotals;

    private final double givenUp;
    private final double rebooking;
    private final int longestDelay;

    /** By haul of the flight, and cabin flown. */
    private final double[][] downgrades = new double[Haul.values().length][Cabin.ALL.size()];

    /**
     * What a tariff asks about a passenger.
     *
     * @param cabin the best one that is booked
     * @param claimShare the share of a compensation that is paid: 0 if it is excused
     */
    record Traveller(Cabin cabin, Haul haul, boolean away, int flyingMinutes, double fare, double claimShare) {

        boolean meets(Charge charge, Haul length) {
            return charge.condition().holdsFor(cabin, length, away, flyingMinutes);
        }

        double pays(Charge charge) {
            return (charge.amount() + charge.fareShare() * fare)
                    * (charge.kind() == Charge.Kind.COMPENSATION ? claimShare : 1);
        }
    }

    JourneyPrices(List<Charge> tariff, Traveller traveller) {
        Map<Charge.Kind, Double> sums = new EnumMap<>(Charge.Kind.class);
        SortedMap<Integer, Double> steps = new TreeMap<>();
        int longest = NO_LIMIT;
        for (Charge charge : tariff) {
            if (charge.kind() == Charge.Kind.DOWNGRADE) {
                addDowngrade(charge, traveller);
            } else if (traveller.meets(charge, traveller.haul())) {
                sums.merge(charge.kind(), traveller.pays(charge), Double::sum);
                if (charge.kind() == Charge.Kind.CARE || charge.kind() == Charge.Kind.COMPENSATION) {
                    steps.merge(Math.max(1, charge.fromDelay()), traveller.pays(charge), Double::sum);
                } else if (charge.kind() == Charge.Kind.LONGEST_DELAY) {
                    longest = (int) Math.min(longest, charge.amount());
                }
            }
        }
        perMinute = sums.getOrDefault(Charge.Kind.DELAY_MINUTE, 0.0);
        givenUp = sums.getOrDefault(Charge.Kind.GIVEN_UP, 0.0) + sums.getOrDefault(Charge.Kind.COMPENSATION, 0.0);
        rebooking = sums.getOrDefault(Charge.Kind.REBOOKING, 0.0);
        longestDelay = longest;
        stepDelays = steps.keySet().stream().mapToInt(Integer::intValue).toArray();
        stepTotals = steps.values().stream().mapToDouble(Double::doubleValue).toArray();
        for (int step = 1; step < stepTotals.length; step++) {
            stepTotals[step] += stepTotals[step - 1];
        }
    }

    /** It never falls as the delay grows, and an early arrival is free. */
    public double ofDelay(double delay) {
        if (delay <= 0) {
            return 0;
        }
        double payments = 0;
        for (int step = 0; step < stepDelays.length && delay >= stepDelays[step]; step++) {
            payments = stepTotals[step];
        }
        return perMinute * delay + payments;
    }

    /** The longest delay that may be offered and that costs no more than a sum. */
    public int longestDelayWithin(double cost) {
        double longest = minutesFor(cost);
        for (int step = 0; step < stepDelays.length && longest >= stepDelays[step]; step++) {
            longest = Math.max(stepDelays[step] - 1, minutesFor(cost - stepTotals[step]));
        }
        return (int) Math.min(longestDelay, longest);
    }

    public double perMinute() {
        return perMinute;
    }

    /** The delays from which payments are due, in order. The caller must not change the array. */
    public int[] stepDelays() {
        return stepDelays;
    }

    /** The payment that becomes due at one of the {@link #stepDelays}. */
    public double stepPayment(int step) {
        return stepTotals[step] - (step == 0 ? 0 : stepTotals[step - 1]);
    }

    public double givenUp() {
        return givenUp;
    }

    public double rebooking() {
        return rebooking;
    }

    public int longestDelay() {
        return longestDelay;
    }

    /** For one flight that is not as booked, by the indexes of its haul and of the cabin flown. */
    public double ofCabin(int haul, int cabin) {
        return downgrades[haul][cabin];
    }

    private double minutesFor(double cost) {
        return cost < 0 ? 0 : perMinute > 0 ? cost / perMinute : NO_LIMIT;
    }

    private void addDowngrade(Charge charge, Traveller traveller) {
        for (Haul haul : Haul.values()) {
            for (Cabin flown : Cabin.ALL) {
                if (flown.index() > traveller.cabin().index()
                        && (charge.toCabin() == null || charge.toCabin() == flown)
                        && traveller.meets(charge, haul)) {
                    downgrades[haul.index()][flown.index()] += traveller.pays(charge);
                }
            }
        }
    }
}
