package io.tailswap.internal.data.imports.bts;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.data.imports.Imported;
import io.tailswap.internal.data.records.OnTimeFiles;
import io.tailswap.internal.data.records.OnTimeRecord;
import io.tailswap.internal.data.scenarios.ScenarioReader;
import io.tailswap.internal.data.scenarios.ScenarioWriter;
import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.fixture.RealData;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every carrier of March 2008, against a table of zones that the import never sees. */
class RealRecordsTest {
    @ParameterizedTest
    @ValueSource(strings = {"2008-03-09", "2008-03-12"})
    void everyCarrierImportsWithTheRightTimesAndLosesNoFlight(LocalDate date, @TempDir Path temp) throws IOException {
        Location month = Location.of(RealData.path("bts/2008-03.csv.gz"));
        Fleet fleet = Fleet.read(Location.of(RealData.path("bts/plane-data.csv")));
        Map<String, ZoneId> zones = trueZones();
        Map<String, List<OnTimeRecord>> byCarrier = new TreeMap<>();
        OnTimeFiles.forEach(
                OnTimeFiles.open(month, "month"),
                Conventions.in(ZoneOffset.UTC),
                date::equals,
                (flight, place) -> byCarrier
                        .computeIfAbsent(flight.carrier(), any -> new ArrayList<>())
                        .add(flight),
                bad -> {});
        assertThat(byCarrier).hasSize(19);
        OnTimeDay day = new OnTimeDay(List.of(month), date, null);
        byCarrier.forEach((carrier, records) -> {
            Imported imported = day.select(new CarrierSelection(carrier, fleet, List.of(), null, 0.8));
            Scenario scenario = imported.scenario();
            assertThat(scenario.flights().size() + imported.log().count(OnTimeDay.DROPPED))
                    .as(carrier)
                    .isEqualTo(records.size());
            checkTimes(imported, records, zones);
            checkTurns(scenario);
            // Traffic is most of the bytes, and no rule of the reader can refuse it.
            ScenarioWriter.write(scenario.toBuilder().traffic(List.of()).build(), temp);
            assertThat(ScenarioReader.read(temp).scenario().flights()).isEqualTo(scenario.flights());
        });
    }

    private static void checkTimes(Imported imported, List<OnTimeRecord> records, Map<String, ZoneId> zones) {
        Map<List<Object>, Set<Integer>> arrivalClocks = new HashMap<>();
        for (OnTimeRecord flight : records) {
            Instant departure = flight.date()
                    .atStartOfDay()
                    .plusMinutes(flight.scheduledDepartureClock())
                    .atZone(Objects.requireNonNull(zones.get(flight.origin())))
                    .toInstant();
            arrivalClocks
                    .computeIfAbsent(List.of(flight.origin(), flight.destination(), departure), any -> new HashSet<>())
                    .add(flight.scheduledArrivalClock() % 1440);
        }
        int moved = 0;
        for (Flight flight : imported.scenario().flights()) {
            Set<Integer> clocks = arrivalClocks.getOrDefault(
                    List.<Object>of(flight.origin(), flight.destination(), flight.departure()), Set.of());
            assertThat(clocks).as("records that leave with %s", flight).isNotEmpty();
            ZonedDateTime lands = flight.arrival().atZone(Objects.requireNonNull(zones.get(flight.destination())));
            moved += clocks.contains(lands.getHour() * 60 + lands.getMinute()) ? 0 : 1;
        }
        assertThat(moved)
                .isLessThanOrEqualTo(imported.log().count("retimed"))
                .isLessThanOrEqualTo(records.size() / 100);
    }

    /** If no turn is below the minimum, the undisrupted schedule is a plan that costs nothing. */
    private static void checkTurns(Scenario scenario) {
        Map<String, Flight> latest = new HashMap<>();
        for (Flight flight : scenario.flights()) {
            Flight previous = latest.put(flight.aircraft(), flight);
            if (previous != null) {
                assertThat(new Period(previous.arrival(), flight.departure()).minutes())
                        .isGreaterThanOrEqualTo(scenario.recovery().minTurn());
            }
        }
    }

    private static Map<String, ZoneId> trueZones() throws IOException {
        Map<String, ZoneId> zones = new HashMap<>(Map.of("PFN", ZoneId.of("America/Chicago")));
        Set<String> known = ZoneId.getAvailableZoneIds();
        for (String line : Files.readAllLines(RealData.path("bts/airports.csv"))) {
            String zone = line.substring(line.lastIndexOf(',') + 1);
            if (known.contains(zone)) {
                zones.put(line.substring(0, line.indexOf(',')), ZoneId.of(zone));
            }
        }
        return zones;
    }
}
