package io.tailswap.internal.model.plan;

import io.tailswap.internal.model.rules.PositionTally;
import io.tailswap.internal.model.rules.RuleSet;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Flight;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a plan amounts to if the day goes exactly as planned.
 *
 * @param delay the sum of the planned delays, in minutes
 * @param leftBehind the passengers who have no seat on their flight's new aircraft. With itineraries they are rebooked or
 *     given up instead.
 * @param extraFlights the added flights that carry passengers. The others are the ferries.
 * @param passengers null unless the scenario has itineraries
 * @param crews null unless it has crews
 */
public record PlanFigures(
        double cost,
        int exchanges,
        int delay,
        int cancellations,
        int ferries,
        int leftBehind,
        int extraFlights,
        @Nullable PassengerFigures passengers,
        @Nullable CrewFigures crews)
        implements Serializable {

    /** The figures of a day without itineraries or crews. */
    public PlanFigures(double cost, int exchanges, int delay, int cancellations, int ferries, int leftBehind) {
        this(cost, exchanges, delay, cancellations, ferries, leftBehind, 0, null, null);
    }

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
        CrewFigures crews = schedule.scenario().hasCrews() ? new CrewDay(schedule, plan).figures() : null;
        cost += crews == null ? 0 : crews.cost();
        if (!schedule.scenario().hasItineraries()) {
            return new PlanFigures(cost, exchanges, delay, cancellations, ferries.size(), leftBehind, 0, null, crews);
        }
        PassengerFigures passengers = new PassengerDay(schedule, plan).figures();
        cost += passengers.cost() + rules.settledCost() + costOfEndPositions(schedule, plan);
        int extra = (int) ferries.stream()
                .filter(added -> plan.isExtraFlight(added.flight()))
                .count();
        return new PlanFigures(
                cost, exchanges, delay, cancellations, ferries.size() - extra, 0, extra, passengers, crews);
    }

    /** What the scenario's own end positions cost, if it lists any. */
    public static double costOfEndPositions(Schedule schedule, Plan plan) {
        PositionTally tally = schedule.rules().endPositions().newTally();
        List<Aircraft> fleet = schedule.scenario().fleet();
        for (int aircraft = 0; aircraft < fleet.size(); aircraft++) {
            tally.place(
                    aircraft,
                    schedule.airportNumber(
                            plan.endAirport(schedule, fleet.get(aircraft).name())));
        }
        return tally.cost();
    }
}
