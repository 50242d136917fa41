package io.tailswap.internal.model.plan;

import io.tailswap.internal.model.rules.RuleSet;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;

/**
 * What a plan amounts to if the day goes exactly as planned.
 *
 * @param delay the sum of the planned delays, in minutes
 */
public record PlanFigures(double cost, int exchanges, int delay, int cancellations) {

    public static PlanFigures of(Schedule schedule, Plan plan) {
        RuleSet rules = schedule.rules();
        double cost = 0;
        int exchanges = 0;
        int delay = 0;
        int cancellations = 0;
        for (Flight flight : schedule.openFlights()) {
            Assignment assignment = plan.assignmentOf(flight);
            if (assignment.cancelled()) {
                cost += rules.costOfCancelling(flight);
                cancellations++;
            } else {
                cost += rules.costOfDelay(flight, assignment.delay());
                exchanges += assignment.exchanges(flight) ? 1 : 0;
                delay += assignment.delay();
            }
        }
        return new PlanFigures(cost, exchanges, delay, cancellations);
    }
}
