package io.tailswap.internal.planner;

import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Scenario;
import java.time.Duration;
import java.util.List;

/**
 * How hot and how long the runs of annealing are on a day. A heat is a run's first temperature: a hotter run strays further
 * from its start.
 */
record AnnealingEffort(Schedule schedule) {
    /** The heats of a pair of runs that keep close to their start. */
    static final List<Double> COOL_HEATS = List.of(0.1, 0.4);

    /** The heats of the runs that try to save flights which lack a crew. */
    static final List<Double> RESCUE_HEATS = List.of(0.4, 2.0);

    private static final List<Double> USUAL_HEATS = List.of(1.0, 3.0);

    /** A day of up to this many open flights is quick to anneal, and its few plans differ widely. So it gets hotter runs too. */
    private static final int SMALL_DAY = 100;

    private static final List<Double> SMALL_DAY_HEATS = List.of(1.0, 3.0, 6.0, 15.0);

    /** On a day of up to this many, crews leave few legal plans, and those lie far apart. So it gets hotter runs still, and then two that polish the best. */
    private static final int TINY_DAY = 20;

    private static final List<Double> TINY_DAY_HEATS = List.of(1.0, 3.0, 6.0, 15.0, 30.0, 60.0, 0.1, 0.4);

    /** On a larger day than this, heat would stir up the whole fleet, and there is no time to cool it. So a good start is kept. */
    private static final int LARGE_DAY = 1000;

    /** For each second of the time limit, a run tries as many revisions for each flight as there are flights, within these bounds. */
    private static final int LEAST_REVISIONS = 30;

    private static final int MOST_REVISIONS = 200;

    /** For each flight of up to a small day, the revisions of the first repair of crews. */
    private static final int REPAIR_REVISIONS = 60;

    /** The same for the runs that must fail before a flight is cancelled for lack of a crew. */
    private static final List<Integer> RESCUE_REVISIONS = List.of(250, 500);

    /** Of the runs for the cheapest plan. */
    List<Double> heats(boolean startsFromProgram) {
        Scenario scenario = schedule.scenario();
        // Without itineraries, the integer program has seen most of the cost.
        if (flights() > (scenario.hasItineraries() ? LARGE_DAY : SMALL_DAY) && startsFromProgram) {
            return COOL_HEATS;
        }
        if (flights() <= TINY_DAY && scenario.hasCrews()) {
            return TINY_DAY_HEATS;
        }
        return isSmall() ? SMALL_DAY_HEATS : USUAL_HEATS;
    }

    /** Of each of those runs. */
    long revisionsWithin(Duration timeLimit) {
        return (long) (Math.max(1, timeLimit.toMillis() / 1e3)
                * flights()
                * Math.max(LEAST_REVISIONS, Math.min(MOST_REVISIONS, flights())));
    }

    long repairRevisions() {
        return scaled(REPAIR_REVISIONS);
    }

    /** From the shortest run. */
    List<Long> rescueRevisions() {
        return RESCUE_REVISIONS.stream().map(this::scaled).toList();
    }

    boolean isSmall() {
        return flights() <= SMALL_DAY;
    }

    private long scaled(int revisionsPerFlight) {
        return (long) revisionsPerFlight * Math.min(flights(), SMALL_DAY);
    }

    private int flights() {
        return schedule.openFlights().size();
    }
}
