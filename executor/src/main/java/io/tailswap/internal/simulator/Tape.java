package io.tailswap.internal.simulator;

import java.util.Arrays;

/**
 * Reverse-mode differentiation. A run records which of its times moves with which; one pass backwards then gives the
 * derivative of the cost by every time at once.
 */
final class Tape {
    /** The node of every time that nothing moves. */
    static final int FIXED = 0;

    private int[] effects = new int[1];
    private int[] causes = new int[1];
    private double[] slopes = new double[1];
    private double[] adjoints = new double[1];
    private int nodes;
    private int links;

    void clear() {
        nodes = FIXED + 1;
        links = 0;
    }

    /** A new time, on which nothing depends yet. */
    int node() {
        if (nodes == adjoints.length) {
            adjoints = Arrays.copyOf(adjoints, 2 * nodes);
        }
        adjoints[nodes] = 0;
        return nodes++;
    }

    /** Records the derivative of one time by another. A time's causes must be recorded before its effects. */
    void link(int effect, int cause, double slope) {
        if (links == effects.length) {
            effects = Arrays.copyOf(effects, 2 * links);
            causes = Arrays.copyOf(causes, 2 * links);
            slopes = Arrays.copyOf(slopes, 2 * links);
        }
        effects[links] = effect;
        causes[links] = cause;
        slopes[links++] = slope;
    }

    /** Adds to what a minute more of this time costs directly. */
    void charge(int node, double rate) {
        adjoints[node] += rate;
    }

    /** Passes every charge back to its causes. */
    void sweep() {
        for (int link = links - 1; link >= 0; link--) {
            adjoints[causes[link]] += slopes[link] * adjoints[effects[link]];
        }
    }

    /** What a minute more of this time costs in all, after the sweep. */
    double derivative(int node) {
        return adjoints[node];
    }
}
