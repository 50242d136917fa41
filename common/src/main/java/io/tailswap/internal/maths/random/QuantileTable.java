package io.tailswap.internal.maths.random;

import java.util.function.DoubleUnaryOperator;

/**
 * An inverse distribution function, interpolated linearly between knots that are denser in both tails.
 *
 * <p>Each halving of the tail probability has 32 cells. The cell index is therefore read directly from the bits of that
 * probability, and the far tails are as accurate as the centre. A tail probability below 2<sup>-33</sup> is treated as
 * 2<sup>-33</sup>. The table is monotone, and a look-up uses only basic arithmetic, so it gives the same bits on every
 * machine.
 */
public final class QuantileTable {
    private static final int FRACTION_BITS = 47;
    private static final long FRACTION_MASK = (1L << FRACTION_BITS) - 1;
    private static final double FRACTION_UNIT = 1.0 / (1L << FRACTION_BITS);
    private static final long LEAST_TAIL = Double.doubleToRawLongBits(0x1.0p-33);

    /** 32 halvings of 32 cells, the knot at one half, and one beyond it so that one half has a cell too. */
    private static final int KNOTS_PER_TAIL = 32 * 32 + 2;

    private final double[] knots = new double[2 * KNOTS_PER_TAIL];

    /** Tabulates a function that is finite on the open interval (0, 1). */
    public QuantileTable(DoubleUnaryOperator quantile) {
        for (int knot = 0; knot < KNOTS_PER_TAIL; knot++) {
            double tail = Double.longBitsToDouble(LEAST_TAIL + ((long) knot << FRACTION_BITS));
            knots[knot] = quantile.applyAsDouble(tail);
            knots[KNOTS_PER_TAIL + knot] = quantile.applyAsDouble(1 - tail);
        }
    }

    /** The quantile at a probability in [0, 1]. */
    public double at(double probability) {
        double belowHalf = 0.5 - probability;
        int side = (int) (Double.doubleToRawLongBits(belowHalf) >>> 63);
        long offset = Math.max(0, Double.doubleToRawLongBits(0.5 - Math.abs(belowHalf)) - LEAST_TAIL);
        int knot = side * KNOTS_PER_TAIL + (int) (offset >>> FRACTION_BITS);
        return knots[knot] + (knots[knot + 1] - knots[knot]) * ((offset & FRACTION_MASK) * FRACTION_UNIT);
    }
}
