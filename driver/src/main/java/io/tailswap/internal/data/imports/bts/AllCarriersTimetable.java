package io.tailswap.internal.data.imports.bts;

import io.tailswap.internal.data.records.OnTimeRecord;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Scenario;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The scheduled flights of all carriers, used as traffic for one carrier. It has no actual times or cancellations. */
public final class AllCarriersTimetable {
    private final String carrier;
    private final Map<LocalDate, List<TimetableEntry>> entries;
    private final AirportZones zones;

    AllCarriersTimetable(String carrier, Map<LocalDate, List<TimetableEntry>> entries, AirportZones zones) {
        this.carrier = carrier;
        this.entries = entries;
        this.zones = zones;
    }

    /** Adds the airports and the traffic to the carrier's flights of one date, as an import does. */
    public Scenario withTraffic(Scenario day, LocalDate date) {
        return withTraffic(
                day,
                date,
                Stream.of(scheduled(date.minusDays(1)), ofOthers(date), scheduled(date.plusDays(1)))
                        .flatMap(flights -> flights));
    }

    /** The same for its flights of several dates, with the traffic of the date that has most flights of all carriers. */
    Scenario withBusiestTraffic(Scenario days, SortedSet<LocalDate> dates) {
        LocalDate busiest = Collections.max(dates, Comparator.comparingInt(date -> on(date).size()));
        return withTraffic(days, busiest, ofOthers(busiest));
    }

    private Scenario withTraffic(Scenario own, LocalDate date, Stream<OnTimeRecord> candidates) {
        Set<String> served = own.airports().stream().map(Airport::code).collect(Collectors.toSet());
        Set<RecordKey> seen = new HashSet<>();
        List<OnTimeRecord> others = candidates
                .filter(flight -> served.contains(flight.origin()) || served.contains(flight.destination()))
                .filter(flight -> zones.canTime(flight) && seen.add(RecordKey.of(flight)))
                .toList();
        AirportTraffic traffic = AirportTraffic.of(own, TimedFlight.of(others, zones), date, zones);
        return own.toBuilder()
                .airports(traffic.airports())
                .traffic(traffic.traffic())
                .build();
    }

    private Stream<OnTimeRecord> ofOthers(LocalDate date) {
        return scheduled(date).filter(flight -> !flight.carrier().equals(carrier));
    }

    private Stream<OnTimeRecord> scheduled(LocalDate date) {
        return on(date).stream().map(entry -> entry.on(date));
    }

    private List<TimetableEntry> on(LocalDate date) {
        return entries.getOrDefault(date, List.of());
    }
}
