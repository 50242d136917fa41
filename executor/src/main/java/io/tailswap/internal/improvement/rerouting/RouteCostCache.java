package io.tailswap.internal.improvement.rerouting;

import io.tailswap.internal.maths.random.RandomKey;

/** Remembers the costs of routes, since a search proposes the same ones again and again. A newer entry may replace an older one. */
final class RouteCostCache {
    private static final int LARGEST = 1 << 19;
    private static final int PLACES_PER_LEG = 2048;

    private final RouteCosts costs;
    private final long[] keys;
    private final double[] values;

    RouteCostCache(RouteCosts costs, int legs) {
        this.costs = costs;
        keys = new long[Math.min(LARGEST, Integer.highestOneBit(PLACES_PER_LEG * (legs + 1)))];
        values = new double[keys.length];
    }

    /** A hash of a route. It is never 0, which marks an empty place. */
    static long keyOf(int tail, int[] route) {
        long key = tail + 1L;
        for (int leg : route) {
            key = (Long.rotateLeft(key, 29) ^ (leg + 1L)) * 0x9e3779b97f4a7c15L;
        }
        return RandomKey.child(key, route.length) | 1;
    }

    double of(int tail, int[] route) {
        long key = keyOf(tail, route);
        int place = (int) (key >>> Integer.SIZE) & (keys.length - 1);
        if (keys[place] != key) {
            keys[place] = key;
            values[place] = costs.of(tail, route);
        }
        return values[place];
    }
}
