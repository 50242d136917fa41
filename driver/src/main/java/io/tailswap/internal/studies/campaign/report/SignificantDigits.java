package io.tailswap.internal.studies.campaign.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.DoubleStream;

/** Drops digits that no chart or table can show. They would double the size of the page. */
final class SignificantDigits {
    private SignificantDigits() {}

    /** To seven significant digits. */
    static double rounded(double value) {
        return Double.isFinite(value) ? new BigDecimal(value, MathContext.DECIMAL32).doubleValue() : value;
    }

    static double[] rounded(double[] values) {
        return DoubleStream.of(values).map(SignificantDigits::rounded).toArray();
    }
}
