package io.tailswap.internal.data.imports.bts;

import io.tailswap.internal.data.imports.ImportLog;
import io.tailswap.internal.data.records.OnTimeRecord;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.RecoveryRules;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.ScenarioBuilder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** One carrier's flights with their names, aircraft and passengers. */
final class CarrierDay {
    private final CarrierSelection selection;
    private final ImportLog log;
    private final int minTurn;
    private final Map<TimedFlight, String> names;
    private final Map<TimedFlight, Flight> kept = new LinkedHashMap<>();
    private final List<Aircraft> fleet = new ArrayList<>();

    /**
     * Repairs and names all the carrier's flights before filtering by type, so the filter does not change any flight.
     */
    CarrierDay(List<TimedFlight> flights, CarrierSelection selection, ImportLog log) {
        this.selection = selection;
        this.log = log;
        minTurn = Objects.requireNonNullElseGet(selection.minTurn(), () -> RotationRepair.usualMinTurn(flights));
        names = namesOf(flights);
        List<RotationRepair.Line> lines = RotationRepair.linesOf(flights, selection.fleet(), minTurn);
        checkTypes(lines);
        int added = 0;
        for (RotationRepair.Line line : lines) {
            added += line.owner().isEmpty() ? 1 : 0;
            add(line, line.owner().orElse("EXTRA-" + added));
        }
    }

    /** Describes a record well enough to find it in its file. */
    static String describe(OnTimeRecord flight) {
        int clock = flight.scheduledDepartureClock();
        return String.format(
                Locale.ROOT,
                "%s-%s at %02d%02d, %s",
                flight.origin(),
                flight.destination(),
                clock / 60,
                clock % 60,
                Objects.requireNonNullElse(flight.tail(), "no tail"));
    }

    boolean holds(TimedFlight flight) {
        return kept.containsKey(flight);
    }

    Scenario scenario(String name, AirportZones zones) {
        return scenarioOf(name, List.copyOf(kept.values()), minTurn, zones)
                .fleet(fleet)
                .build();
    }

    /**
     * A scenario of these flights, in the zone of their busiest airport. The window allows the last flight its maximum
     * delay.
     */
    static ScenarioBuilder scenarioOf(String name, List<Flight> flights, int minTurn, AirportZones zones) {
        RecoveryRules usual = RecoveryRules.DEFAULTS;
        Period window = new Period(
                Collections.min(flights, Comparator.comparing(Flight::departure))
                        .departure(),
                Collections.max(flights, Comparator.comparing(Flight::arrival))
                        .delayedBy(usual.maxDelay())
                        .to());
        Map<String, Long> departures =
                flights.stream().collect(Collectors.groupingBy(Flight::origin, TreeMap::new, Collectors.counting()));
        return Scenario.builder(name, window)
                .timeZone(zones.of(Collections.max(departures.entrySet(), Map.Entry.comparingByValue())
                        .getKey()))
                .recovery(new RecoveryRules(usual.delayStep(), usual.maxDelay(), minTurn, usual.maxExchanges()))
                .flights(flights);
    }

    private void add(RotationRepair.Line line, String aircraft) {
        AircraftType model = modelOf(line);
        if (!selection.keeps(model)) {
            line.pieces().stream()
                    .flatMap(piece -> piece.flights().stream())
                    .forEach(flight -> note(flight, "traffic", "its aircraft is of another type", ", " + model.type()));
            return;
        }
        fleet.add(new Aircraft(aircraft, model.type(), null, null, 0));
        int passengers = (int) Math.round(selection.loadFactor() * model.seats());
        for (RotationRepair.Piece piece : line.pieces()) {
            for (TimedFlight flight : piece.flights()) {
                kept.put(
                        flight,
                        new Flight(
                                nameOf(flight),
                                flight.origin(),
                                flight.destination(),
                                flight.departure(),
                                flight.arrival(),
                                aircraft,
                                passengers));
                if (flight.correction() != null) {
                    note(flight, "retimed", flight.correction(), "");
                }
                if (piece.cut() != null && !aircraft.equals(piece.tail())) {
                    note(flight, "reassigned", piece.cut(), ", now " + aircraft);
                }
            }
        }
    }

    private void note(TimedFlight flight, String action, String reason, String more) {
        log.add(nameOf(flight), action, reason, describe(flight.source()) + more);
    }

    private String nameOf(TimedFlight flight) {
        return Objects.requireNonNull(names.get(flight));
    }

    private AircraftType modelOf(RotationRepair.Line line) {
        return selection.fleet().of(line.modelTail().orElse(null));
    }

    private void checkTypes(List<RotationRepair.Line> lines) {
        List<AircraftType> models = lines.stream().map(this::modelOf).toList();
        for (String type : selection.types()) {
            if (models.stream().noneMatch(model -> model.matches(type))) {
                String present = models.stream()
                        .collect(Collectors.groupingBy(AircraftType::type, TreeMap::new, Collectors.counting()))
                        .entrySet()
                        .stream()
                        .map(count -> count.getKey() + " (" + count.getValue() + ")")
                        .collect(Collectors.joining(", "));
                throw new InputException(new Problem(
                        "--type",
                        0,
                        "No aircraft's type begins with " + Problems.quote(type) + ".",
                        "The types that day are " + present + "."));
            }
        }
    }

    /** DL12; or DL12-ATL where the number has several legs; or DL12-ATL-2 where it leaves one airport again. */
    private static Map<TimedFlight, String> namesOf(List<TimedFlight> flights) {
        Map<String, Long> legs = flights.stream()
                .collect(Collectors.groupingBy(flight -> flight.source().flightNumber(), Collectors.counting()));
        Map<String, Integer> uses = new HashMap<>();
        Map<TimedFlight, String> names = new HashMap<>();
        flights.stream().sorted(TimedFlight.IN_ORDER).forEach(flight -> {
            String number = flight.source().flightNumber();
            String name = flight.source().carrier()
                    + number
                    + (legs.getOrDefault(number, 0L) > 1 ? "-" + flight.origin() : "");
            int use = uses.merge(name, 1, Integer::sum);
            names.put(flight, use == 1 ? name : name + "-" + use);
        });
        return names;
    }
}
