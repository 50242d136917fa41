package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.field.BadValueException;
import io.tailswap.internal.files.field.Notation;
import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.model.plan.Leg;
import io.tailswap.internal.model.rules.FerryRoutes;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the rows of a plans file that add ferries. */
record FerryRows(Schedule schedule, Notation notation, Problems problems) {
    /** The ferry, if its row is sound. Its block time is the scenario's for the route. */
    Optional<Leg> read(Entry row) {
        String name = row.get(PlansTable.FLIGHT);
        if (!Stream.of(PlansTable.AIRCRAFT, PlansTable.ORIGIN, PlansTable.DESTINATION, PlansTable.DEPARTURE)
                .allMatch(row::has)) {
            return refuse(
                    row,
                    "The ferry %s is incomplete.".formatted(name),
                    "Give its aircraft, origin, destination and planned_departure.");
        }
        String origin = row.get(PlansTable.ORIGIN);
        String destination = row.get(PlansTable.DESTINATION);
        Optional<FerryRoutes.FerryRoute> route = schedule.rules().ferryRoutes().between(origin, destination);
        if (route.isEmpty()) {
            return refuse(
                    row,
                    "The scenario gives no time from %s to %s for the ferry %s."
                            .formatted(Problems.quote(origin), Problems.quote(destination), name),
                    "Check the airports, or add the route to routes.csv.");
        }
        String departure = row.get(PlansTable.DEPARTURE);
        int delay = row.get(PlansTable.DELAY);
        try {
            Instant due = ValueType.TIME.parser().parse(departure, notation).minus(Duration.ofMinutes(delay));
            if (Math.abs(schedule.scenario().window().timeOf(due)) > SettingKeys.LONGEST_MINUTES) {
                throw new BadValueException("is far from the window", "Check its date.");
            }
            Period block =
                    new Period(due, due.plus(Duration.ofMinutes(route.get().block())));
            return Optional.of(
                    new Leg(Flight.ferry(name, origin, destination, block, row.get(PlansTable.AIRCRAFT)), delay));
        } catch (BadValueException bad) {
            return refuse(
                    row, "planned_departure %s %s.".formatted(Problems.quote(departure), bad.fault()), bad.remedy());
        }
    }

    private Optional<Leg> refuse(Entry row, String fault, String remedy) {
        problems.error(row.place(), fault, remedy);
        return Optional.empty();
    }
}
