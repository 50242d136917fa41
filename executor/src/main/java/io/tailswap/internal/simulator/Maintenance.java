package io.tailswap.internal.simulator;

import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.random.Weibull;
import io.tailswap.internal.model.rules.AircraftRules;
import java.util.Arrays;

/** One aircraft's failures, groundings and planned checks during a run: all that can keep it on the ground. */
final class Maintenance {
    /** The position of its life in the aircraft's stream. Those of its groundings follow. */
    private static final int LIFE = 0;

    private final AircraftModel aircraft;
    private final Weibull life;
    private final double[] repairs;
    private final double[] repairEnds;
    private final int windowEnd;
    private long stream;
    private double firstLife;

    private int[] checkStops = {};
    private double lifeLeft;
    private int nextGrounding;
    private int punctualChecks;

    private double earliestChecksEnd;
    private double earliestRepairEnd;
    private boolean groundedAtEnd;

    Maintenance(AircraftModel aircraft, Weibull life, int windowEnd) {
        this.windowEnd = windowEnd;
        this.aircraft = aircraft;
        this.life = life;
        repairs = new double[aircraft.groundings().length];
        repairEnds = new double[repairs.length];
    }

    /** Draws what no plan changes.  */
    void sample(long aircraftStream) {
        stream = aircraftStream;
        firstLife = life.remainingQuantile(aircraft.age(), RandomKey.uniform(stream, LIFE));
        for (int index = 0; index < repairs.length; index++) {
            AircraftRules.Outage grounding = aircraft.groundings()[index];

            repairs[index] = grounding
                    .repair()
                    .quantileBeyond(grounding.leastRepair(), RandomKey.uniform(stream, LIFE + 1L + index));
        }
    }

    void begin(int[] plannedCheckStops) {
        checkStops = plannedCheckStops;
        lifeLeft = firstLife;
        nextGrounding = 0;
        Arrays.fill(repairEnds, Double.POSITIVE_INFINITY);
        punctualChecks = 0;
        groundedAtEnd = false;
    }

    /** The flying minutes from the window's start to a failure, if it has no maintenance. */
    double firstLife() {
        return firstLife;
    }

    double repair(int grounding) {
        return withoutRoundingError(repairs[grounding]);
    }

    /** By grounding, when its repair ended in the last run. */
    double[] repairEnds() {
        return repairEnds.clone();
    }

    void fly(double minutes) {
        lifeLeft -= minutes;
    }

    /** Repairs the aircraft if its last flight wore it out, and returns when its turn can begin. */
    double repairFailure(double arrived, FlightDraws next) {
        if (lifeLeft >= 0) {
            return arrived;
        }
        renew(next);
        return arrived + next.repair(stream);
    }

    /** Carries out the checks planned for a stop, and returns when they end: minus infinity if there are none. */
    double carryOutChecks(int stop, double arrived) {
        double end = Double.NEGATIVE_INFINITY;
        earliestChecksEnd = Double.NEGATIVE_INFINITY;
        earliestRepairEnd = Double.NEGATIVE_INFINITY;
        for (int index = 0; index < checkStops.length; index++) {
            if (checkStops[index] == stop) {
                AircraftRules.Check check = aircraft.checks()[index];
                punctualChecks += check.postponed() || arrived <= check.from() + FlightLog.ROUNDING ? 1 : 0;
                end = Math.max(end, Math.max(arrived, check.from()) + check.minutes());
                earliestChecksEnd = Math.max(earliestChecksEnd, check.from() + check.minutes());
            }
        }
        return end;
    }

    /** Whether a grounding that has not been repaired begins before this time. */
    boolean isGroundedBefore(double time) {
        return nextGrounding < repairs.length && aircraft.groundings()[nextGrounding].from() < time;
    }

    /**
     * Repairs that grounding, and returns when the aircraft can leave.
     *
     * @param turnExcess by how much today's turn is longer than the usual least one
     */
    double repairGrounding(double arrived, double turnExcess) {
        AircraftRules.Outage grounding = aircraft.groundings()[nextGrounding];
        repairEnds[nextGrounding] = Math.max(arrived, grounding.from()) + repair(nextGrounding);
        double minutes = repair(nextGrounding++) + Math.max(0, grounding.turn() + turnExcess);
        double ready = Math.max(arrived, grounding.from()) + minutes;
        earliestRepairEnd = Math.max(earliestRepairEnd, grounding.from() + minutes);
        groundedAtEnd |= grounding.from() < windowEnd && ready > windowEnd;
        return ready;
    }

    /** Repairs the groundings that are left after the aircraft's last flight. */
    void finish(double arrived) {
        while (isGroundedBefore(windowEnd)) {
            repairGrounding(arrived, 0);
        }
    }

    /** Whether a repair lasted past the window's end, once the run is over. */
    boolean isGroundedAtEnd() {
        return groundedAtEnd;
    }

    /** When the work at the present stop would let the aircraft leave, however early it had come. */
    double fixedEnd() {
        return Math.max(earliestChecksEnd, earliestRepairEnd);
    }

    /** Maintenance of any kind leaves the aircraft as good as new. */
    void renew(FlightDraws next) {
        lifeLeft = next.renewedLife(stream, life);
    }

    /** The checks that began late or never, once the run is over. */
    int lateChecks() {
        return checkStops.length - punctualChecks;
    }

    /** A repair of certain length comes out a hair off its whole minute, which could put it on the wrong side of a slot's edge. */
    private static double withoutRoundingError(double minutes) {
        return Math.abs(minutes - Math.rint(minutes)) < FlightLog.ROUNDING ? Math.rint(minutes) : minutes;
    }
}
