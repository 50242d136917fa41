package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.Spelling;
import io.tailswap.internal.files.problem.Cause;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.model.scenario.Aircraft;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** The type and the seats of each aircraft, which aircraft.csv, flights.csv or both may give. */
final class FleetTypes {
    private final Problems problems;
    private final Map<String, Given<String>> types = new HashMap<>();
    private final Map<String, Given<Integer>> seats = new HashMap<>();
    /** The first row that names each tail. */
    private final Map<String, Place> tails = new LinkedHashMap<>();

    private final Set<String> inConflict = new HashSet<>();

    private final Set<String> added = new HashSet<>();

    private record Given<T>(T value, Place place) {}

    /** Reports the rows that contradict each other, and the aircraft that lack a type where others have one. */
    FleetTypes(List<Entry> aircraft, List<Entry> flights, Problems problems) {
        this.problems = problems;
        aircraft.forEach(row -> add(row, AircraftTable.NAME, AircraftTable.TYPE, AircraftTable.SEATS));
        Set<String> listed = Set.copyOf(tails.keySet());
        boolean listsTypes = !types.isEmpty();
        flights.forEach(row -> add(row, FlightsTable.AIRCRAFT, FlightsTable.TYPE, FlightsTable.SEATS));
        boolean typed = listsTypes || flights.stream().anyMatch(row -> row.has(FlightsTable.TYPE));
        if (typed && aircraft.stream().allMatch(row -> row.has(AircraftTable.NAME))) {
            tails.forEach((tail, place) -> {
                if (!types.containsKey(tail)) {
                    reportUntyped(tail, place, listsTypes && !listed.contains(tail), listed);
                }
            });
        }
    }

    boolean knows(String tail) {
        return tails.containsKey(tail);
    }

    /** Adds an aircraft for a flight. It takes the seats in that flight's row, or else those of its type. */
    void addAircraft(String tail, String type, Entry flight) {
        added.add(tail);
        tails.put(tail, flight.place());
        types.put(tail, new Given<>(type, flight.place()));
        merge(tail, flight, FlightsTable.SEATS, seats);
    }

    String typeOf(String tail) {
        Given<String> type = types.get(tail);
        return type == null ? Aircraft.DEFAULT_TYPE : type.value();
    }

    /** The aircraft that are listed, and then those that only flights.csv names, with their types and seats. */
    List<Aircraft> complete(List<Aircraft> listed) {
        Map<String, Aircraft> fleet = new LinkedHashMap<>();
        listed.forEach(aircraft -> fleet.put(aircraft.name(), aircraft));
        tails.keySet().forEach(tail -> fleet.computeIfAbsent(tail, Aircraft::withDefaults));
        Map<String, Aircraft.Limits> byType = new HashMap<>();
        fleet.keySet().stream()
                .filter(tail -> !added.contains(tail))
                .sorted()
                .forEach(tail -> byType.putIfAbsent(
                        typeOf(tail),
                        described(Objects.requireNonNull(fleet.get(tail))).limits()));
        for (String tail : added) {
            Aircraft.Limits like = byType.getOrDefault(typeOf(tail), Aircraft.Limits.NONE);
            fleet.put(
                    tail,
                    Aircraft.withDefaults(tail)
                            .withLimits(new Aircraft.Limits(
                                    like.seats(), like.minTurn(), like.maxBlock(), List.of(), null, null)));
        }
        return fleet.values().stream().map(this::described).toList();
    }

    /** Gives each flight without an aircraft the fleet's only type, unless it names its own. */
    void setNeededTypes(List<Entry> flights) {
        NavigableSet<String> known = new TreeSet<>();
        tails.keySet().forEach(tail -> known.add(typeOf(tail)));
        if (known.isEmpty()) {
            flights.forEach(row -> row.find(FlightsTable.TYPE).ifPresent(known::add));
        }
        for (Entry row : flights) {
            if (row.isComplete() && !row.has(FlightsTable.AIRCRAFT)) {
                setNeededType(row, known);
            }
        }
    }

    private void setNeededType(Entry row, NavigableSet<String> known) {
        if (row.has(FlightsTable.TYPE)) {
            String type = row.get(FlightsTable.TYPE);
            if (!known.contains(type)) {
                known.stream()
                        .filter(type::equalsIgnoreCase)
                        .findFirst()
                        .ifPresent(same -> row.set(FlightsTable.TYPE, same));
            }
        } else if (known.size() <= 1 || row.get(FlightsTable.CANCELLED)) {
            row.set(FlightsTable.TYPE, known.isEmpty() ? Aircraft.DEFAULT_TYPE : known.first());
        } else {
            row.reject();
            problems.error(
                    row.place(),
                    row.get(FlightsTable.NAME) + " has neither an aircraft nor a type.",
                    "Give its aircraft, or the type that it needs: one of " + String.join(", ", known) + ".",
                    Cause.recurring("type needed"));
        }
    }

    private Aircraft described(Aircraft aircraft) {
        Given<Integer> given = seats.get(aircraft.name());
        return new Aircraft(
                aircraft.name(),
                typeOf(aircraft.name()),
                aircraft.airport(),
                aircraft.endAirport(),
                aircraft.minutesSinceCheck(),
                given == null ? aircraft.limits() : aircraft.limits().withSeats(given.value()),
                aircraft.details());
    }

    private void add(Entry row, Field<?, String> name, Field<?, String> type, Field<?, Integer> seatCount) {
        row.find(name).ifPresent(tail -> {
            tails.putIfAbsent(tail, row.place());
            merge(tail, row, type, types);
            merge(tail, row, seatCount, seats);
        });
    }

    private <T> void merge(String tail, Entry row, Field<?, T> column, Map<String, Given<T>> values) {
        row.find(column).ifPresent(value -> {
            Given<T> first = values.computeIfAbsent(tail, any -> new Given<>(value, row.place()));
            if (!first.value().toString().equalsIgnoreCase(value.toString()) && inConflict.add(column.name() + tail)) {
                problems.error(
                        row.place(),
                        "%s has %s %s here, but %s in %s."
                                .formatted(
                                        tail,
                                        column.name(),
                                        Problems.quote(value.toString()),
                                        Problems.quote(first.value().toString()),
                                        first.place()),
                        "Give each aircraft one value. If the column does not describe the aircraft, rename it.",
                        Cause.recurring("conflict in " + column.name()));
            }
        });
    }

    /** With the default type, the aircraft would silently swap with others of any real type. */
    private void reportUntyped(String tail, Place place, boolean unlisted, Set<String> listed) {
        if (unlisted) {
            problems.error(
                    place,
                    "The aircraft " + Problems.quote(tail) + " is not in " + AircraftTable.TABLE.file() + ".",
                    Spelling.suggest(tail, listed, "Add it there, with its type."),
                    Cause.recurring("not listed"));
        } else {
            problems.error(
                    place,
                    tail + " has no type, but other aircraft have one.",
                    "Give its type.",
                    Cause.recurring("no type"));
        }
    }
}
