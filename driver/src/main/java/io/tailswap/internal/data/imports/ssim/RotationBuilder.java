package io.tailswap.internal.data.imports.ssim;

import io.tailswap.internal.data.imports.ImportLog;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Links one carrier's legs of a day into aircraft rotations, because a schedule does not name the aircraft. */
final class RotationBuilder {
    private final List<SsimLeg> legs;
    private final int leastTurn;
    private final Map<SsimLeg, SsimLeg> next = new HashMap<>();
    private final Set<SsimLeg> taken = new HashSet<>();

    /** The legs after which the aircraft flies no more that day. */
    private final Set<SsimLeg> last = new HashSet<>();

    private RotationBuilder(List<SsimLeg> legs, int leastTurn) {
        this.legs = legs;
        this.leastTurn = leastTurn;
    }

    /**
     * Links the legs of each flight, then the onward flights, and then the remaining legs first in, first out.
     *
     * @param legs in order of departure, as are the rotations
     * @param soldAs gives the legs of a flight number in order, with those of the next day
     * @param leastTurn applies only where the schedule does not itself say which leg follows
     */
    static List<List<SsimLeg>> of(
            List<SsimLeg> legs, Function<String, List<SsimLeg>> soldAs, int leastTurn, ImportLog log) {
        RotationBuilder rotations = new RotationBuilder(legs, leastTurn);
        rotations.followLegs(soldAs);
        rotations.followOnwardFlights(soldAs, log);
        rotations.joinFirstInFirstOut();
        Set<SsimLeg> today = new HashSet<>(legs);
        return legs.stream()
                .filter(leg -> !rotations.taken.contains(leg))
                .map(first -> rotations.from(first, today))
                .toList();
    }

    private List<SsimLeg> from(SsimLeg first, Set<SsimLeg> today) {
        List<SsimLeg> rotation = new ArrayList<>();
        for (SsimLeg leg = first; leg != null && today.contains(leg); leg = next.get(leg)) {
            rotation.add(leg);
        }
        return rotation;
    }

    private void followLegs(Function<String, List<SsimLeg>> soldAs) {
        for (SsimLeg leg : legs) {
            // An onward flight on a leg that is not the flight's last marks a change of aircraft.
            if (leg.equipment().onward().isEmpty() || leg.equipment().onward().equals(leg.flight())) {
                link(
                        leg,
                        soldAs.apply(leg.flight()).stream()
                                .filter(later ->
                                        later.flight().equals(leg.flight()) && later.sequence() == leg.sequence() + 1));
            }
        }
    }

    private void followOnwardFlights(Function<String, List<SsimLeg>> soldAs, ImportLog log) {
        for (SsimLeg leg : legs) {
            String onward = leg.equipment().onward();
            if (onward.isEmpty() || next.containsKey(leg)) {
                continue;
            }
            if (leg.equipment().laysOver()) {
                last.add(leg);
            } else if (!link(leg, soldAs.apply(onward).stream())) {
                log.add(
                        leg.flight(),
                        "changed",
                        "its onward flight is missing, taken or of another type",
                        onward + " after " + leg.source());
            }
        }
    }

    /**
     * Links a leg to the first candidate that can follow it within a day, unless another aircraft already has that one.
     */
    private boolean link(SsimLeg leg, Stream<SsimLeg> candidates) {
        Optional<SsimLeg> found = candidates
                .filter(later -> later.canFollow(leg, 0))
                .findFirst()
                .filter(later -> later.minutesAfter(leg) < Duration.ofDays(1).toMinutes() && !taken.contains(later));
        found.ifPresent(later -> join(leg, later));
        return found.isPresent();
    }

    private void joinFirstInFirstOut() {
        Map<List<String>, Queue<SsimLeg>> waiting = new HashMap<>();
        legs.stream()
                .filter(leg -> !next.containsKey(leg) && !last.contains(leg))
                .sorted(Comparator.comparing(leg -> leg.arrival().time()))
                .forEach(leg -> waiting.computeIfAbsent(typeAtAirport(leg, leg.arrival()), any -> new ArrayDeque<>())
                        .add(leg));
        for (SsimLeg leg : legs) {
            Queue<SsimLeg> queue = waiting.getOrDefault(typeAtAirport(leg, leg.departure()), new ArrayDeque<>());
            if (!taken.contains(leg) && !queue.isEmpty() && leg.canFollow(queue.element(), leastTurn)) {
                join(queue.remove(), leg);
            }
        }
    }

    private void join(SsimLeg earlier, SsimLeg later) {
        next.put(earlier, later);
        taken.add(later);
    }

    private static List<String> typeAtAirport(SsimLeg leg, SsimLeg.Stop stop) {
        return List.of(leg.equipment().type(), stop.airport());
    }
}
