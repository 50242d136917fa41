package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.table.CsvWriter;
import io.tailswap.internal.model.plan.Assignment;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Staffing;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes plans.csv: a row for each plan and open flight, and for each ferry. */
public final class PlansWriter {
    private PlansWriter() {}

    /** Replaces the file atomically. Its folder must exist. */
    public static void write(Path file, Schedule schedule, List<NamedPlan> plans) {
        table(schedule, plans).writeTo(file);
    }

    public static CsvWriter table(Schedule schedule, List<NamedPlan> plans) {
        List<PlansTable.Row> rows = new ArrayList<>();
        for (NamedPlan plan : plans) {
            Map<String, Staffing> staffing = plan.plan().staffing(schedule);
            for (Flight flight : plan.plan().flights(schedule)) {
                Assignment assignment = plan.plan().assignmentOf(flight);
                rows.add(new PlansTable.Row(
                        plan,
                        flight,
                        assignment,
                        staffing.getOrDefault(flight.name(), Staffing.NONE),
                        schedule.scenario().timeZone()));
            }
        }
        return PlansTable.TABLE.write(rows);
    }
}
