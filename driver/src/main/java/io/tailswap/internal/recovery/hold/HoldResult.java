package io.tailswap.internal.recovery.hold;

import io.tailswap.internal.improvement.holds.GoalStatus;
import io.tailswap.internal.improvement.holds.HoldSettings;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.search.SearchResult;
import io.tailswap.internal.model.plan.Assignment;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.simulator.FlightOutcomes;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A plan without and with gate holds, evaluated on sampled days that were not used to choose the holds.
 *
 * @param days at full detail: of {@code unheld}, and then of {@code held}
 */
public record HoldResult(
        Schedule schedule,
        HoldSettings settings,
        NamedPlan unheld,
        NamedPlan held,
        SearchResult search,
        Observations days) {

    HoldComparison compare(HoldMeasure measure) {
        return new HoldComparison(
                measure,
                measure.of(days.values()[0], settings.weights()),
                measure.of(days.values()[1], settings.weights()));
    }

    List<HoldComparison> comparisons() {
        return Stream.of(HoldMeasure.values()).map(this::compare).toList();
    }

    int replications() {
        return days.objective(0).length;
    }

    /** Empty if no goal was set. */
    Optional<GoalStatus> verdict() {
        return settings.goal().isPresent()
                ? Optional.of(compare(HoldMeasure.AIR_DELAY)
                        .reduction()
                        .against(settings.goal().getAsDouble()))
                : Optional.empty();
    }

    /** In order of planned departure. */
    List<HeldFlight> flights() {
        FlightOutcomes before = FlightOutcomes.of(days, 0);
        FlightOutcomes after = FlightOutcomes.of(days, 1);
        List<HeldFlight> flights = new ArrayList<>();
        for (Flight flight : schedule.openFlights()) {
            int index = schedule.indexOf(flight);
            Assignment planned = unheld.plan().assignmentOf(flight);
            int hold = held.plan().assignmentOf(flight).delay() - planned.delay();
            if (hold > 0) {
                ZoneId zone = schedule.airport(flight.origin()).timeZone();
                flights.add(new HeldFlight(
                        flight,
                        Objects.requireNonNull(planned.aircraft()),
                        flight.delayedBy(planned.delay()).from().atZone(zone),
                        hold,
                        before.meanArrivalDelay(index),
                        after.meanArrivalDelay(index)));
            }
        }
        flights.sort(Comparator.comparing(flight -> flight.planned().toInstant()));
        return flights;
    }
}
