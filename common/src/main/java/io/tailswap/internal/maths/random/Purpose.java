package io.tailswap.internal.maths.random;

/** What a random number is for. Draws of different purposes never share a stream. */
public enum Purpose {
    /** The replications that a search runs. */
    SEARCH(1),
    /** Fresh replications that decide whether a search's result is kept. */
    CONFIRMATION(2),
    /** The replications used for reported figures, common to all plans and macro-replications. */
    EVALUATION(3),
    /** A search's own random choices, such as its designs. */
    DESIGN(4),
    /** The short simulation that estimates ready times under weather. */
    READINESS(5),
    /** Generated scenarios. */
    GENERATION(6),
    /** Resampling for bootstrap intervals. */
    BOOTSTRAP(7),
    /** A tuning study's designs, and the seeds of its runs. */
    TUNING(8),
    /** The draws that break ties between an observed outcome and simulated values. */
    TIE_BREAKING(9),
    /** The forecasts and the simulated outcomes of a power study. */
    POWER_STUDY(10),
    /** The sampled days and the moves of rerouting. */
    REROUTING(11),
    /** The days that a replay flies, which no policy sees before they happen. */
    REPLAY(12);

    private final int code;

    Purpose(int code) {
        this.code = code;
    }

    /** This purpose's part of a stream address. It must never change, or stored seeds would give other results. */
    int code() {
        return code;
    }
}
