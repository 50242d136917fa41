package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.table.CsvWriter;
import io.tailswap.internal.model.plan.Assignment;
import io.tailswap.internal.model.plan.KnockOnDelays;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Staffing;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes plans.csv: a row for each plan and open flight, and for each ferry. Under a plan in force, each plan also has the
 * rows of the past flights that were changed, so that it can come into force in its turn. */
public final class PlansWriter {
    private PlansWriter() {}

    /** Replaces the file atomically. Its folder must exist. */
    public static void write(Path file, Schedule schedule, List<NamedPlan> plans) {
        table(schedule, plans).writeTo(file);
    }

    public static CsvWriter table(Schedule schedule, List<NamedPlan> plans) {
        List<PlansTable.Row> rows = new ArrayList<>();
        List<Flight> changedInThePast = schedule.scenario().flights().stream()
                .filter(flight -> schedule.findOpen(flight.name()).isEmpty()
                        && !flight.arrival()
                                .isAfter(schedule.scenario().window().to())
                        && isChanged(flight))
                .toList();
        for (NamedPlan plan : plans) {
            Map<String, Staffing> staffing = plan.plan().staffing(schedule);
            Map<String, Integer> early = KnockOnDelays.needingEarlyRepair(schedule, plan.plan());
            for (Flight flight : changedInThePast) {
                rows.add(new PlansTable.Row(
                        plan,
                        flight,
                        Assignment.asScheduled(flight),
                        flight.staffing(),
                        null,
                        schedule.scenario().timeZone()));
            }
            for (Flight flight : plan.plan().flights(schedule)) {
                Assignment assignment = plan.plan().assignmentOf(flight);
                rows.add(new PlansTable.Row(
                        plan,
                        flight,
                        assignment,
                        staffing.getOrDefault(flight.name(), Staffing.NONE),
                        early.get(flight.name()),
                        schedule.scenario().timeZone()));
            }
        }
        return PlansTable.TABLE.write(rows);
    }

    private static boolean isChanged(Flight flight) {
        return flight.issuedDelay() > 0
                || flight.isAddedInForce()
                || !flight.aircraft().equals(flight.publishedAircraft())
                || !flight.staffing().equals(flight.publishedStaffing());
    }
}
