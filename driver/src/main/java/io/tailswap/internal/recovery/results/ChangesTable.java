package io.tailswap.internal.recovery.results;

import io.tailswap.internal.files.table.CsvWriter;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Schedule;
import io.tailswap.internal.recovery.report.Change;
import java.util.List;

/** changes.csv: a row for each plan and flight that it changes. Times are local to the origin, with their offset. */
final class ChangesTable {
    private static final int FORMAT = 1;

    private ChangesTable() {}

    static CsvWriter of(Schedule schedule, List<NamedPlan> plans) {
        CsvWriter table = new CsvWriter(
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
                "format");
        for (NamedPlan plan : plans) {
            for (Change change : Change.of(schedule, plan.plan())) {
                Flight flight = change.flight();
                boolean flown = !change.assignment().cancelled();
                table.row(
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
                        FORMAT);
            }
        }
        return table;
    }
}
