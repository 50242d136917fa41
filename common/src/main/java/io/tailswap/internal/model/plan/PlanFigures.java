package io.tailswap.internal.model.plan;

import io.tailswap.internal.model.scenario.Costs;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Schedule;

/**
 * What a plan amounts to if the day goes exactly as planned.
 *
 * @param delay the sum of the planned delays, in minutes
 */
public record PlanFigures(double cost, int exchanges, int delay, int cancellations) {

    public static PlanFigures of(Schedule schedule, Plan plan) {
        Costs costs = schedule.scenario().costs();
        double cost = 0;
        int exchanges = 0;
        int delay = 0;
        int cancellations = 0;
        for (Flight flight : schedule.openFlights()) {
            Assignment assignment = plan.get(schedule.indexOf(flight));
            if (assignment.cancelled()) {
                cost += costs.ofCancellation(flight.passengers());
                cancellations++;
            } else {
                cost += costs.ofPlannedDelay(assignment.delay(), flight.passengers());
                exchanges += assignment.exchanges(flight) ? 1 : 0;
                delay += assignment.delay();
            }
        }
        return new PlanFigures(cost, exchanges, delay, cancellations);
    }
}
