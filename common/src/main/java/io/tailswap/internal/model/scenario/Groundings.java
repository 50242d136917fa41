package io.tailswap.internal.model.scenario;

import java.time.Duration;
import java.time.Instant;
import org.apache.commons.math3.distribution.GammaDistribution;

/** Relates a grounding's two descriptions: the repair ends a turn before the ready time with probability 0.7. */
public final class Groundings {
    public static final double CONFIDENCE = 0.7;

    /** A ready time that the repair meets, or misses, less often than this was probably changed without the repair. */
    public static final double IMPLAUSIBLE = 0.01;

    /** The shape of a repair known only by its ready time. Its standard deviation is a seventh of its mean. */
    public static final double DEFAULT_SHAPE = 50;

    /** A repair with a larger shape has no variance to speak of, and the library cannot invert its distribution. */
    private static final double LARGEST_SHAPE = 1e9;

    private Groundings() {}

    /** A grounding known by its ready time. If that leaves no time for a repair, the repair takes about a minute. */
    public static Disruption.Grounding until(String aircraft, Instant from, Instant ready, int minTurn) {
        double minutes = Math.max(1, new Period(from, ready).minutes() - minTurn);
        double scale = minutes / quantile(new RepairTime(DEFAULT_SHAPE, 1));
        return new Disruption.Grounding(
                aircraft, from, ready, new RepairTime(DEFAULT_SHAPE, Math.round(scale * 1e4) / 1e4));
    }

    /** A grounding known by its repair time. */
    public static Disruption.Grounding during(String aircraft, Instant from, RepairTime repair, int minTurn) {
        Instant ready = from.plus(Duration.ofMinutes((long) Math.ceil(quantile(repair)) + minTurn));
        return new Disruption.Grounding(aircraft, from, ready, repair);
    }

    /**
     * The grounding of an aircraft that is in the air when it begins, so that its repair starts on landing. Whichever
     * of the ready time and the repair was derived from the other is derived again.
     */
    public static Disruption.Grounding fromLanding(Disruption.Grounding given, Instant landing, int minTurn) {
        String aircraft = given.aircraft();
        if (given.equals(until(aircraft, given.from(), given.ready(), minTurn))) {
            return until(aircraft, landing, given.ready(), minTurn);
        }
        return given.repair().shape() < LARGEST_SHAPE
                        && given.equals(during(aircraft, given.from(), given.repair(), minTurn))
                ? during(aircraft, landing, given.repair(), minTurn)
                : new Disruption.Grounding(aircraft, landing, given.ready(), given.repair());
    }

    /** Whether the ready time and the repair could describe the same work. */
    public static boolean isPlausible(Disruption.Grounding grounding, int minTurn) {
        double chance = chanceOfBeingReady(grounding, minTurn);
        return chance >= IMPLAUSIBLE && chance <= 1 - IMPLAUSIBLE;
    }

    /** The probability that the repair and a turn are over by the ready time. */
    private static double chanceOfBeingReady(Disruption.Grounding grounding, int minTurn) {
        int minutes = new Period(grounding.from(), grounding.ready()).minutes() - minTurn;
        return distribution(grounding.repair()).cumulativeProbability(Math.max(1, minutes));
    }

    private static double quantile(RepairTime repair) {
        return distribution(repair).inverseCumulativeProbability(CONFIDENCE);
    }

    private static GammaDistribution distribution(RepairTime repair) {
        return new GammaDistribution(repair.shape(), repair.scale());
    }
}
