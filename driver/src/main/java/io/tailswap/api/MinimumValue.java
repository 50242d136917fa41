package io.tailswap.api;

import java.util.List;

/** The point is held as a list, which gives the record its equality and keeps it immutable. */
record MinimumValue(List<Double> coordinates, double mean, double halfWidth, long replications, String stopReason)
        implements Minimum {
    @Override
    public double[] point() {
        return coordinates.stream().mapToDouble(Double::doubleValue).toArray();
    }

    @Override
    public String toString() {
        return "%s: mean %s +/- %s after %s replications (%s)"
                .formatted(coordinates, mean, halfWidth, replications, stopReason);
    }
}
