package io.tailswap.internal.data.imports.ssim;

import io.tailswap.internal.data.imports.ImportLog;
import io.tailswap.internal.data.imports.Imported;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.RecoveryRules;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.Traffic;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns one carrier's day of a schedule into a scenario, with the file's other carriers as traffic. */
public final class SsimImport {
    /** The same default as for a flights.csv without passengers. */
    private static final int ASSUMED_PASSENGERS = 100;

    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HHmm", Locale.ROOT);

    private final ImportLog log = new ImportLog();
    private final LocalDate date;
    private final SsimDay day;
    private final String carrier;
    private final List<SsimLeg> legs;

    private SsimImport(Path file, LocalDate date, @Nullable String asked) {
        this.date = date;
        day = new SsimDay(file, date, log);
        SortedSet<String> carriers = day.carriers(asked);
        if (carriers.size() > 1) {
            throw day.fault(
                    "Several carriers fly on %s: %s.".formatted(date, String.join(", ", carriers)),
                    "Choose one with --carrier.");
        }
        carrier = carriers.first();
        legs = ours(day.leaving(0));
    }

    /**
     * Reads the legs that leave on a local date.
     *
     * @param carrier may be left out if only one flies that day
     * @param leastTurn the minutes that an aircraft needs between flights that the schedule does not link
     * @throws InputException if the file is faulty, or has no such legs
     */
    public static Imported read(Path file, LocalDate date, @Nullable String carrier, int leastTurn) {
        return new SsimImport(file, date, carrier).imported(leastTurn);
    }

    private Imported imported(int leastTurn) {
        List<List<SsimLeg>> rotations = RotationBuilder.of(legs, flight -> ours(day.soldAs(flight)), leastTurn, log);
        Map<String, List<SsimLeg>> byFlight = legs.stream().collect(Collectors.groupingBy(SsimLeg::flight));
        Map<String, Integer> fleetSizes = new HashMap<>();
        List<Aircraft> fleet = new ArrayList<>();
        List<Flight> flights = new ArrayList<>();
        for (List<SsimLeg> rotation : rotations) {
            String type = rotation.get(0).equipment().type();
            String tail =
                    String.format(Locale.ROOT, "%s-%s-%02d", carrier, type, fleetSizes.merge(type, 1, Integer::sum));
            fleet.add(new Aircraft(tail, type, null, null, 0));
            rotation.forEach(leg ->
                    flights.add(flight(leg, name(leg, byFlight.getOrDefault(leg.flight(), List.of())), tail)));
        }
        RecoveryRules usual = RecoveryRules.DEFAULTS;
        int minTurn = rotations.stream().flatMapToInt(SsimImport::turns).reduce(leastTurn, Math::min);
        Map<String, Airport> airports = airports(minTurn);
        Scenario scenario = Scenario.builder(carrier + "-" + date, window(usual.maxDelay()))
                .recovery(new RecoveryRules(usual.delayStep(), usual.maxDelay(), minTurn, usual.maxExchanges()))
                .flights(flights)
                .fleet(fleet)
                .airports(List.copyOf(airports.values()))
                .traffic(traffic(airports.keySet()))
                .build();
        return new Imported(scenario, log);
    }

    private List<SsimLeg> ours(List<SsimLeg> all) {
        return all.stream().filter(leg -> leg.carrier().equals(carrier)).toList();
    }

    private Flight flight(SsimLeg leg, String name, String tail) {
        OptionalInt seats = leg.equipment().seats();
        if (seats.isEmpty()) {
            log.add(name, "changed", "no seats are given, so " + ASSUMED_PASSENGERS + " are assumed", leg.source());
        }
        return new Flight(
                name,
                leg.departure().airport(),
                leg.arrival().airport(),
                leg.departure().time(),
                leg.arrival().time(),
                tail,
                seats.orElse(ASSUMED_PASSENGERS));
    }

    /** Each airport gets the UTC offset that it has at its first movement. */
    private Map<String, Airport> airports(int minTurn) {
        return legs.stream()
                .flatMap(leg -> Stream.of(leg.departure(), leg.arrival()))
                .sorted(Comparator.comparing(SsimLeg.Stop::time))
                .collect(Collectors.toMap(
                        SsimLeg.Stop::airport,
                        stop -> Airport.withDefaults(stop.airport(), stop.offset(), minTurn),
                        (first, later) -> first));
    }

    private List<Traffic> traffic(Set<String> airports) {
        List<Traffic> traffic = new ArrayList<>();
        day.forEachMovement((leg, movement) -> {
            if (!leg.carrier().equals(carrier) && airports.contains(movement.airport())) {
                traffic.add(movement);
            }
        });
        return traffic;
    }

    private Period window(int maxDelay) {
        Instant lastArrival =
                Collections.max(legs.stream().map(leg -> leg.arrival().time()).toList());
        return new Period(legs.get(0).departure().time(), lastArrival.plus(Duration.ofMinutes(maxDelay)));
    }

    /** The flight number. If several legs share it, the origin is added, and then the local time if still needed. */
    private static String name(SsimLeg leg, List<SsimLeg> sameNumber) {
        if (sameNumber.size() == 1) {
            return leg.flight();
        }
        SsimLeg.Stop start = leg.departure();
        long fromHere = sameNumber.stream()
                .filter(other -> other.departure().airport().equals(start.airport()))
                .count();
        String name = leg.flight() + "-" + start.airport();
        return fromHere == 1 ? name : name + "-" + CLOCK.format(start.time().atOffset(start.offset()));
    }

    private static IntStream turns(List<SsimLeg> rotation) {
        return IntStream.range(1, rotation.size()).map(i -> rotation.get(i).minutesAfter(rotation.get(i - 1)));
    }
}
