package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.Notation;
import io.tailswap.internal.files.field.TimeSpan;
import io.tailswap.internal.files.field.Times;
import io.tailswap.internal.files.input.InputFile;
import io.tailswap.internal.files.input.TableSource;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.InputLimit;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.files.table.Table;
import io.tailswap.internal.files.table.YamlKeys;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.PrimaryDelay;
import io.tailswap.internal.model.scenario.RecoveryRules;
import io.tailswap.internal.model.scenario.Scenario;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a scenario's folder, and checks each file by itself and against the others. */
public final class ScenarioReader {
    private final Problems problems = new Problems();
    private final ScenarioFolder folder;
    private final List<YamlKeys> disruptions;
    private final List<Entry> flightRows;
    private final List<Entry> airportRows;
    private final KnownNames flownAirports;
    private final KnownNames flyingTails;
    private final boolean repairsRotations;
    private final boolean statesClocks;
    private final Conventions conventions;
    private final Notation notation;
    private final Entry settings;
    private final ZoneId zone;

    private final RestrictionOptions restrictions;
    private final Amendments amendments;

    /** Where the window starts without {@code --now}. */
    private final Optional<Instant> ownStart;

    /** Absent if no flight has a departure, which is an error of its own. */
    private final Optional<AmendmentKeys> amendmentKeys;

    private boolean isRepaired;

    private ScenarioReader(Path path, Amendments amendments, List<String> overrides) {
        folder = new ScenarioFolder(path, problems);
        // Settings that are not Unicode may name their own code page, so they get a first look.
        Charset codePage = folder.settings()
                .flatMap(file -> file.text(null, problems))
                .filter(InputFile.Text::isEncodingGuessed)
                .map(guessed -> InputKeys.read(yaml(folder, null, overrides, new Problems())))
                .map(Conventions::codePage)
                .orElse(null);
        YamlKeys yaml = yaml(folder, codePage, overrides, problems);
        Conventions stated = InputKeys.read(yaml);
        Place file = Place.of(SettingKeys.FILE);
        if (!yaml.read(List.of(SettingKeys.VERSION), file, Notation.of(stated)).isComplete()) {
            // The rest may be right by rules that this version does not know.
            problems.throwIfAnyError();
        }
        zone = stated.zone();
        Entry input = yaml.read(InputKeys.ALL, file, Notation.of(stated));
        repairsRotations = input.get(InputKeys.REPAIR_ROTATIONS);
        statesClocks = input.has(InputKeys.TIMES);
        airportRows = folder.rows(AirportsTable.TABLE, stated, KnownNames.keepingFirstSpelling(AirportsTable.CODE));
        Conventions given = stated.withAirportZones(AirportsTable.zones(airportRows));
        // Whichever of the settings and the flights has plain dates settles the order of day and month in the other.
        Optional<TimeSpan> span = yaml.span(given);
        flightRows = folder.rows(FlightsTable.TABLE, given.near(span.orElse(null)));
        flownAirports = KnownNames.unify(
                "airport", flightRows, List.of(FlightsTable.ORIGIN, FlightsTable.DESTINATION), problems);
        flyingTails = KnownNames.unify("aircraft", flightRows, List.of(FlightsTable.AIRCRAFT), problems);
        airportRows.forEach(row -> flownAirports.respell(row, AirportsTable.CODE));
        conventions = given.near(FlightsTable.span(flightRows)
                .map(departures -> new TimeSpan(departures.from(), departures.to()))
                .or(() -> span)
                .orElse(null));
        notation = yaml.notation(conventions);
        ownStart = yaml.read(List.of(SettingKeys.START), file, notation)
                .find(SettingKeys.START)
                .or(() -> FlightsTable.span(flightRows).map(Period::from));
        amendmentKeys =
                FlightsTable.span(flightRows).map(departures -> new AmendmentKeys(departures, notation, problems));
        Optional.ofNullable(amendments.now())
                .ifPresent(now -> amendmentKeys.ifPresent(keys -> keys.startWindow(now, yaml)));
        this.amendments = amendments;
        restrictions = new RestrictionOptions(amendments, problems);
        disruptions = yaml.takeList(DisruptionKeys.LIST);
        List<String> known = new ArrayList<>(List.of(DisruptionKeys.LIST));
        SettingKeys.ALL.forEach(key -> known.add(key.name()));
        InputKeys.ALL.forEach(key -> known.add(key.name()));
        yaml.allowOnly(known);
        settings = yaml.read(SettingKeys.ALL, file, notation);
    }

    private static YamlKeys yaml(
            ScenarioFolder folder, @Nullable Charset codePage, List<String> overrides, Problems problems) {
        YamlKeys yaml = new YamlKeys(problems);
        folder.settings().flatMap(file -> file.text(codePage, problems)).ifPresent(text -> {
            yaml.load(text);
            if (text.content().isBlank()) {
                problems.warn(
                        Place.of(text.name()),
                        "The file is empty, so it gives no disruptions, and every setting has its default.",
                        "If that is meant, write format: 1 in it.");
            }
        });
        overrides.forEach(yaml::override);
        return yaml;
    }

    /** Reads a scenario as it stands, or throws an {@link InputException} with all that is wrong. */
    public static LoadedScenario read(Path folder) {
        return read(folder, List.of());
    }

    /**
     * Reads a scenario with some keys of scenario.yaml replaced.
     *
     * @param overrides each {@code key=value}, with keys such as {@code costs.delay_minute} or {@code disruptions.0.ready}
     * @throws InputException with every problem found
     */
    public static LoadedScenario read(Path folder, List<String> overrides) {
        return read(folder, new Amendments(overrides, null, List.of()));
    }

    /** The same with all that a command line can change. */
    public static LoadedScenario read(Path folder, Amendments amendments) {
        ScenarioReader reader = new ScenarioReader(folder, amendments, amendments.overrides());
        Optional<Entry> proof = reader.statesClocks
                ? Optional.empty()
                : new BlockTimeCheck(reader.flightRows, reader.conventions, reader.problems).proofOfLocalTimes();
        if (proof.isEmpty()) {
            return reader.load();
        }
        String local = InputKeys.TIMES.name() + "=" + InputKeys.LOCAL;
        ScenarioReader again = new ScenarioReader(
                folder,
                amendments,
                Stream.concat(amendments.overrides().stream(), Stream.of(local)).toList());
        again.problems.warn(
                proof.get().place(),
                "The times look local to each airport, and this flight is impossible otherwise, so every table is read that way.",
                "Set input.times: local in scenario.yaml to confirm it.");
        return again.load();
    }

    private LoadedScenario load() {
        Optional<TableSource> source = folder.source(FlightsTable.TABLE);
        String file = source.map(TableSource::name).orElse(FlightsTable.TABLE.file());
        if (flightRows.isEmpty() && source.isPresent() && problems.hasNoErrors(file)) {
            problems.error(new Place(file, 1), "There are no flights.", "Add a row for each flight.");
        }
        FlightStatus.interpret(flightRows, problems);
        FlightStatus.expectArrivals(flightRows);
        LegNames.apply(flightRows, problems);
        boolean onRightClocks = new BlockTimeCheck(flightRows, conventions, problems).check();
        List<Entry> aircraftRows =
                AircraftTable.withoutPlaceholders(rowsOf(AircraftTable.withTimesOf(flightRows)), problems);
        KnownNames.unify(
                "type",
                Stream.concat(flightRows.stream(), aircraftRows.stream()).toList(),
                List.of(FlightsTable.TYPE),
                problems);
        RecoveryRules rules = SettingKeys.recovery(settings, problems);
        FleetTypes types = assignAircraft(aircraftRows, rules, file);
        BookingsReader bookings = new BookingsReader(this::rowsOf, settings, problems);
        bookings.replaceDefaultLoads(flightRows);
        folder.source(ItinerariesTable.TABLE).ifPresent(bookings::warnIfEmpty);
        Map<Flight, Place> flights = FlightsTable.read(flightRows, problems);
        TimetableCheck timetable = new TimetableCheck(flights, zone, problems);
        if (!repairsRotations) {
            timetable.checkRotations(flightRows);
        }
        timetable.checkSpellings("aircraft", flight -> List.of(flight.aircraft()));
        timetable.checkSpellings("airports", flight -> List.of(flight.origin(), flight.destination()));
        timetable.checkSpellings(
                "types", flight -> flight.hasAircraft() ? List.of(types.typeOf(flight.aircraft())) : List.of());
        timetable.checkPlaceholders();
        Scenario scenario = assemble(flights, aircraftRows, types, rules, bookings);
        if (flights.size() == flightRows.size()
                && isSchedulable(scenario)
                && problems.hasNoErrors(file)
                && settings.isComplete()) {
            if (problems.hasNoErrors()) {
                scenario =
                        UpdatedDay.of(scenario, amendments.updates(), amendments.now() != null, conventions, problems);
            }
            Schedule schedule = new Schedule(scenario);
            checkWindow(schedule);
            checkSize(schedule, file);
            if (onRightClocks) {
                timetable.checkBlockTimes(schedule);
            }
            ScheduleWarnings.report(schedule, flights, problems);
        }
        problems.throwIfAnyError();
        return new LoadedScenario(scenario, problems.warnings(), folder.checksums(), conventions);
    }

    /** The rows of a table, with airports and tails spelled as in flights.csv. Tables share the names of these columns. */
    private List<Entry> rowsOf(Table<?> table) {
        List<Field<?, String>> airports = List.of(
                FlightsTable.ORIGIN, FlightsTable.DESTINATION, AircraftTable.AIRPORT, AircraftTable.END_AIRPORT);
        Consumer<Entry> spellSparesAlike = KnownNames.keepingFirstSpelling(AircraftTable.NAME);
        return folder.rows(table, conventions, row -> {
            airports.forEach(column -> flownAirports.respell(row, column));
            flyingTails.respell(row, AircraftTable.NAME);
            spellSparesAlike.accept(row);
        });
    }

    /** Settles the aircraft, or the type, of each row of flights.csv. */
    private FleetTypes assignAircraft(List<Entry> aircraftRows, RecoveryRules rules, String file) {
        FleetTypes types = new FleetTypes(aircraftRows, flightRows, problems);
        types.setNeededTypes(flightRows);
        TailAssignment tails = new TailAssignment(flightRows, aircraftRows, types, problems);
        tails.dropCancelledFlights();
        if (repairsRotations && problems.hasNoErrors()) {
            tails.repair(airportRows, rules.minTurn());
            isRepaired = true;
        } else if (!repairsRotations
                && flightRows.stream().anyMatch(Entry::isComplete)
                && flightRows.stream().noneMatch(row -> row.has(FlightsTable.AIRCRAFT))
                && aircraftRows.stream().noneMatch(row -> row.has(AircraftTable.AIRPORT))) {
            flightRows.forEach(Entry::reject);
            problems.error(
                    new Place(file, 1),
                    "The column aircraft is missing or empty.",
                    "Give each flight its tail, or set input.repair_rotations: true to have rotations built.");
        }
        restrictions.lock(flightRows, names("flight", List.of(FlightsTable.NAME), Stream.empty()));
        return types;
    }

    private static boolean isSchedulable(Scenario scenario) {
        Set<String> flying = scenario.flights().stream().map(Flight::aircraft).collect(Collectors.toSet());
        return !flying.isEmpty()
                && scenario.fleet().stream().allMatch(tail -> tail.airport() != null || flying.contains(tail.name()));
    }

    /** The scenario that the sound parts of the input make, which is of use only if no error was found. */
    private Scenario assemble(
            Map<Flight, Place> flights,
            List<Entry> aircraftRows,
            FleetTypes types,
            RecoveryRules rules,
            BookingsReader bookings) {
        KnownNames flightNames = names("flight", List.of(FlightsTable.NAME), Stream.empty());
        KnownNames aircraft = names(
                "aircraft", List.of(FlightsTable.AIRCRAFT), KnownNames.in(aircraftRows, List.of(AircraftTable.NAME)));
        KnownNames airports = names(
                "airport",
                List.of(FlightsTable.ORIGIN, FlightsTable.DESTINATION),
                KnownNames.in(airportRows, List.of(AirportsTable.CODE)));
        AirportsTable.checkListed(airportRows, flights, problems);
        Period window = window(flights.keySet(), rules);
        CrewsReader crews = new CrewsReader(folder, conventions, settings, flightRows, problems);
        Function<Period, DisruptionReader> readerIn = period ->
                new DisruptionReader(period, rules.minTurn(), aircraft, airports, flightNames, crews.names(), problems);
        List<PrimaryDelay> primaryDelays = PrimaryDelaysTable.read(rowsOf(PrimaryDelaysTable.TABLE), airports);
        Scenario scenario = Scenario.builder(settings.find(SettingKeys.NAME).orElseGet(folder::name), window)
                .timeZone(zone)
                .recovery(rules)
                .costs(SettingKeys.costs(settings))
                .simulation(SettingKeys.simulation(settings, problems))
                .flights(flights.entrySet().stream()
                        .map(row -> FlightsTable.withinWindow(row.getKey(), row.getValue(), window, problems))
                        .toList())
                .fleet(types.complete(AircraftTable.read(
                        aircraftRows, repairsRotations && !isRepaired ? List.of() : flightRows, airports, problems)))
                .airports(AirportsTable.read(
                        airportRows,
                        KnownNames.in(flightRows, List.of(FlightsTable.ORIGIN, FlightsTable.DESTINATION)),
                        conventions,
                        rules.minTurn(),
                        problems))
                .routes(RoutesTable.read(rowsOf(RoutesTable.TABLE), airports))
                .primaryDelays(primaryDelays)
                .dayFactors(DayFactorsTable.read(rowsOf(DayFactorsTable.TABLE), primaryDelays, problems))
                .traffic(TrafficTable.read(rowsOf(TrafficTable.TABLE), airports, window, problems))
                .slots(new SlotsTable(flights.keySet(), window, conventions, problems)
                        .read(rowsOf(SlotsTable.TABLE), airports))
                .checks(MaintenanceTable.read(rowsOf(MaintenanceTable.TABLE), aircraft, airports, problems))
                .disruptions(disruptions(window, readerIn))
                .build();
        Map<String, Place> places = new HashMap<>();
        flights.forEach((flight, place) -> places.put(flight.name(), place));
        boolean allFlightsRead = !flights.isEmpty() && flights.size() == flightRows.size();
        return restrictions.ban(
                bookings.addTo(crews.addTo(scenario, airports), places, allFlightsRead, airports), aircraft, airports);
    }

    /** The scenario's own are read against its own start, so that {@code --now} does not restart a repair. */
    private List<Disruption> disruptions(Period window, Function<Period, DisruptionReader> readerIn) {
        DisruptionReader ofOwn = readerIn.apply(new Period(ownStart.orElse(window.from()), window.to()));
        DisruptionReader ofAdded = readerIn.apply(window);
        Stream<Disruption> added = amendments.disruptions().stream()
                .flatMap(option -> amendmentKeys.flatMap(keys -> keys.item(option, window)).stream())
                .flatMap(item -> ofAdded.read(item, notation).stream());
        Stream<Disruption> own = disruptions.stream().flatMap(item -> ofOwn.read(item, notation).stream());
        return Stream.concat(Stream.concat(own, added), FlightStatus.disruptions(flightRows, window, problems).stream())
                .toList();
    }

    private KnownNames names(String kind, List<Field<Flight, String>> columns, Stream<String> more) {
        // A row that could not be read may hold the name, or change how the legs and the added aircraft are named.
        boolean exhaustive = !flightRows.isEmpty()
                && (!repairsRotations || isRepaired)
                && flightRows.stream()
                        .allMatch(row -> row.isComplete()
                                || (row.has(FlightsTable.DEPARTURE)
                                        && columns.stream().allMatch(row::has)));
        return new KnownNames(kind, Stream.concat(KnownNames.in(flightRows, columns), more), exhaustive, problems);
    }

    private Period window(Set<Flight> flights, RecoveryRules rules) {
        Instant first = flights.stream()
                .map(Flight::departure)
                .min(Comparator.naturalOrder())
                .orElse(Instant.EPOCH);
        Instant last = flights.stream()
                .map(Flight::arrival)
                .max(Comparator.naturalOrder())
                .orElse(first);
        return settings.period(SettingKeys.START, SettingKeys.END, Period::new, problems)
                .orElse(new Period(
                        settings.find(SettingKeys.START).orElse(first),
                        settings.find(SettingKeys.END).orElse(last.plus(Duration.ofMinutes(rules.maxDelay())))));
    }

    private void checkSize(Schedule schedule, String flightsFile) {
        if (schedule.scenario().fleet().size() > InputLimit.AIRCRAFT.most()) {
            problems.error(Place.of(flightsFile), InputLimit.AIRCRAFT.fault(), "Recover one fleet at a time.");
        }
        RecoveryRules rules = schedule.scenario().recovery();
        long steps = rules.maxDelay() / rules.delayStep() + 1L;
        if (schedule.openFlights().size() * steps > InputLimit.DELAY_ARCS.most()
                && !schedule.scenario().hasItineraries()
                && !schedule.scenario().hasCrews()) {
            problems.error(
                    settings.placeOf(SettingKeys.MAX_DELAY),
                    InputLimit.DELAY_ARCS.fault(),
                    "%s open flights have %s steps each: raise recovery.delay_step, or lower recovery.max_delay."
                            .formatted(schedule.openFlights().size(), steps));
        }
    }

    private void checkWindow(Schedule schedule) {
        Period window = schedule.scenario().window();
        List<Flight> flights = schedule.scenario().flights();
        String subject = "The window from %s to %s"
                .formatted(Times.format(window.from(), zone), Times.format(window.to(), zone));
        if (schedule.openFlights().isEmpty()) {
            problems.error(
                    settings.placeOf(settings.has(SettingKeys.START) ? SettingKeys.START : SettingKeys.END),
                    subject + " holds no whole flight.",
                    "Flights leave from %s to %s: move the window, or leave it out."
                            .formatted(
                                    Times.format(flights.get(0).departure(), zone),
                                    Times.format(flights.get(flights.size() - 1).departure(), zone)));
        } else if (window.minutes() > SettingKeys.LONGEST_MINUTES) {
            problems.error(
                    settings.placeOf(SettingKeys.END),
                    subject + " is longer than "
                            + Duration.ofMinutes(SettingKeys.LONGEST_MINUTES).toDays() + " days.",
                    "Check the dates, or give a shorter window.");
        }
    }
}
