package io.tailswap.internal.model.plan;

import io.tailswap.internal.model.rules.AircraftRules;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What becomes of a plan if a controller moves one flight to another aircraft or time, and nothing is replanned. */
public final class ManualMove {
    private ManualMove() {}

    /**
     * The plan after the move. If the new aircraft is at the flight's origin by then, the two trade the rest of their day.
     * Otherwise the flight moves alone. Later flights wait as they must, but the moved one keeps its time, even if that breaks a rule.
     */
    public static Plan of(Schedule schedule, Plan plan, Flight flight, String tail, int delay) {
        Leg moved = new Leg(flight, delay);
        String former = plan.assignmentOf(flight).aircraft();
        List<Leg> others = plan.legsOf(tail);
        int stop = (int) others.stream()
                .filter(leg -> leg.block().from().isBefore(moved.block().from()))
                .count();
        Map<String, List<Leg>> rotations = new HashMap<>(plan.rotations());
        List<Leg> own = former == null
                ? List.of(moved)
                : plan.legsOf(former).stream()
                        .map(leg -> leg.flight().equals(flight) ? moved : leg)
                        .toList();
        int position = own.indexOf(moved);
        if (tail.equals(former)) {
            rotations.put(tail, own);
        } else {
            boolean trades = former != null
                    && plan.airportAt(schedule, tail, moved.block().from()).equals(flight.origin())
                    && Stream.concat(
                                    own.stream().skip(position), others.stream().skip(stop))
                            .noneMatch(leg -> leg.flight().isFerry());
            List<Leg> taken = trades
                    ? own.subList(position, own.size())
                    : joined(List.of(moved), others.subList(stop, others.size()));
            rotations.put(tail, joined(others.subList(0, stop), taken));
            if (former != null) {
                rotations.put(
                        former,
                        joined(
                                own.subList(0, position),
                                trades ? others.subList(stop, others.size()) : own.subList(position + 1, own.size())));
            }
        }
        Plan changed = new Plan(
                        rotations,
                        plan.cancellations().stream()
                                .filter(cancelled -> !cancelled.equals(flight))
                                .toList())
                .carrying(plan);
        return KnockOnDelays.carried(schedule, changed, AircraftRules.Repairs.MAY_BE_EARLY)
                .withDelays(leg -> leg.flight().equals(flight) ? delay : leg.delay());
    }

    private static List<Leg> joined(List<Leg> first, List<Leg> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
