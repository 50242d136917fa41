package io.tailswap.internal.model.scenario;

import java.io.Serializable;

/** The parts of the stochastic model that are the same at every airport. */
public record SimulationSettings(RunwayService service, Diversion diversion, Failure failure) implements Serializable {

    public static final SimulationSettings DEFAULTS =
            new SimulationSettings(new RunwayService(1.3, 0, 0), new Diversion(30, 15, 60), new Failure(10, 30_000));

    /**
     * The time that one movement holds a runway.
     *
     * @param phases of its Erlang distribution, or 0 for a fixed time
     * @param autocorrelation between successive services of one queue
     */
    public record RunwayService(double mean, int phases, double autocorrelation) implements Serializable {}

    /**
     * An arrival at a closed airport diverts once it has waited {@code after} minutes plus an exponential time with mean
     * {@code patience}. One of ours rejoins the landing queue {@code returnAfter} minutes after the reopening.
     */
    public record Diversion(double after, double patience, double returnAfter) implements Serializable {}

    /** The Weibull distribution of flying minutes from a check to a failure. */
    public record Failure(double shape, double scale) implements Serializable {}
}
