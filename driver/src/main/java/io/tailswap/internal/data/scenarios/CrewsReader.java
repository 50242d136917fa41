package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.field.Times;
import io.tailswap.internal.files.input.TableSource;
import io.tailswap.internal.files.problem.Cause;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Crew;
import io.tailswap.internal.model.scenario.Crews;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.Staffing;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Reads what a scenario says of crews, and checks it against the flights. */
final class CrewsReader {
    private static final Place CREWS = Place.of(CrewsTable.TABLE.file());

    /** A report that is this many minutes before the first flight has the wrong date, or belongs to another duty. */
    private static final int MOST_EARLY = 16 * 60;

    private final ScenarioFolder folder;
    private final Conventions conventions;
    private final Entry settings;
    private final Problems problems;
    private final List<Entry> flightRows;
    private final List<Entry> rows;
    private final KnownNames names;

    /** @param flightRows whose names are final */
    CrewsReader(
            ScenarioFolder folder, Conventions conventions, Entry settings, List<Entry> flightRows, Problems problems) {
        this.folder = folder;
        this.conventions = conventions;
        this.settings = settings;
        this.problems = problems;
        this.flightRows = flightRows;
        KnownNames flying = KnownNames.unify("crew", flightRows, List.of(FlightsTable.CREW), problems);
        rows = folder.rows(
                CrewsTable.withTimesOf(flightRows),
                conventions,
                KnownNames.keepingFirstSpelling(CrewsTable.NAME).andThen(row -> flying.respell(row, CrewsTable.NAME)));
        names = new KnownNames(
                "crew",
                rows.isEmpty()
                        ? KnownNames.in(flightRows, List.of(FlightsTable.CREW))
                        : KnownNames.in(rows, List.of(CrewsTable.NAME)),
                problems.hasNoErrors(CREWS.file()),
                rows.isEmpty() ? "flights.csv" : CREWS.file(),
                problems);
    }

    KnownNames names() {
        return names;
    }

    /** The scenario with its crews, if it has any and all is well. */
    Scenario addTo(Scenario scenario, KnownNames airports) {
        Crews terms = withLimits(SettingKeys.crewTerms(settings));
        Map<String, Staffing> staffing = new HashMap<>();
        flightRows.stream()
                .filter(Entry::isComplete)
                .forEach(row -> staffing.put(row.get(FlightsTable.NAME), staffingOf(row)));
        List<Flight> flights = scenario.flights().stream()
                .map(flight -> flight.withStaffing(staffing.getOrDefault(flight.name(), Staffing.NONE)))
                .toList();
        Map<String, List<Flight>> byCrew = new HashMap<>();
        flights.forEach(flight -> flight.staffing()
                .names()
                .forEach(crew ->
                        byCrew.computeIfAbsent(crew, name -> new ArrayList<>()).add(flight)));
        List<Crew> members = rows.isEmpty() ? derivedFrom(byCrew) : listed(byCrew, scenario, airports);
        if (members.isEmpty() || !problems.hasNoErrors()) {
            return scenario.toBuilder()
                    .crews(
                            DutyLimitsTable.SHIPPED.contains(terms.rulesName())
                                    ? terms.withRules(terms.rulesName(), List.of())
                                    : terms)
                    .build();
        }
        warnOfAssumptions(members, terms);
        return scenario.toBuilder()
                .flights(flights)
                .crews(terms.withMembers(members))
                .build();
    }

    private Crews withLimits(Crews terms) {
        Optional<TableSource> own = folder.source(DutyLimitsTable.TABLE);
        String name = settings.find(SettingKeys.CREW_RULES)
                .orElse(own.isPresent() ? DutyLimitsTable.TABLE.file() : terms.rulesName());
        String shipped = name.toLowerCase(Locale.ROOT);
        if (!name.equals(DutyLimitsTable.TABLE.file())) {
            own.ifPresent(file -> problems.warn(
                    Place.of(file.name()),
                    "The file is not used, since crew.rules is " + name + ".",
                    "Set that to duty_limits.csv to use it."));
        }
        if (DutyLimitsTable.SHIPPED.contains(shipped)) {
            return terms.withRules(shipped, DutyLimitsTable.shipped(shipped));
        }
        Optional<TableSource> source =
                own.filter(any -> name.equals(DutyLimitsTable.TABLE.file())).or(() -> folder.otherFile(name));
        if (source.isEmpty()) {
            problems.error(
                    settings.placeOf(SettingKeys.CREW_RULES),
                    "crew.rules %s is no table that can be read.".formatted(Problems.quote(name)),
                    "Give easa, faa, or the name of a file in the scenario's folder.");
            return terms;
        }
        return terms.withRules(
                DutyLimitsTable.TABLE.file(),
                DutyLimitsTable.read(
                        DutyLimitsTable.TABLE.read(source.get(), conventions, problems),
                        Place.of(source.get().name()),
                        problems));
    }

    private Staffing staffingOf(Entry row) {
        names.check(row, FlightsTable.CREW);
        List<String> riders = row.find(FlightsTable.DEADHEADS)
                .map(text -> names.listedIn(text, row.place()))
                .orElse(List.of());
        return staffingOf(row.find(FlightsTable.CREW).orElse(Staffing.NO_CREW), riders, names, row.place(), problems);
    }

    /** The crews on a flight, with an error for any rider that is unknown or also flies it. */
    static Staffing staffingOf(String crew, List<String> riders, KnownNames names, Place place, Problems problems) {
        riders.forEach(rider -> names.check(rider, place));
        if (riders.contains(crew)) {
            problems.error(
                    place,
                    "The crew %s both flies this flight and rides on it.".formatted(Problems.quote(crew)),
                    "Take it out of deadheads.",
                    Cause.recurring("flies and rides"));
        }
        return new Staffing(crew, riders);
    }

    private List<Crew> listed(Map<String, List<Flight>> byCrew, Scenario scenario, KnownNames airports) {
        KnownNames types = new KnownNames("type", scenario.fleet().stream().map(Aircraft::type), true, problems);
        List<Crew> members = new ArrayList<>();
        for (Entry row : rows) {
            airports.check(row, CrewsTable.BASE);
            if (row.isComplete()) {
                List<Flight> flights = byCrew.getOrDefault(row.get(CrewsTable.NAME), List.of());
                Crew crew = CrewsTable.crewOf(
                        row, flights.isEmpty() ? "" : flights.get(0).origin(), types);
                check(crew, flights, row.place(), scenario);
                members.add(crew);
            }
        }
        return members;
    }

    private void check(Crew crew, List<Flight> flights, Place place, Scenario scenario) {
        if (crew.base().isEmpty()) {
            problems.error(
                    place,
                    "The crew %s has no flight and no base.".formatted(crew.name()),
                    "Give the airport where it waits.",
                    Cause.recurring("no base"));
        }
        if (flights.isEmpty() && !crew.reserve()) {
            problems.warn(
                    place,
                    "The crew %s has no flight and is no reserve, so plans may use it at no charge for the call."
                            .formatted(crew.name()),
                    "Set reserve to true, or give it its flights in flights.csv.",
                    Cause.recurring("no flight"));
        }
        if (crew.types().isEmpty()
                && flights.isEmpty()
                && scenario.fleet().stream().map(Aircraft::type).distinct().count() > 1) {
            problems.warn(
                    place,
                    "The crew %s is taken to fly every type.".formatted(crew.name()),
                    "Give its types.",
                    Cause.recurring("no types"));
        }
        Instant report = crew.report();
        if (report != null) {
            Instant due = flights.isEmpty()
                    ? scenario.window().from()
                    : flights.get(0).departure();
            long early = Duration.between(report, due).toMinutes();
            if (Math.abs(early) > SettingKeys.LONGEST_MINUTES
                    || (!flights.isEmpty() && (early < 0 || early >= MOST_EARLY))) {
                problems.error(
                        place,
                        "The crew %s reports at %s, but %s at %s."
                                .formatted(
                                        crew.name(),
                                        Times.format(report, scenario.timeZone()),
                                        flights.isEmpty()
                                                ? "the window starts"
                                                : "its first flight, "
                                                        + flights.get(0).name() + ", leaves",
                                        Times.format(due, scenario.timeZone())),
                        "Check the date and the time zone. It must be the start of the duty that has its first flight in flights.csv.",
                        Cause.recurring("report"));
            }
        }
    }

    /** Without crews.csv, the column may be something else, such as a number of people. It is, if a crew would be in two places. */
    private List<Crew> derivedFrom(Map<String, List<Flight>> byCrew) {
        Map<String, List<Flight>> named = new TreeMap<>(byCrew);
        Optional<String> doubled = named.entrySet().stream()
                .filter(crew -> IntStream.range(1, crew.getValue().size())
                        .anyMatch(i -> crew.getValue()
                                .get(i)
                                .departure()
                                .isBefore(crew.getValue().get(i - 1).arrival())))
                .map(Map.Entry::getKey)
                .findFirst();
        if (doubled.isPresent() && !settings.has(SettingKeys.CREW_RULES)) {
            problems.warn(
                    Place.of(FlightsTable.TABLE.file()),
                    "The column crew is not used, since %s would be on two flights at once. No duty is checked."
                            .formatted(Problems.quote(doubled.get())),
                    "If it does name crews, add crews.csv or set crew.rules.");
            return List.of();
        }
        return named.entrySet().stream()
                .map(crew -> new Crew(crew.getKey(), crew.getValue().get(0).origin(), null, false, List.of(), false))
                .toList();
    }

    private void warnOfAssumptions(List<Crew> members, Crews terms) {
        if (!settings.has(SettingKeys.CREW_RULES) && DutyLimitsTable.SHIPPED.contains(terms.rulesName())) {
            problems.warn(
                    Place.of(SettingKeys.FILE),
                    "crew.rules is not given, so duties are held to " + terms.rulesName() + ".",
                    "Set it to easa, faa or your own table.");
        }
        if (members.stream().anyMatch(Crew::madeUp)) {
            problems.warn(
                    CREWS,
                    "The crews are made up, so the advice about them is only an illustration.",
                    "Give your own before you act on it.");
        }
        for (Entry row : flightRows) {
            if (row.isComplete() && !row.has(FlightsTable.CREW) && !row.get(FlightsTable.CANCELLED)) {
                problems.warn(
                        row.place(),
                        row.get(FlightsTable.NAME) + " has no crew, so no duty is checked for it.",
                        "Give it in the column crew.",
                        Cause.recurring("no crew"));
            }
        }
    }
}
