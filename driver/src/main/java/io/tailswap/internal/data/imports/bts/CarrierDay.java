package io.tailswap.internal.data.imports.bts;

import io.tailswap.internal.data.imports.ImportLog;
import io.tailswap.internal.data.records.OnTimeRecord;
import io.tailswap.internal.data.scenarios.LegNames;
import io.tailswap.internal.data.scenarios.RotationRepair;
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
    /** A shorter turn comes from a tail swap, not from the timetable. */
    private static final int SHORTEST_TURN = 10;

    private static final int LONGEST_MIN_TURN = 40;
    private static final double SHARE_TOO_SHORT = 0.02;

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
        List<TimedFlight> inOrder =
                flights.stream().sorted(TimedFlight.IN_ORDER).toList();
        minTurn = Objects.requireNonNullElseGet(selection.minTurn(), () -> usualMinTurn(flights));
        names = LegNames.of(
                inOrder, flight -> flight.source().carrier() + flight.source().flightNumber(), TimedFlight::origin);
        List<RotationRepair.Line<TimedFlight>> lines =
                RotationRepair.linesOf(inOrder.stream().map(this::legOf).toList(), true);
        checkTypes(lines);
        int added = 0;
        for (RotationRepair.Line<TimedFlight> line : lines) {
            added += line.owner().isEmpty() ? 1 : 0;
            add(line, line.owner().orElse(RotationRepair.addedAircraft(added)));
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

    private void add(RotationRepair.Line<TimedFlight> line, String aircraft) {
        AircraftType model = modelOf(line);
        if (!selection.keeps(model)) {
            line.pieces().stream()
                    .flatMap(piece -> piece.flights().stream())
                    .forEach(flight -> note(flight, "traffic", "its aircraft is of another type", ", " + model.type()));
            return;
        }
        fleet.add(new Aircraft(aircraft, model.type(), null, null, 0));
        int passengers = (int) Math.round(selection.loadFactor() * model.seats());
        for (RotationRepair.Piece<TimedFlight> piece : line.pieces()) {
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

    private AircraftType modelOf(RotationRepair.Line<TimedFlight> line) {
        return selection.fleet().of(line.modelTail().orElse(null));
    }

    private void checkTypes(List<RotationRepair.Line<TimedFlight>> lines) {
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

    private RotationRepair.Leg<TimedFlight> legOf(TimedFlight flight) {
        String tail = flight.source().tail();
        return new RotationRepair.Leg<>(
                flight,
                flight.origin(),
                flight.destination(),
                new Period(flight.departure(), flight.arrival()),
                tail,
                tail == null ? null : selection.fleet().of(tail).type(),
                minTurn);
    }

    /** The carrier's minimum turn time: a multiple of 5 minutes that nearly all its scheduled turns reach. */
    static int usualMinTurn(List<TimedFlight> flights) {
        List<Integer> turns = new ArrayList<>();
        Map<String, TimedFlight> latest = new HashMap<>();
        for (TimedFlight flight : flights.stream().sorted(TimedFlight.IN_ORDER).toList()) {
            String tail = flight.source().tail();
            TimedFlight previous = tail == null ? null : latest.put(tail, flight);
            if (previous != null
                    && previous.destination().equals(flight.origin())
                    && previous.turnBefore(flight) >= SHORTEST_TURN) {
                turns.add(previous.turnBefore(flight));
            }
        }
        if (turns.isEmpty()) {
            return RecoveryRules.DEFAULTS.minTurn();
        }
        Collections.sort(turns);
        return Math.min(LONGEST_MIN_TURN, turns.get((int) (SHARE_TOO_SHORT * turns.size())) / 5 * 5);
    }
}
