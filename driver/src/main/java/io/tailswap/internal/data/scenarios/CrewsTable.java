package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.Spelling;
import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.files.table.Table;
import io.tailswap.internal.model.scenario.Crew;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Defines and reads crews.csv. */
final class CrewsTable {
    static final Field<Crew, String> NAME = Field.of(
                    "crew", ValueType.TEXT, Crew::name, "Its name, as in the column `crew` of flights.csv")
            .alsoCalled(FlightsTable.CREW_NAMES);
    static final Field<Crew, String> BASE = Field.of(
                    "base", ValueType.TEXT, Crew::base, "Its home airport, where a reserve waits")
            .alsoCalled("home_base", "crew_base", "domicile")
            .suspecting("base|home|domicil")
            .orDerived("where its first flight leaves");
    static final Field<Crew, Instant> REPORT = Field.of(
                    "report",
                    ValueType.TIME,
                    Crew::report,
                    "When its first duty begins. For a reserve, that is the start of its standby at the airport")
            .alsoCalled("report_time", "reporting_time", "check_in", "sign_on", "show_time", "duty_start")
            .suspecting("report|checkin|signon|signin|start")
            .orDerived("`crew.briefing` before its first flight");
    static final Field<Crew, Boolean> RESERVE = Field.of(
                    "reserve",
                    ValueType.TRUTH,
                    Crew::reserve,
                    "Whether it is a reserve, which costs `costs.reserve_crew` to call")
            .alsoCalled("standby", "is_reserve")
            .suspecting("reserve|standby")
            .orElse(false);
    static final Field<Crew, String> TYPES = Field.of(
                    "types",
                    ValueType.TEXT,
                    (Crew crew) -> FlightsTable.namesOrNull(crew.types()),
                    "The aircraft types that it may fly, separated by spaces")
            .alsoCalled("type", "fleet", "ratings", "qualifications")
            .suspecting("typ|fleet|rating|qualif")
            .withRealWords(FlightsTable.UNKNOWN_TYPE)
            .orDerived("those of its flights, or any if it has none");
    private static final Field<Crew, Boolean> MADE_UP = Field.of(
                    "made_up",
                    ValueType.TRUTH,
                    (Crew crew) -> crew.madeUp() ? true : null,
                    "Whether Tailswap made it up. Every run then says so")
            .orElse(false);

    static final Table<Crew> TABLE = new Table<>(
            "crews.csv",
            "The [crews](crews.md), each being the two pilots of a flight. Their flights are in flights.csv.",
            List.of(NAME, BASE, REPORT, RESERVE, TYPES, MADE_UP),
            List.of(NAME));

    private CrewsTable() {}

    /**
     * The crew of a complete row.
     *
     * @param base for a row that has none
     */
    static Crew crewOf(Entry row, String base, KnownNames types) {
        List<String> known =
                row.find(TYPES).map(text -> types.listedIn(text, row.place())).orElse(List.of());
        known.forEach(type -> types.warnOfUnknown(type, row.place(), "The crew can fly no aircraft by that name."));
        return new Crew(
                row.get(NAME),
                row.find(BASE).orElse(base),
                row.find(REPORT).orElse(null),
                row.get(RESERVE),
                known,
                row.get(MADE_UP));
    }

    /** The table, with each time of reporting on the clock of the airport where the crew starts, if times are local. */
    static Table<Crew> withTimesOf(List<Entry> flightRows) {
        Map<String, String> starts = new HashMap<>();
        for (Entry flight : FlightsTable.inOrder(flightRows)) {
            flight.find(FlightsTable.ORIGIN)
                    .ifPresent(origin -> FlightsTable.crewsOn(flight)
                            .forEach(crew -> starts.putIfAbsent(Spelling.fold(crew), origin)));
        }
        return TABLE.withTimes((row, time) ->
                row.find(NAME).map(name -> starts.get(Spelling.fold(name))).or(() -> row.find(BASE)));
    }
}
