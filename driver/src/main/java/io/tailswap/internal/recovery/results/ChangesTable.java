package io.tailswap.internal.recovery.results;

import io.tailswap.internal.files.output.Decimals;
import io.tailswap.internal.files.table.CsvWriter;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Staffing;
import io.tailswap.internal.recovery.report.Change;
import io.tailswap.internal.recovery.run.PlanResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** changes.csv: a row for each plan and flight that it changes. Times are local to the origin, with their offset. */
public final class ChangesTable {
    private static final int FORMAT = 1;
    private static final int CHANCE_DECIMALS = 3;

    private static final List<String> COLUMNS = List.of(
            "plan",
            "flight",
            "origin",
            "destination",
            "action",
            "from_aircraft",
            "to_aircraft",
            "scheduled_departure",
            "departure",
            "delay",
            "instruction",
            "format",
            "expected_departure",
            "ready_chance");

    /** Only on a day with crews. */
    private static final List<String> CREW_COLUMNS = List.of("from_crew", "to_crew", "deadheads");

    private ChangesTable() {}

    public static CsvWriter of(Schedule schedule, List<PlanResult> plans) {
        boolean hasCrews = schedule.scenario().hasCrews();
        CsvWriter table =
                new CsvWriter(Stream.concat(COLUMNS.stream(), hasCrews ? CREW_COLUMNS.stream() : Stream.empty())
                        .toList());
        for (PlanResult plan : plans) {
            for (Change change : Change.of(schedule, plan)) {
                Flight flight = change.flight();
                Change.Expectation expected = change.expectation();
                boolean flown = !change.assignment().cancelled();
                List<@Nullable Object> cells = new ArrayList<>(Arrays.asList(
                        plan.name(),
                        flight.name(),
                        flight.origin(),
                        flight.destination(),
                        change.action(),
                        flight.aircraft(),
                        change.assignment().aircraft(),
                        change.scheduled().toOffsetDateTime(),
                        flown ? change.departure().toOffsetDateTime() : null,
                        flown ? change.assignment().delay() : null,
                        change.instruction(),
                        FORMAT,
                        expected == null ? null : expected.departure().toOffsetDateTime(),
                        expected == null ? null : Decimals.rounded(expected.readyChance(), CHANCE_DECIMALS)));
                if (hasCrews) {
                    Staffing crews = !flown
                            ? Staffing.NONE
                            : change.crews() == null
                                    ? flight.staffing()
                                    : change.crews().after();
                    cells.addAll(List.of(flight.staffing().crew(), crews.crew(), String.join(" ", crews.riders())));
                }
                table.row(cells);
            }
        }
        return table;
    }
}
