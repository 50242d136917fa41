package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Period;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Changes the aircraft in the rows of flights.csv, so that rotations connect. */
final class TailAssignment {
    private final List<Entry> flights;
    private final List<Entry> aircraft;
    private final FleetTypes types;
    private final Problems problems;
    private int added;

    TailAssignment(List<Entry> flights, List<Entry> aircraft, FleetTypes types, Problems problems) {
        this.flights =
                FlightsTable.inOrder(flights).stream().filter(Entry::isComplete).toList();
        this.aircraft = aircraft;
        this.types = types;
        this.problems = problems;
    }

    /** Takes cancelled flights off a tail whose day does not connect with them, because it has been given others. */
    void dropCancelledFlights() {
        Map<String, List<Entry>> byTail = flights.stream()
                .filter(row -> row.has(FlightsTable.AIRCRAFT))
                .collect(Collectors.groupingBy(row -> row.get(FlightsTable.AIRCRAFT)));
        byTail.forEach((tail, day) -> {
            List<Entry> cancelled =
                    day.stream().filter(row -> row.get(FlightsTable.CANCELLED)).toList();
            if (!cancelled.isEmpty() && !connects(day)) {
                // An aircraft whose flights are all cancelled keeps the first, which says where it stands.
                for (Entry row : cancelled.subList(cancelled.size() == day.size() ? 1 : 0, cancelled.size())) {
                    row.set(FlightsTable.AIRCRAFT, null);
                    row.set(FlightsTable.TYPE, types.typeOf(tail));
                    row.set(FlightsTable.LOCKED, null);
                }
            }
        });
    }

    /** Mends gaps and gives a tail to each flight that operates, and lists every change. */
    void repair(List<Entry> airports, int usualTurn) {
        Map<String, Integer> turnAt = new HashMap<>();
        airports.forEach(row ->
                row.find(AirportsTable.MIN_TURN).ifPresent(turn -> turnAt.put(row.get(AirportsTable.CODE), turn)));
        Map<String, Integer> turnOf = new HashMap<>();
        aircraft.forEach(row -> row.find(AircraftTable.MIN_TURN)
                .ifPresent(turn -> turnOf.merge(types.typeOf(row.get(AircraftTable.NAME)), turn, Math::max)));
        List<RotationRepair.Leg<Entry>> legs = new ArrayList<>();
        for (Entry row : flights) {
            Optional<String> tail = row.find(FlightsTable.AIRCRAFT);
            String type = tail.map(types::typeOf).orElseGet(() -> row.get(FlightsTable.TYPE));
            String origin = row.get(FlightsTable.ORIGIN);
            int turn = row.find(FlightsTable.MIN_TURN)
                    .or(() -> Stream.concat(Stream.ofNullable(turnAt.get(origin)), Stream.ofNullable(turnOf.get(type)))
                            .max(Integer::compare))
                    .orElse(usualTurn);
            if (tail.isPresent() || !row.get(FlightsTable.CANCELLED)) {
                legs.add(new RotationRepair.Leg<>(
                        row,
                        origin,
                        row.get(FlightsTable.DESTINATION),
                        new Period(row.get(FlightsTable.DEPARTURE), row.get(FlightsTable.ARRIVAL)),
                        tail.orElse(null),
                        type,
                        turn));
            }
        }
        Set<String> flying =
                KnownNames.in(flights, List.of(FlightsTable.AIRCRAFT)).collect(Collectors.toSet());
        List<Entry> idle = new ArrayList<>(aircraft);
        idle.removeIf(row -> flying.contains(row.get(AircraftTable.NAME)) || AircraftTable.isRestricted(row));
        // A short turn is left alone: it is the disruption to solve.
        for (RotationRepair.Line<Entry> line : RotationRepair.linesOf(legs, false)) {
            assign(line, line.owner().or(() -> takeIdle(line, idle)).orElseGet(() -> addAircraft(line)));
        }
    }

    private Optional<String> takeIdle(RotationRepair.Line<Entry> line, List<Entry> idle) {
        RotationRepair.Leg<Entry> first = line.pieces().get(0).first();
        Optional<Entry> found = idle.stream()
                .filter(row -> types.typeOf(row.get(AircraftTable.NAME)).equals(first.type())
                        && row.find(AircraftTable.AIRPORT)
                                .map(first.origin()::equals)
                                .orElse(true))
                .min(Comparator.comparing((Entry row) -> !row.has(AircraftTable.AIRPORT))
                        .thenComparing(row -> row.get(AircraftTable.NAME)));
        found.ifPresent(idle::remove);
        return found.map(row -> row.get(AircraftTable.NAME));
    }

    private String addAircraft(RotationRepair.Line<Entry> line) {
        String name;
        do {
            name = RotationRepair.addedAircraft(++added);
        } while (types.knows(name));
        RotationRepair.Leg<Entry> first = line.pieces().get(0).first();
        String type = line.type().orElseThrow();
        types.addAircraft(name, type, first.flight());
        problems.reportChange(
                first.flight().place(),
                "The aircraft %s%s is added at %s, because no other is waiting there."
                        .formatted(name, type.equals(Aircraft.DEFAULT_TYPE) ? "" : " of type " + type, first.origin()));
        return name;
    }

    private void assign(RotationRepair.Line<Entry> line, String tail) {
        List<Entry> untailed = new ArrayList<>();
        for (RotationRepair.Piece<Entry> piece : line.pieces()) {
            if (piece.tail() == null) {
                untailed.addAll(piece.flights());
            } else if (!tail.equals(piece.tail())) {
                problems.reportChange(
                        piece.first().flight().place(),
                        "%s takes %s from %s, whose rotation does not connect."
                                .formatted(tail, namesOf(piece.flights()), piece.tail()));
                piece.flights().stream()
                        .filter(row -> row.get(FlightsTable.LOCKED))
                        .forEach(row -> problems.error(
                                row.place(),
                                "%s is locked to %s, whose rotation does not reach it."
                                        .formatted(row.get(FlightsTable.NAME), piece.tail()),
                                "Add the missing flight, or remove the lock."));
            }
            piece.flights().forEach(row -> row.set(FlightsTable.AIRCRAFT, tail));
        }
        if (!untailed.isEmpty()) {
            problems.reportChange(
                    untailed.get(0).place(), "%s takes %s, which had no aircraft.".formatted(tail, namesOf(untailed)));
        }
    }

    private static String namesOf(List<Entry> rows) {
        return rows.stream().map(row -> row.get(FlightsTable.NAME)).collect(Collectors.joining(", "));
    }

    private static boolean connects(List<Entry> day) {
        return IntStream.range(1, day.size())
                .allMatch(i -> day.get(i)
                        .get(FlightsTable.ORIGIN)
                        .equals(day.get(i - 1).get(FlightsTable.DESTINATION)));
    }
}
