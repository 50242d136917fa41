package io.tailswap.internal.data.imports.roadef;

import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.model.scenario.Period;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/** The dated legs of an instance, from flights.csv and rotations.csv. */
final class RoadefTimetable {
    private static final String FLIGHTS = "flights.csv";
    private static final String ROTATIONS = "rotations.csv";

    private final Map<String, Daily> dailies = new LinkedHashMap<>();
    private final Map<String, RoadefLeg> legs = new LinkedHashMap<>();
    private final Map<String, List<RoadefLeg>> rotations = new LinkedHashMap<>();
    private final Set<String> flown = new HashSet<>();

    /** A line of flights.csv, which has no date. */
    private record Daily(String origin, String destination, Duration departure, Duration arrival, String previous) {}

    RoadefTimetable(Path folder, Map<String, Vehicle> vehicles, Capacities airports) {
        RoadefLine.allOf(folder, FLIGHTS).forEach(line -> line.define(line.text(0), daily(line, airports), dailies));
        for (RoadefLine line : RoadefLine.allOf(folder, ROTATIONS)) {
            line.define(key(line), dated(line, vehicles), legs);
            flown.add(line.text(0));
        }
        legs.values().stream()
                .filter(leg -> leg.vehicle().isAircraft())
                .sorted(Comparator.comparing(RoadefLeg::block))
                .forEach(this::extendRotation);
        if (rotations.isEmpty()) {
            throw new InputException(new Problem(ROTATIONS, 0, "No aircraft has a flight.", "Copy the file again."));
        }
    }

    /** All legs, including those of buses, in the order of the file. */
    Collection<RoadefLeg> legs() {
        return legs.values();
    }

    /** The leg that a line names in its first two fields. */
    RoadefLeg legOf(RoadefLine line) {
        return line.find(key(line), legs, ROTATIONS);
    }

    /** The numbers of the flights that operate on no date. */
    List<String> unflown() {
        return dailies.keySet().stream()
                .filter(number -> !flown.contains(number))
                .toList();
    }

    /** The shortest scheduled ground time between two legs. Empty if no aircraft has two legs. */
    OptionalInt shortestTurn() {
        return rotations.values().stream()
                .flatMapToInt(rotation -> IntStream.range(1, rotation.size())
                        .map(i -> new Period(
                                        rotation.get(i - 1).block().to(),
                                        rotation.get(i).block().from())
                                .minutes()))
                .min();
    }

    /** The aircraft's airport after the legs that have been read so far. */
    String lastAirportOf(Vehicle aircraft) {
        return lastLegOf(aircraft).map(RoadefLeg::destination).orElse(aircraft.start());
    }

    private Optional<RoadefLeg> lastLegOf(Vehicle aircraft) {
        return Optional.ofNullable(rotations.get(aircraft.name())).map(rotation -> rotation.get(rotation.size() - 1));
    }

    private void extendRotation(RoadefLeg leg) {
        Vehicle aircraft = leg.vehicle();
        String remedy = "Correct the aircraft of this flight, or add the one that is missing.";
        Optional<RoadefLeg> clash =
                lastLegOf(aircraft).filter(last -> last.block().overlaps(leg.block()));
        if (clash.isPresent()) {
            throw leg.line()
                    .fault(
                            "%s leaves while %s is flying %s."
                                    .formatted(
                                            leg.name(),
                                            aircraft.name(),
                                            clash.get().name()),
                            remedy);
        }
        if (!lastAirportOf(aircraft).equals(leg.origin())) {
            throw leg.line()
                    .fault(
                            "%s leaves from %s, but %s is then at %s."
                                    .formatted(leg.name(), leg.origin(), aircraft.name(), lastAirportOf(aircraft)),
                            remedy);
        }
        rotations.computeIfAbsent(aircraft.name(), any -> new ArrayList<>()).add(leg);
    }

    private RoadefLeg dated(RoadefLine line, Map<String, Vehicle> vehicles) {
        Daily daily = line.find(line.text(0), dailies, FLIGHTS);
        LocalDate date = line.date(1);
        return new RoadefLeg(
                RoadefLeg.nameOf(line.text(0), date),
                daily.origin(),
                daily.destination(),
                new Period(RoadefLine.at(date, daily.departure()), RoadefLine.at(date, daily.arrival())),
                daily.previous(),
                line.find(line.text(2), vehicles, Vehicle.FILE),
                line);
    }

    private static Daily daily(RoadefLine line, Capacities airports) {
        Daily daily =
                new Daily(airports.code(line, 1), airports.code(line, 2), line.clock(3), line.clock(4), line.text(5));
        if (daily.arrival().compareTo(daily.departure()) <= 0) {
            throw line.fault(
                    "The flight arrives at %s, and departs at %s.".formatted(line.text(4), line.text(3)),
                    "If it lands the next day, add +1 to its arrival.");
        }
        return daily;
    }

    private static String key(RoadefLine line) {
        return line.text(0) + " on " + line.date(1);
    }
}
