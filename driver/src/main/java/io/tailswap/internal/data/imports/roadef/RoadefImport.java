package io.tailswap.internal.data.imports.roadef;

import io.tailswap.internal.data.imports.ImportLog;
import io.tailswap.internal.data.imports.Imported;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Groundings;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.ScenarioBuilder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns an instance of the ROADEF 2009 challenge (Palpant, Boudia, Robelin, Gabteni and Laburthe) into a scenario. */
public final class RoadefImport {
    /** The longest delay that can be given or asked for, in minutes: a week. */
    public static final int LONGEST_DELAY = 7 * 24 * 60;

    private static final String CONFIG = "config.csv";
    private static final List<String> FILES = Stream.of(
                    "config",
                    "flights",
                    "rotations",
                    "aircraft",
                    "airports",
                    "itineraries",
                    "position",
                    "alt_flights",
                    "alt_aircraft",
                    "alt_airports")
            .map(name -> name + ".csv")
            .toList();
    private static final String DROPPED = "dropped";
    private static final int CANCELLED = -1;
    static final int LARGEST_PARTY = 10_000;

    private static final Duration LONGEST_WINDOW = Duration.ofDays(14);

    private final Path folder;
    private final ImportLog log = new ImportLog();
    private final Period window;
    private final Capacities capacities;
    private final Map<String, Vehicle> vehicles;
    private final List<Vehicle> fleet;
    private final RoadefTimetable timetable;
    private final int minTurn;

    private RoadefImport(Path folder) {
        this.folder = folder;
        window = window(folder);
        capacities = new Capacities(folder);
        vehicles = Vehicle.readAll(folder, capacities);
        fleet = vehicles.values().stream().filter(Vehicle::isAircraft).toList();
        timetable = new RoadefTimetable(folder, vehicles, capacities);
        // The scenario has one minimum turn time, so use the largest that allows every turn of the schedule and the
        // challenge.
        minTurn = IntStream.concat(
                        timetable.shortestTurn().stream(), fleet.stream().mapToInt(Vehicle::turn))
                .min()
                .orElseThrow();
    }

    /**
     * Reads the folder of an instance.
     *
     * @param maxDelay the scenario's {@code max_delay}, if it is not to be chosen to suit the instance
     * @throws InputException at the first fault in it
     */
    public static Imported read(Path folder, OptionalInt maxDelay) {
        return read(folder, maxDelay, false);
    }

    /** The same, with passengers, buses, new flights and the challenge's costs if it is to be complete. */
    public static Imported read(Path folder, OptionalInt maxDelay, boolean complete) {
        if (!Files.exists(folder.resolve(CONFIG))) {
            throw new InputException(new Problem(
                    folder.toString(),
                    0,
                    "This is not a folder with a " + CONFIG + ".",
                    "Give the folder of one instance of the ROADEF 2009 challenge."));
        }
        return new RoadefImport(folder).imported(maxDelay, complete);
    }

    private Imported imported(OptionalInt maxDelay, boolean complete) {
        String name = Objects.toString(folder.toAbsolutePath().normalize().getFileName(), "roadef");
        ScenarioBuilder scenario = Scenario.builder(name, window)
                .flights(flights(complete))
                .fleet(fleet.stream().map(Vehicle::asAircraft).toList())
                .checks(fleet.stream()
                        .flatMap(aircraft -> Stream.ofNullable(aircraft.check()))
                        .toList());
        List<String> airports =
                scenario.build().airports().stream().map(Airport::code).toList();
        scenario.airports(airports.stream().map(this::airport).toList()).disruptions(disruptions(airports));
        Scenario whole = complete
                ? new CompleteInstance(folder, scenario.build(), capacities, fleet, timetable).scenario(maxDelay)
                : withPlainRules(scenario, maxDelay);
        FILES.forEach(file -> RoadefLine.afterEnd(folder, file)
                .forEach(line -> log.add(
                        "",
                        "ignored",
                        "a line of %s after the \"#\" that closes it".formatted(file),
                        "line " + line.place().line())));
        return new Imported(whole, log);
    }

    private Scenario withPlainRules(ScenarioBuilder scenario, OptionalInt maxDelay) {
        scenario.recovery(RoadefRecoveryRules.of(new Schedule(scenario.build()), minTurn, maxDelay));
        scenario.slots(HourlySlots.of(new Schedule(scenario.build()), capacities));
        EndPositions.compare(folder, fleet, timetable, log);
        return scenario.build();
    }

    private List<Flight> flights(boolean keepsBuses) {
        Map<String, Integer> passengers = new HashMap<>();
        for (RoadefLine itinerary : RoadefLine.allOf(folder, "itineraries.csv")) {
            int party = itinerary.whole(3, 0, LARGEST_PARTY);
            itinerary
                    .groups(4, 3)
                    .forEach(leg -> passengers.merge(timetable.legOf(leg).name(), party, Integer::sum));
        }
        timetable.unflown().forEach(number -> log.add("F" + number, DROPPED, "a flight that is in no rotation"));
        List<Flight> flights = new ArrayList<>();
        for (RoadefLeg leg : timetable.legs()) {
            if (leg.vehicle().isAircraft()) {
                flights.add(leg.asFlight(passengers.getOrDefault(leg.name(), 0)));
            } else if (!keepsBuses) {
                log.add(leg.name(), DROPPED, "a trip by bus", leg.vehicle().name());
            }
        }
        return flights;
    }

    /** The simulation has turn times per airport, so each airport gets those of the aircraft that depart from it. */
    private Airport airport(String code) {
        Airport usual = Airport.withDefaults(code, ZoneId.of("UTC"), minTurn);
        IntSummaryStatistics turns = timetable.legs().stream()
                .filter(leg -> leg.vehicle().isAircraft() && leg.origin().equals(code))
                .mapToInt(RoadefLeg::turnBefore)
                .summaryStatistics();
        Airport.Turn turn = turns.getCount() == 0
                ? usual.turn()
                : new Airport.Turn(
                        Math.round(10 * turns.getAverage()) / 10.0, usual.turn().sd(), turns.getMin());
        int runways = capacities.runways(code);
        return new Airport(
                code,
                usual.timeZone(),
                runways,
                runways,
                usual.taxiOut(),
                usual.taxiIn(),
                turn,
                turn,
                usual.traffic(),
                usual.repair());
    }

    private List<Disruption> disruptions(List<String> airports) {
        List<Disruption> disruptions = new ArrayList<>();
        for (RoadefLine line : RoadefLine.allOf(folder, "alt_flights.csv")) {
            RoadefLeg leg = timetable.legOf(line);
            int delay = line.whole(2, CANCELLED, LONGEST_DELAY);
            if (concernsAircraft(leg.vehicle(), leg.name())) {
                disruptions.add(
                        delay == CANCELLED
                                ? new Disruption.Cancellation(leg.name())
                                : new Disruption.Delay(leg.name(), delay));
            }
        }
        for (RoadefLine line : RoadefLine.allOf(folder, "alt_aircraft.csv")) {
            Vehicle vehicle = line.find(line.text(0), vehicles, Vehicle.FILE);
            Period outage = line.period(1);
            if (concernsAircraft(vehicle, "")) {
                disruptions.add(Groundings.until(vehicle.name(), outage.from(), outage.to(), minTurn));
            }
        }
        for (String airport : airports) {
            capacities
                    .closures(airport, window)
                    .forEach(shut -> disruptions.add(new Disruption.Closure(airport, shut)));
        }
        return disruptions;
    }

    /** Whether the vehicle is an aircraft. If it is a bus, logs that the disruption is ignored. */
    private boolean concernsAircraft(Vehicle vehicle, String flight) {
        if (!vehicle.isAircraft()) {
            log.add(flight, "ignored", "a disruption to a bus", vehicle.name());
        }
        return vehicle.isAircraft();
    }

    private static Period window(Path folder) {
        RoadefLine first = RoadefLine.allOf(folder, CONFIG).stream()
                .findFirst()
                .orElseThrow(() -> new InputException(
                        new Problem(CONFIG, 1, "The recovery window is missing.", "Copy the file again.")));
        Period window = first.period(0);
        if (window.minutes() > LONGEST_WINDOW.toMinutes()) {
            throw first.fault(
                    "The window is longer than %s days.".formatted(LONGEST_WINDOW.toDays()), "Correct its dates.");
        }
        return window;
    }
}
