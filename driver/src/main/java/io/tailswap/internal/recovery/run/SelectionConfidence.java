package io.tailswap.internal.recovery.run;

import io.tailswap.internal.maths.search.Setting;
import java.math.BigDecimal;

/**
 * How sure the choice of a plan is to be.
 *
 * @param confidence the least chance of choosing the best plan, if it leads by the indifference zone
 * @param zone the lead that matters: an amount, or a share of the least simulated cost
 */
public record SelectionConfidence(double confidence, double zone, boolean relative) {
    public static final SelectionConfidence DEFAULT = new SelectionConfidence(0.95, 0.005, true);

    /** In money. A day that costs nothing would otherwise ask for endless precision. */
    private static final double LEAST_RELATIVE_ZONE = 1;

    /** Refuses, with a message for the user, a chance that is no better than a coin's, or certain. */
    public SelectionConfidence withConfidence(double chance) {
        if (!(chance > 0.5 && chance < 1)) {
            throw new IllegalArgumentException(
                    "the confidence is %s, but must lie between 0.5 and 1".formatted(chance));
        }
        return new SelectionConfidence(chance, zone, relative);
    }

    /** Takes a text such as 200 or 0.5%, and refuses any other with a message for the user. */
    public SelectionConfidence withZone(String text) {
        boolean percent = text.endsWith("%");
        String number = percent ? text.substring(0, text.length() - 1) : text;
        if (!number.matches("\\d{0,15}\\.?\\d{1,15}") || Double.parseDouble(number) == 0) {
            throw new IllegalArgumentException(
                    "the zone is \"%s\", but must be an amount or a share above 0, such as 200 or 0.5%%"
                            .formatted(text));
        }
        return new SelectionConfidence(
                confidence,
                new BigDecimal(number).movePointLeft(percent ? 2 : 0).doubleValue(),
                percent);
    }

    /** The zone as users write it. */
    public String zoneLabel() {
        return relative ? percent(zone) : Setting.format(zone);
    }

    String confidenceLabel() {
        return percent(confidence);
    }

    double zoneAt(double leastCost) {
        return relative ? Math.max(LEAST_RELATIVE_ZONE, zone * leastCost) : zone;
    }

    private static String percent(double share) {
        return Setting.format(BigDecimal.valueOf(share).movePointRight(2).doubleValue()) + "%";
    }
}
