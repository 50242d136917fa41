package io.tailswap.internal.maths.random;

/** What a random number is for. Draws of different purposes never share a stream. */
public enum Purpose {
    /** Replications that steer a search. */
    SEARCH(1),
    /** Fresh replications that decide whether a search's result is kept. */
    CONFIRMATION(2),
    /** The replications behind reported figures, common to all plans and macro-replications. */
    EVALUATION(3),
    /** A search's own random choices, such as its designs. */
    DESIGN(4),
    /** The short simulation that estimates ready times under weather. */
    READINESS(5),
    /** Generated scenarios. */
    GENERATION(6),
    /** The resamples behind bootstrap intervals. */
    BOOTSTRAP(7),
    /** A tuning study's designs, and the seeds of its runs. */
    TUNING(8),
    /** The draws that place an observed outcome among the simulated values that it ties with. */
    TIE_BREAKING(9),
    /** The forecasts and the proxy worlds of a power study. */
    POWER_STUDY(10);

    private final int code;

    Purpose(int code) {
        this.code = code;
    }

    /** This purpose's part of an address. It is fixed for good, so that stored seeds keep their results. */
    int code() {
        return code;
    }
}
