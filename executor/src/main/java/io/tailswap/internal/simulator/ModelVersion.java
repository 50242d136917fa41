package io.tailswap.internal.simulator;

/** The version of the simulation's model. It is stored with results, since those of two versions are not comparable. */
public final class ModelVersion {
    /** Raise this in any release that simulates other figures for the same scenario, plan and seed. */
    public static final int CURRENT = 2;

    /** The version of any result that records none: that of release 0.1.0. */
    public static final int FIRST = 1;

    /** The name of the key or column that holds it. */
    public static final String KEY = "model_version";

    private ModelVersion() {}
}
