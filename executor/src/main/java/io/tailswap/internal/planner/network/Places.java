package io.tailswap.internal.planner.network;

import java.util.List;

/**
 * Where an aircraft can be between two arcs. The airports are numbered first, then the short turns, then the ends of checks.
 *
 * <p>A short turn is a scheduled one of less than the least time. Only the scheduled aircraft can enter it, on the inbound
 * flight, and it must leave on the outbound one. The end of a check is a place if some flights need a longer turn than others:
 * it lets that turn run alongside the check.
 */
public record Places(int airports, int shortTurns, int checkEnds) {
    public int count() {
        return airports + shortTurns + checkEnds;
    }

    public boolean isAirport(int place) {
        return place < airports;
    }

    boolean isShortTurn(int place) {
        return place >= airports && place < airports + shortTurns;
    }

    /** Those of a smaller network, which keeps these places in their order. */
    Places reducedTo(List<Integer> kept) {
        int keptAirports = (int) kept.stream().filter(this::isAirport).count();
        int keptTurns = (int) kept.stream().filter(this::isShortTurn).count();
        return new Places(keptAirports, keptTurns, kept.size() - keptAirports - keptTurns);
    }
}
