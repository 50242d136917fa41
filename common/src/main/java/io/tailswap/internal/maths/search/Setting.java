package io.tailswap.internal.maths.search;

import java.io.Serializable;
import java.math.BigDecimal;

/**
 * One numeric setting of a search. Parsing, error messages and the manual are all derived from this definition.
 *
 * @param name in snake_case
 * @param least the smallest value allowed
 * @param most the largest value allowed
 * @param whole whether it must be a whole number
 */
public record Setting(String name, double byDefault, double least, double most, boolean whole, String meaning)
        implements Serializable {
    public static Setting real(String name, double byDefault, double least, double most, String meaning) {
        return new Setting(name, byDefault, least, most, false, meaning);
    }

    public static Setting count(String name, int byDefault, int least, int most, String meaning) {
        return new Setting(name, byDefault, least, most, true, meaning);
    }

    /** The same setting with another default. */
    public Setting withDefault(double value) {
        return new Setting(name, value, least, most, whole, meaning);
    }

    /** The allowed values, in words. */
    public String range() {
        return "%s from %s to %s".formatted(whole ? "a whole number" : "a number", format(least), format(most));
    }

    /** A value as users write it. */
    public static String format(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    double parse(String text) {
        double value;
        try {
            value = new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException notANumber) {
            value = Double.NaN;
        }
        if (!(value >= least && value <= most) || (whole && value != Math.rint(value))) {
            throw new IllegalArgumentException("%s is \"%s\", but must be %s".formatted(name, text, range()));
        }
        return value;
    }
}
