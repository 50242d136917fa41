package io.tailswap.internal.data.imports.bts;

import io.tailswap.internal.data.records.OnTimeRecord;
import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Scenario;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The flights that one carrier flew on many dates, and the timetable of all carriers on those dates. */
public final class CarrierRecords {
    private final RecordScan scan;
    private final String carrier;
    private final AirportZones zones;
    private final AllCarriersTimetable timetable;

    /**
     * Reads each file once, and leaves out its bad rows.
     *
     * @param wanted the dates to keep
     * @throws InputException if a file is faulty, or the wanted dates have records but none of the carrier's
     */
    public CarrierRecords(List<Location> files, String carrier, Predicate<LocalDate> wanted, Conventions conventions) {
        scan = new RecordScan(carrier, wanted, conventions);
        files.forEach(scan::read);
        List<OnTimeRecord> entries = scan.distinctEntries();
        this.carrier = asRecorded(carrier, entries);
        zones = new AirportZones(entries);
        timetable = new AllCarriersTimetable(this.carrier, scan.entries, zones);
    }

    /** The carrier's code, as the records spell it. */
    public String carrier() {
        return carrier;
    }

    public AllCarriersTimetable timetable() {
        return timetable;
    }

    /** Every date in the files, of any carrier and whether wanted or not. */
    public SortedSet<LocalDate> datesInFiles() {
        return scan.datesByFile.values().stream().flatMap(Set::stream).collect(Collectors.toCollection(TreeSet::new));
    }

    /** Whether one of the files that were read has a record of any of these dates. */
    public boolean hasAny(Location file, Predicate<LocalDate> dates) {
        return scan.datesByFile.getOrDefault(file, Set.of()).stream().anyMatch(dates);
    }

    /** The wanted dates from {@code first} to {@code last}, inclusive, on which the carrier flew. */
    public SortedSet<LocalDate> datesFlown(LocalDate first, LocalDate last) {
        return scan.flown.subMap(first, true, last, true).keySet().stream()
                .filter(date -> recordsOn(date).anyMatch(zones::canTime))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /**
     * The flights of a date that left the gate, in order of scheduled departure. Each has its actual departure, and its
     * actual arrival unless it diverted or that precedes the departure. Its aircraft is the recorded tail, or else empty.
     */
    public List<Flight> flownOn(LocalDate date) {
        return timedOn(date).stream().map(CarrierRecords::asFlown).toList();
    }

    /**
     * The schedule of all that the carrier flew on some dates, with the traffic of the busiest. It names the airports,
     * routes and tails for a fit, and is not a day that can be flown.
     */
    public Scenario scheduleOf(SortedSet<LocalDate> dates) {
        List<TimedFlight> timed =
                dates.stream().flatMap(date -> timedOn(date).stream()).toList();
        List<Flight> flights =
                timed.stream().map(flight -> flightOf(flight, null, null)).toList();
        Scenario all = CarrierDay.scenarioOf(carrier, flights, CarrierDay.usualMinTurn(timed), zones)
                .build();
        return timetable.withBusiestTraffic(all, dates);
    }

    /** The SHA-256 of each file. */
    public SortedMap<String, String> checksums() {
        return new TreeMap<>(scan.checksums);
    }

    /** The warnings about rows that were left out. */
    public List<Problem> warnings() {
        List<Problem> warnings = new ArrayList<>(scan.warnings);
        long untimed = scan.flown.keySet().stream()
                .flatMap(this::recordsOn)
                .filter(flight -> !zones.canTime(flight))
                .count();
        if (untimed > 0) {
            warnings.add(new Problem(
                    "records",
                    0,
                    "Flights of %s left out: %s.".formatted(carrier, untimed),
                    "They land where they leave, or no flight shows the time zone of an airport."));
        }
        return warnings;
    }

    private Stream<OnTimeRecord> recordsOn(LocalDate date) {
        return scan.flown.getOrDefault(date, Map.of()).values().stream();
    }

    private List<TimedFlight> timedOn(LocalDate date) {
        return TimedFlight.of(recordsOn(date).filter(zones::canTime).toList(), zones).stream()
                .sorted(TimedFlight.IN_ORDER)
                .toList();
    }

    private static Flight asFlown(TimedFlight flight) {
        OnTimeRecord source = flight.source();
        Instant left = flight.departure().plus(Duration.ofMinutes(Math.round(source.departureDelay())));
        if (source.diverted() || Double.isNaN(source.arrivalDelay())) {
            return flightOf(flight, left, null);
        }
        Instant arrived = flight.arrival().plus(Duration.ofMinutes(Math.round(source.arrivalDelay())));
        return flightOf(flight, left, arrived.isAfter(left) ? arrived : null);
    }

    private static Flight flightOf(TimedFlight flight, @Nullable Instant left, @Nullable Instant arrived) {
        OnTimeRecord source = flight.source();
        return new Flight(
                String.join(
                        "-",
                        source.carrier() + source.flightNumber(),
                        flight.origin(),
                        flight.destination(),
                        flight.departure().toString()),
                flight.origin(),
                flight.destination(),
                flight.departure(),
                flight.arrival(),
                Objects.requireNonNullElse(source.tail(), ""),
                0,
                left,
                arrived);
    }

    private static String asRecorded(String carrier, List<OnTimeRecord> records) {
        SortedSet<String> present =
                records.stream().map(OnTimeRecord::carrier).collect(Collectors.toCollection(TreeSet::new));
        if (present.isEmpty()) {
            return carrier;
        }
        return present.stream()
                .filter(carrier::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new InputException(new Problem(
                        "--carrier",
                        0,
                        Problems.quote(carrier) + " has no flight on those dates.",
                        "The carriers are " + String.join(", ", present) + ".")));
    }
}
