package io.tailswap.internal.planner.network;

import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;

/**
 * What keeps one aircraft from flights that others of its class can fly.
 *
 * @param absences the periods in which it is grounded or not available
 * @param bannedAirports by their numbers
 */
public record TailLimits(List<Absence> absences, Set<Integer> bannedAirports) {
    static final TailLimits NONE = new TailLimits(List.of(), Set.of());

    /** Minutes from the window's start, without {@code to}. */
    record Absence(int from, int to) {}

    public boolean isEmpty() {
        return absences.isEmpty() && bannedAirports.isEmpty();
    }

    boolean allow(Task flight, Arc arc) {
        return !bannedAirports.contains(flight.destination())
                && absences.stream()
                        .noneMatch(absence -> arc.departure() < absence.to() && absence.from() < arc.arrival());
    }

    /** The same limits in a network that numbers its airports otherwise. */
    TailLimits renumbered(IntUnaryOperator newAirport) {
        return new TailLimits(
                absences, bannedAirports.stream().map(newAirport::applyAsInt).collect(Collectors.toSet()));
    }
}
