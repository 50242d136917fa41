package io.tailswap.internal.model.plan;

import io.tailswap.internal.model.rules.RuleSet;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;
import java.io.Serializable;
import java.util.List;

/**
 * What a plan amounts to if the day goes exactly as planned.
 *
 * @param delay the sum of the planned delays, in minutes
 * @param leftBehind the passengers who have no seat on their flight's new aircraft
 */
public record PlanFigures(double cost, int exchanges, int delay, int cancellations, int ferries, int leftBehind)
        implements Serializable {

    public static PlanFigures of(Schedule schedule, Plan plan) {
        RuleSet rules = schedule.rules();
        double cost = 0;
        int exchanges = 0;
        int delay = 0;
        int cancellations = 0;
        int leftBehind = 0;
        for (Flight flight : schedule.openFlights()) {
            Assignment assignment = plan.assignmentOf(flight);
            String tail = assignment.aircraft();
            if (tail == null) {
                cost += rules.costOfCancelling(flight);
                cancellations++;
            } else {
                cost += rules.costOfDelay(flight, assignment.delay()) + rules.costOfAircraft(tail, flight);
                leftBehind += rules.fit().leftBehind(tail, flight);
                exchanges += assignment.exchanges(flight) ? 1 : 0;
                delay += assignment.delay();
            }
        }
        List<Leg> ferries = plan.ferries();
        for (Leg ferry : ferries) {
            cost += rules.costOfAircraft(ferry.flight().aircraft(), ferry.flight());
        }
        return new PlanFigures(cost, exchanges, delay, cancellations, ferries.size(), leftBehind);
    }
}
