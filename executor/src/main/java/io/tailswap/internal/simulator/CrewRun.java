package io.tailswap.internal.simulator;

import io.tailswap.internal.model.plan.Boarding;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The crews during a run. A leg's fate is decided only once each of its crews' legs before it has landed or been
 * cancelled, so it does not depend on the order of events. The whole fleet shares it.
 */
final class CrewRun {
    /** In place of a leg or an aircraft. */
    static final int NONE = -1;

    static final int TALLIES_PER_DUTY = 2;

    private static final CrewPlan NO_CREWS = new CrewPlan(new CrewPlan.CrewedLeg[0], new int[0], new int[0], 0, 0);

    private CrewPlan plan = NO_CREWS;

    // By crew.
    private int[] airports = {};
    private double[] landings = {};
    private int[] lastLegs = {};

    /** By crew, the time at which its last leg was cancelled. */
    private double[] freedAt = {};

    private final BitSet decided = new BitSet();
    private final BitSet extended = new BitSet();
    private final BitSet exhausted = new BitSet();

    /** By aircraft, the leg that it waits to have decided. */
    private final int[] awaitedLegs;

    /** The legs that some aircraft waits for. */
    private final BitSet awaited = new BitSet();

    private final BitSet released = new BitSet();

    CrewRun(int fleetSize) {
        awaitedLegs = new int[fleetSize];
    }

    /** @param crews null on a day without crews */
    void begin(@Nullable CrewPlan crews) {
        plan = Objects.requireNonNullElse(crews, NO_CREWS);
        if (crews != null) {
            airports = crews.airports().clone();
            landings = Arrays.stream(crews.landings()).asDoubleStream().toArray();
            lastLegs = new int[airports.length];
            freedAt = new double[airports.length];
            Arrays.fill(lastLegs, NONE);
            Arrays.fill(freedAt, Double.NEGATIVE_INFINITY);
            Arrays.fill(awaitedLegs, NONE);
            decided.clear();
            awaited.clear();
            extended.clear();
            exhausted.clear();
        }
    }

    boolean isActive() {
        return plan.legs().length > 0;
    }

    /** Whether some crew of a leg has an earlier one that is undecided. If so, the aircraft is released once it is. */
    boolean holds(int aircraft, int leg) {
        for (CrewPlan.Awaited crew : plan.legs()[leg].crews()) {
            if (crew.previous() != Boarding.FIRST && !decided.get(crew.previous())) {
                awaitedLegs[aircraft] = crew.previous();
                awaited.set(crew.previous());
                return true;
            }
        }
        return false;
    }

    /** An aircraft that need wait no longer, or {@link #NONE}. */
    int takeReleased() {
        int aircraft = released.nextSetBit(0);
        if (aircraft >= 0) {
            released.clear(aircraft);
        }
        return aircraft;
    }

    /** When the last of a leg's crews is ready for it. One that is elsewhere counts only until that is known. */
    double readyFor(int leg) {
        double ready = Double.NEGATIVE_INFINITY;
        for (CrewPlan.Awaited crew : plan.legs()[leg].crews()) {
            ready = Math.max(ready, readyTime(crew));
        }
        return ready;
    }

    /** The leg whose arrival makes a crew ready at this time, or {@link #NONE}. */
    int inboundBehind(int leg, double ready) {
        for (CrewPlan.Awaited crew : plan.legs()[leg].crews()) {
            if (landings[crew.crew()] + crew.gap() == ready) {
                return lastLegs[crew.crew()];
            }
        }
        return NONE;
    }

    /** Whether a leg has a crew at its airport to fly it. */
    boolean hasCrew(int leg) {
        for (CrewPlan.Awaited crew : plan.legs()[leg].crews()) {
            if (!crew.rides() && !isPresent(crew)) {
                return false;
            }
        }
        return plan.legs()[leg].duty() != CrewPlan.NO_CREW;
    }

    /** Whether a leg that is due to arrive then would pass its duty's limit by more than the extension. If so, the duty has run out. */
    boolean runsOut(int leg, double arrival) {
        CrewPlan.CrewedLeg crewed = plan.legs()[leg];
        boolean runsOut = arrival > (double) crewed.deadline() + crewed.extension() + FlightLog.ROUNDING;
        if (runsOut) {
            extended.set(crewed.duty());
            exhausted.set(crewed.duty());
        }
        return runsOut;
    }

    void land(int leg, int airport, double arrival) {
        CrewPlan.CrewedLeg crewed = plan.legs()[leg];
        for (CrewPlan.Awaited crew : crewed.crews()) {
            if (isPresent(crew)) {
                airports[crew.crew()] = airport;
                landings[crew.crew()] = arrival;
                lastLegs[crew.crew()] = leg;
            } else {
                freedAt[crew.crew()] = arrival;
            }
        }
        if (arrival > crewed.deadline() + FlightLog.ROUNDING) {
            extended.set(crewed.duty());
        }
        decide(leg);
    }

    /** Leaves a leg's crews where they are, and free from this time. */
    void cancel(int leg, double time) {
        for (CrewPlan.Awaited crew : plan.legs()[leg].crews()) {
            freedAt[crew.crew()] = time;
        }
        decide(leg);
    }

    double costOfCancelling(int leg) {
        return plan.legs()[leg].cancellationCost();
    }

    /** The duties that passed their limit, or ran out. */
    int extensions() {
        return extended.cardinality();
    }

    double plannedCost() {
        return plan.cost();
    }

    /** Adds the run's duties to the tallies that begin at an offset. */
    void tally(long[] tallies, int offset) {
        extended.stream().forEach(duty -> tallies[offset + TALLIES_PER_DUTY * duty]++);
        exhausted.stream().forEach(duty -> tallies[offset + TALLIES_PER_DUTY * duty + 1]++);
    }

    private double readyTime(CrewPlan.Awaited crew) {
        return Math.max(freedAt[crew.crew()], landings[crew.crew()] + (isPresent(crew) ? crew.gap() : 0));
    }

    private boolean isPresent(CrewPlan.Awaited crew) {
        return airports[crew.crew()] == crew.airport();
    }

    private void decide(int leg) {
        decided.set(leg);
        for (int aircraft = 0; awaited.get(leg) && aircraft < awaitedLegs.length; aircraft++) {
            if (awaitedLegs[aircraft] == leg) {
                released.set(aircraft);
            }
        }
    }
}
