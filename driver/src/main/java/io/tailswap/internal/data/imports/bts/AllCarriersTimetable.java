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

/** What every carrier was scheduled to fly, as one carrier's surroundings. It knows no actual time or cancellation. */
public final class AllCarriersTimetable {
    private final String carrier;
    private final Map<LocalDate, List<TimetableEntry>> services;
    private final AirportZones zones;

    AllCarriersTimetable(String carrier, Map<LocalDate, List<TimetableEntry>> services, AirportZones zones) {
        this.carrier = carrier;
        this.services = services;
        this.zones = zones;
    }

    /** Gives the carrier's flights of a date their airports and their traffic, as an import does. */
    public Scenario surround(Scenario day, LocalDate date) {
        return surround(
                day,
                date,
                Stream.of(scheduled(date.minusDays(1)), ofOthers(date), scheduled(date.plusDays(1)))
                        .flatMap(flights -> flights));
    }

    /** The same for its flights of several dates, with the traffic of the date that has most flights of all carriers. */
    Scenario surroundAtBusiest(Scenario days, SortedSet<LocalDate> dates) {
        LocalDate busiest = Collections.max(dates, Comparator.comparingInt(date -> on(date).size()));
        return surround(days, busiest, ofOthers(busiest));
    }

    private Scenario surround(Scenario own, LocalDate date, Stream<OnTimeRecord> candidates) {
        Set<String> served = own.airports().stream().map(Airport::code).collect(Collectors.toSet());
        Set<RecordKey> seen = new HashSet<>();
        List<OnTimeRecord> others = candidates
                .filter(flight -> served.contains(flight.origin()) || served.contains(flight.destination()))
                .filter(flight -> zones.canTime(flight) && seen.add(RecordKey.of(flight)))
                .toList();
        AirportTraffic surroundings = AirportTraffic.of(own, TimedFlight.of(others, zones), date, zones);
        return own.toBuilder()
                .airports(surroundings.airports())
                .traffic(surroundings.traffic())
                .build();
    }

    private Stream<OnTimeRecord> ofOthers(LocalDate date) {
        return scheduled(date).filter(flight -> !flight.carrier().equals(carrier));
    }

    private Stream<OnTimeRecord> scheduled(LocalDate date) {
        return on(date).stream().map(service -> service.on(date));
    }

    private List<TimetableEntry> on(LocalDate date) {
        return services.getOrDefault(date, List.of());
    }
}
