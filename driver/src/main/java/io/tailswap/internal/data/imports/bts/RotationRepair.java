package io.tailswap.internal.data.imports.bts;

import io.tailswap.internal.model.scenario.RecoveryRules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds feasible rotations from the tail numbers in the records. Records show the tails that actually flew, after the
 * day's swaps and without international legs, so some flights do not connect and some have no tail.
 *
 * <p>Each tail's day is cut wherever it does not connect or a turn is too short. In order of departure, each piece is
 * then assigned to an aircraft that is waiting at its airport, or else to a new aircraft.
 */
final class RotationRepair {
    /** A shorter turn comes from a tail swap, not from the timetable. */
    private static final int SHORTEST_TURN = 10;

    private static final int LONGEST_MIN_TURN = 40;
    private static final double SHARE_TOO_SHORT = 0.02;

    private final Fleet fleet;
    private final int minTurn;
    private final List<Line> lines = new ArrayList<>();

    /**
     * Consecutive flights that stay on one aircraft.
     *
     * @param cut why they were split from their tail's earlier flights, or null if they begin its day
     */
    record Piece(List<TimedFlight> flights, @Nullable String cut) {
        TimedFlight first() {
            return flights.get(0);
        }

        TimedFlight last() {
            return flights.get(flights.size() - 1);
        }

        @Nullable
        String tail() {
            return first().source().tail();
        }
    }

    /** One aircraft's day. */
    record Line(List<Piece> pieces) {
        /** The tail whose day begins on this line. An added aircraft has none. */
        Optional<String> owner() {
            return pieces.stream()
                    .filter(piece -> piece.cut() == null)
                    .map(Piece::tail)
                    .findFirst();
        }

        /** The tail number from which the aircraft's model is looked up. */
        Optional<String> modelTail() {
            return owner().or(() -> pieces.stream()
                    .flatMap(piece -> Stream.ofNullable(piece.tail()))
                    .findFirst());
        }

        TimedFlight last() {
            return pieces.get(pieces.size() - 1).last();
        }
    }

    private RotationRepair(Fleet fleet, int minTurn) {
        this.fleet = fleet;
        this.minTurn = minTurn;
    }

    /** Lines that hold each flight once, connect, and have no turn under {@code minTurn}. */
    static List<Line> linesOf(List<TimedFlight> flights, Fleet fleet, int minTurn) {
        RotationRepair repair = new RotationRepair(fleet, minTurn);
        repair.piecesOf(flights).forEach(repair::place);
        return repair.lines;
    }

    /** The carrier's minimum turn time: a multiple of 5 minutes that nearly all its scheduled turns reach. */
    static int usualMinTurn(List<TimedFlight> flights) {
        List<Integer> turns = new ArrayList<>();
        Map<String, TimedFlight> latest = new HashMap<>();
        for (TimedFlight flight : inOrder(flights)) {
            String tail = flight.source().tail();
            TimedFlight previous = tail == null ? null : latest.put(tail, flight);
            if (previous != null
                    && previous.destination().equals(flight.origin())
                    && previous.turnBefore(flight) >= SHORTEST_TURN) {
                turns.add(previous.turnBefore(flight));
            }
        }
        if (turns.isEmpty()) {
            return RecoveryRules.DEFAULTS.minTurn();
        }
        Collections.sort(turns);
        return Math.min(LONGEST_MIN_TURN, turns.get((int) (SHARE_TOO_SHORT * turns.size())) / 5 * 5);
    }

    private List<Piece> piecesOf(List<TimedFlight> flights) {
        List<Piece> pieces = new ArrayList<>();
        Map<String, Piece> latest = new HashMap<>();
        for (TimedFlight flight : inOrder(flights)) {
            String tail = flight.source().tail();
            Piece piece = tail == null ? null : latest.get(tail);
            String cut =
                    piece != null ? reasonToCut(piece.last(), flight) : tail == null ? "it has no tail number" : null;
            if (piece == null || cut != null) {
                piece = new Piece(new ArrayList<>(), cut);
                pieces.add(piece);
            }
            piece.flights().add(flight);
            if (tail != null) {
                latest.put(tail, piece);
            }
        }
        return pieces;
    }

    private @Nullable String reasonToCut(TimedFlight previous, TimedFlight next) {
        if (!previous.destination().equals(next.origin())) {
            return "its tail's rotation does not connect";
        }
        return previous.turnBefore(next) < minTurn ? "its tail's rotation has too short a turn" : null;
    }

    /** Prefers the piece's own tail, and then the aircraft that has waited longest. */
    private void place(Piece piece) {
        Comparator<Line> preference = Comparator.comparing(
                        (Line line) -> !line.owner().equals(Optional.ofNullable(piece.tail())))
                .thenComparing(line -> line.last().arrival());
        lines.stream()
                .filter(line -> mayTake(line, piece))
                .min(preference)
                .ifPresentOrElse(
                        line -> line.pieces().add(piece), () -> lines.add(new Line(new ArrayList<>(List.of(piece)))));
    }

    /** The first piece of a tail's day must stay with that tail, so it can join only a line that has no owner yet. */
    private boolean mayTake(Line line, Piece piece) {
        return reasonToCut(line.last(), piece.first()) == null
                && (piece.cut() != null || line.owner().isEmpty())
                && (piece.tail() == null
                        || line.modelTail()
                                .map(tail -> fleet.of(tail)
                                        .type()
                                        .equals(fleet.of(piece.tail()).type()))
                                .orElse(true));
    }

    private static List<TimedFlight> inOrder(List<TimedFlight> flights) {
        return flights.stream().sorted(TimedFlight.IN_ORDER).toList();
    }
}
