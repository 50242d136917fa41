package io.tailswap.internal.maths.tuning;

import io.tailswap.internal.maths.search.Setting;
import java.io.Serializable;

/**
 * One number to tune, with its range. A boolean is a whole number from 0 to 1.
 *
 * @param byDefault what it is when not tuned, which may lie outside the range
 * @param logarithmic whether equal ratios count as equal distances, in which case the range is positive
 */
public record Parameter(String name, Type type, double least, double most, double byDefault, boolean logarithmic)
        implements Serializable {
    /**
     * A real value is rounded to a thousandth of its range or finer, so that the values that are run are easy to read.
     */
    private static final int DIGITS = 3;

    /** Which values a parameter takes. */
    public enum Type {
        REAL,
        INTEGER,
        BOOLEAN
    }

    public Parameter {
        if (!(least < most) || (logarithmic && least <= 0)) {
            throw new IllegalArgumentException(
                    "%s cannot run from %s to %s".formatted(name, Setting.format(least), Setting.format(most)));
        }
    }

    public boolean covers(double value) {
        return least <= value && value <= most;
    }

    /** A value as users write it. */
    public String text(double value) {
        return type == Type.BOOLEAN ? String.valueOf(value != 0) : Setting.format(value);
    }

    /** Where a value lies, from 0 at the least to 1 at the most. */
    double position(double value) {
        return (scaled(value) - scaled(least)) / (scaled(most) - scaled(least));
    }

    /** The nearest value that may be run. */
    double valueAt(double position) {
        double onScale = scaled(least) + position * (scaled(most) - scaled(least));
        double value = logarithmic ? StrictMath.exp(onScale) : onScale;
        // Adding 0 turns -0 into 0.
        return Math.max(least, Math.min(most, type == Type.REAL ? shortened(value) : Math.rint(value))) + 0.0;
    }

    private double shortened(double value) {
        double size = logarithmic ? Math.min(value, most - least) : most - least;
        double decimals = DIGITS - Math.floor(StrictMath.log10(size));
        double power = StrictMath.pow(10, Math.abs(decimals));
        return decimals > 0 ? Math.rint(value * power) / power : Math.rint(value / power) * power;
    }

    private double scaled(double value) {
        return logarithmic ? StrictMath.log(value) : value;
    }
}
