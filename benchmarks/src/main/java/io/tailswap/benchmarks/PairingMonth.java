package io.tailswap.benchmarks;

import io.tailswap.internal.data.scenarios.ScenarioReader;
import io.tailswap.internal.model.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A month of flights and pilots' pairings from Kasirzadeh, Saddoune and Soumis, from which single days are made. Its times are taken to be UTC. */
final class PairingMonth {
    /** A day runs from this hour to the same one on the next date, when nothing flies. */
    private static final int FIRST_HOUR = 9;

    private static final int CREWS_PER_RESERVE = 12;
    private static final String RIDE = "TDH_";

    private final Map<String, PairedFlight> flights = new TreeMap<>();
    private final List<Pairing> pairings = new ArrayList<>();

    private record PairedFlight(
            String name, String origin, LocalDateTime departure, String destination, LocalDateTime arrival) {}

    private record Pairing(String name, String base, List<String> legs) {}

    PairingMonth(Path folder) throws IOException {
        for (int day = 1; Files.exists(folder.resolve("day_" + day + ".csv")); day++) {
            for (String line : Files.readAllLines(folder.resolve("day_" + day + ".csv"))) {
                String[] cells = line.strip().split("\\s*,\\s*", -1);
                if (line.startsWith("LEG")) {
                    flights.put(
                            cells[0],
                            new PairedFlight(
                                    cells[0],
                                    cells[1],
                                    LocalDateTime.parse(cells[2] + "T" + cells[3]),
                                    cells[4],
                                    LocalDateTime.parse(cells[5] + "T" + cells[6])));
                }
            }
        }
        for (String line : Files.readAllLines(folder.resolve("initialSolution.in"))) {
            if (line.startsWith("Pairing")) {
                List<String> words = List.of(line.strip().split("[\\s:,;]+"));
                pairings.add(new Pairing("P" + words.get(1), words.get(3), words.subList(4, words.size())));
            }
        }
    }

    /**
     * One day under the FAA's limits, with the day before as history and the day after beyond the window. Rotations are first
     * in, first out. The data has no zones or reserves: clocks are New York's, and each base gets a reserve for every twelve crews of the day.
     *
     * @param scratch a folder for the files from which it is read
     */
    Scenario day(int date, Path scratch) throws IOException {
        LocalDateTime start = LocalDateTime.of(2000, 1, date, FIRST_HOUR, 0);
        List<PairedFlight> kept = flights.values().stream()
                .filter(flight -> isWithin(flight, start.minusDays(1), start.plusDays(2)))
                .toList();
        Files.createDirectories(scratch);
        Files.writeString(
                scratch.resolve("scenario.yaml"),
                "window: {start: %s, end: %s}%ninput: {repair_rotations: true}%ncrew: {rules: faa}%n"
                        .formatted(start, start.plusDays(1)));
        write(
                scratch.resolve("flights.csv"),
                "flight,origin,destination,departure,arrival,crew,deadheads",
                kept.stream()
                        .map(flight -> String.join(
                                ",",
                                flight.name(),
                                flight.origin(),
                                flight.destination(),
                                flight.departure() + "Z",
                                flight.arrival() + "Z",
                                crewsOn(flight.name()).limit(1).collect(Collectors.joining()),
                                Stream.concat(crewsOn(flight.name()).skip(1), crewsOn(RIDE + flight.name()))
                                        .collect(Collectors.joining(" ")))));
        write(
                scratch.resolve("airports.csv"),
                "airport,time_zone",
                kept.stream()
                        .flatMap(flight -> Stream.of(flight.origin(), flight.destination()))
                        .distinct()
                        .map(code -> code + ",America/New_York"));
        Map<String, Long> working = working(start, start.plusDays(1))
                .collect(Collectors.groupingBy(Pairing::base, TreeMap::new, Collectors.counting()));
        write(
                scratch.resolve("crews.csv"),
                "crew,base,reserve",
                Stream.concat(
                        working(start.minusDays(1), start.plusDays(2))
                                .map(pairing -> pairing.name() + "," + pairing.base() + ",false"),
                        working.entrySet().stream()
                                .flatMap(base -> LongStream.rangeClosed(0, (base.getValue() - 1) / CREWS_PER_RESERVE)
                                        .mapToObj(number -> "R%s-%s,%s,true"
                                                .formatted(number + 1, base.getKey(), base.getKey())))));
        return ScenarioReader.read(scratch).scenario();
    }

    private Stream<Pairing> working(LocalDateTime from, LocalDateTime to) {
        return pairings.stream()
                .filter(pairing -> pairing.legs().stream()
                        .anyMatch(
                                leg -> isWithin(Objects.requireNonNull(flights.get(leg.replace(RIDE, ""))), from, to)));
    }

    private Stream<String> crewsOn(String leg) {
        return pairings.stream().filter(pairing -> pairing.legs().contains(leg)).map(Pairing::name);
    }

    private static boolean isWithin(PairedFlight flight, LocalDateTime from, LocalDateTime to) {
        return !flight.departure().isBefore(from) && flight.departure().isBefore(to);
    }

    private static void write(Path file, String header, Stream<String> rows) throws IOException {
        Files.write(file, Stream.concat(Stream.of(header), rows).toList());
    }
}
