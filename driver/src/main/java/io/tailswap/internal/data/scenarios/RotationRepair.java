package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.model.scenario.Period;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds rotations that connect, from flights of which some do not connect and some have no tail.
 *
 * <p>Each tail's day is cut wherever it does not connect. In order of departure, each piece is then assigned to an
 * aircraft of its type that is waiting at its airport, or else to a new aircraft.
 *
 * @param <F> the caller's record of a flight
 */
public final class RotationRepair<F> {
    private final boolean cutsShortTurns;
    private final List<Line<F>> lines = new ArrayList<>();

    /**
     * What the repair needs to know of a flight.
     *
     * @param type null if any type may fly it
     * @param minTurn the least minutes at the gate before it
     */
    public record Leg<F>(
            F flight,
            String origin,
            String destination,
            Period block,
            @Nullable String tail,
            @Nullable String type,
            int minTurn) {
        private boolean hasTimeAfter(Leg<F> previous) {
            return new Period(previous.block.to(), block.from()).minutes() >= minTurn;
        }
    }

    /**
     * Consecutive flights that stay on one aircraft.
     *
     * @param cut why they were split from their tail's earlier flights, or null if they begin its day
     */
    public record Piece<F>(List<Leg<F>> legs, @Nullable String cut) {
        public List<F> flights() {
            return legs.stream().map(Leg::flight).toList();
        }

        public Leg<F> first() {
            return legs.get(0);
        }

        public @Nullable String tail() {
            return first().tail();
        }

        private Leg<F> last() {
            return legs.get(legs.size() - 1);
        }
    }

    /** One aircraft's day. */
    public record Line<F>(List<Piece<F>> pieces) {
        /** The tail whose day begins on this line. An added aircraft has none. */
        public Optional<String> owner() {
            return pieces.stream()
                    .filter(piece -> piece.cut() == null)
                    .map(Piece::tail)
                    .findFirst();
        }

        /** The tail whose model the aircraft has. */
        public Optional<String> modelTail() {
            return owner().or(() -> pieces.stream()
                    .flatMap(piece -> Stream.ofNullable(piece.tail()))
                    .findFirst());
        }

        public Optional<String> type() {
            return pieces.stream()
                    .flatMap(piece -> Stream.ofNullable(piece.first().type()))
                    .findFirst();
        }

        private Leg<F> last() {
            return pieces.get(pieces.size() - 1).last();
        }
    }

    private RotationRepair(boolean cutsShortTurns) {
        this.cutsShortTurns = cutsShortTurns;
    }

    /**
     * Lines that hold each flight once, and connect.
     *
     * @param legs in order of departure
     * @param cutsShortTurns whether a tail's day is also cut where a turn is too short
     */
    public static <F> List<Line<F>> linesOf(List<Leg<F>> legs, boolean cutsShortTurns) {
        RotationRepair<F> repair = new RotationRepair<>(cutsShortTurns);
        repair.piecesOf(legs).forEach(repair::place);
        return repair.lines;
    }

    /** The name of an aircraft that the repair adds. They count from 1. */
    public static String addedAircraft(int number) {
        return "EXTRA-" + number;
    }

    private List<Piece<F>> piecesOf(List<Leg<F>> legs) {
        List<Piece<F>> pieces = new ArrayList<>();
        Map<String, Piece<F>> latest = new HashMap<>();
        for (Leg<F> leg : legs) {
            String tail = leg.tail();
            Piece<F> piece = tail == null ? null : latest.get(tail);
            String cut = piece != null ? reasonToCut(piece.last(), leg) : tail == null ? "it has no tail number" : null;
            if (piece == null || cut != null) {
                piece = new Piece<>(new ArrayList<>(), cut);
                pieces.add(piece);
            }
            piece.legs().add(leg);
            if (tail != null) {
                latest.put(tail, piece);
            }
        }
        return pieces;
    }

    private @Nullable String reasonToCut(Leg<F> previous, Leg<F> next) {
        if (!previous.destination().equals(next.origin())) {
            return "its tail's rotation does not connect";
        }
        return cutsShortTurns && !next.hasTimeAfter(previous) ? "its tail's rotation has too short a turn" : null;
    }

    /** Prefers the piece's own tail, and then the aircraft that has waited longest. */
    private void place(Piece<F> piece) {
        Comparator<Line<F>> preference = Comparator.comparing(
                        (Line<F> line) -> !line.owner().equals(Optional.ofNullable(piece.tail())))
                .thenComparing(line -> line.last().block().to());
        lines.stream()
                .filter(line -> mayTake(line, piece))
                .min(preference)
                .ifPresentOrElse(
                        line -> line.pieces().add(piece), () -> lines.add(new Line<>(new ArrayList<>(List.of(piece)))));
    }

    /** The first piece of a tail's day must stay with that tail, so it can join only a line that has no owner yet. */
    private boolean mayTake(Line<F> line, Piece<F> piece) {
        Leg<F> first = piece.first();
        String type = first.type();
        return line.last().destination().equals(first.origin())
                && first.hasTimeAfter(line.last())
                && (piece.cut() != null || line.owner().isEmpty())
                && (type == null || line.type().map(type::equals).orElse(true));
    }
}
