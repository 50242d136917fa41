package io.tailswap.internal.model.plan;

import io.tailswap.internal.model.rules.AircraftRules;
import io.tailswap.internal.model.rules.RuleSet;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;
import java.util.List;

/** Finds the stop of a rotation at which a planned check is carried out. */
public final class CheckStops {
    /** The stop of a check whose airport the aircraft never reaches. */
    public static final int NEVER = -1;

    private CheckStops() {}

    /**
     * By check of this aircraft, how many of its legs come first, or {@link #NEVER}. A check takes the first stop at
     * its airport that the aircraft is not planned to leave before the check is due.
     */
    public static int[] of(Schedule schedule, String tail, List<Leg> legs) {
        return schedule.rules().of(tail).checks().stream()
                .mapToInt(check -> stopFor(schedule, tail, check, legs))
                .toArray();
    }

    /** Whether an aircraft that starts at this airport and flies these flights on time attends a check. */
    static boolean isKept(RuleSet rules, AircraftRules.Check check, String start, List<Flight> flights) {
        String airport = flights.stream()
                .filter(flight -> rules.departure(flight, 0) < check.from())
                .map(Flight::destination)
                .reduce(start, (earlier, later) -> later);
        return airport.equals(check.airport())
                && flights.stream()
                        .noneMatch(flight -> check.overlaps(rules.departure(flight, 0), rules.arrival(flight, 0)));
    }

    private static int stopFor(Schedule schedule, String tail, AircraftRules.Check check, List<Leg> legs) {
        String airport = schedule.rotation(tail).startAirport();
        for (int stop = 0; stop < legs.size(); stop++) {
            Leg next = legs.get(stop);
            if (airport.equals(check.airport())
                    && schedule.rules().departure(next.flight(), next.delay()) >= check.from()) {
                return stop;
            }
            airport = next.flight().destination();
        }
        return airport.equals(check.airport()) ? legs.size() : NEVER;
    }
}
