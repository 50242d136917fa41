package io.tailswap.internal.simulator;

import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.random.Weibull;

/** One aircraft's failures, groundings and planned checks during a run: all that can keep it on the ground. */
final class Maintenance {
    /** The position of its life in the aircraft's stream. Those of its groundings follow. */
    private static final int LIFE = 0;

    private final AircraftModel aircraft;
    private final Weibull life;
    private final double[] repairs;
    private double firstLife;

    private int[] checkStops = {};
    private double lifeLeft;
    private int nextGrounding;
    private int punctualChecks;

    private double earliestChecksEnd;
    private double earliestRepairEnd;

    Maintenance(AircraftModel aircraft, Weibull life) {
        this.aircraft = aircraft;
        this.life = life;
        repairs = new double[aircraft.groundings().length];
    }

    /** Draws what no plan changes. A repair that began before the window is known not to be over by its start. */
    void sample(long stream) {
        firstLife = life.remainingQuantile(aircraft.age(), RandomKey.uniform(stream, LIFE));
        for (int index = 0; index < repairs.length; index++) {
            AircraftModel.Grounding grounding = aircraft.groundings()[index];
            double passed = Math.max(0, -Math.max(grounding.from(), aircraft.lastArrival()));
            repairs[index] = grounding.repair().quantileBeyond(passed, RandomKey.uniform(stream, LIFE + 1L + index));
        }
    }

    void begin(int[] plannedCheckStops) {
        checkStops = plannedCheckStops;
        lifeLeft = firstLife;
        nextGrounding = 0;
        punctualChecks = 0;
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
        return arrived + next.repair();
    }

    /** Carries out the checks planned for a stop, and returns when they end: minus infinity if there are none. */
    double carryOutChecks(int stop, double arrived) {
        double end = Double.NEGATIVE_INFINITY;
        earliestChecksEnd = Double.NEGATIVE_INFINITY;
        earliestRepairEnd = Double.NEGATIVE_INFINITY;
        for (int index = 0; index < checkStops.length; index++) {
            if (checkStops[index] == stop) {
                AircraftModel.Check check = aircraft.checks()[index];
                punctualChecks += arrived <= check.from() ? 1 : 0;
                end = Math.max(end, Math.max(arrived, check.from()) + check.minutes());
                earliestChecksEnd = Math.max(earliestChecksEnd, check.from() + check.minutes());
            }
        }
        return end;
    }

    /** Whether a grounding that has not been repaired begins by this time. */
    boolean isGroundedBy(double time) {
        return nextGrounding < repairs.length && aircraft.groundings()[nextGrounding].from() <= time;
    }

    /** Repairs that grounding, and returns when the repair ends. */
    double repairGrounding(double arrived, FlightDraws next) {
        renew(next);
        int index = nextGrounding++;
        earliestRepairEnd = Math.max(earliestRepairEnd, aircraft.groundings()[index].from() + repairs[index]);
        return Math.max(arrived, aircraft.groundings()[index].from()) + repairs[index];
    }

    /** When the work at the present stop would let the aircraft leave, however early it had come. */
    double fixedEnd(double turn) {
        return Math.max(earliestChecksEnd, earliestRepairEnd + turn);
    }

    /** Maintenance of any kind leaves the aircraft as good as new. */
    void renew(FlightDraws next) {
        lifeLeft = next.renewedLife(life);
    }

    /** The checks that began late or never, once the run is over. */
    int lateChecks() {
        return checkStops.length - punctualChecks;
    }
}
