package io.tailswap.internal.files.output;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** How figures are rounded in result files. */
public final class Decimals {
    private Decimals() {}

    /** Rounds half to even. Returns null, which is written as an empty cell, if the value is not finite. */
    public static @Nullable BigDecimal rounded(double value, int decimals) {
        return Double.isFinite(value) ? rounded(BigDecimal.valueOf(value), decimals) : null;
    }

    /** Rounds half to even, and drops trailing zeros. */
    public static BigDecimal rounded(BigDecimal value, int decimals) {
        return value.setScale(decimals, RoundingMode.HALF_EVEN).stripTrailingZeros();
    }
}
