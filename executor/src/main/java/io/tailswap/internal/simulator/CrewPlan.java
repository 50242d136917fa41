package io.tailswap.internal.simulator;

import io.tailswap.internal.model.plan.Boarding;
import io.tailswap.internal.model.plan.CrewDay;
import io.tailswap.internal.model.plan.PassengerDay;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.CrewRules;
import io.tailswap.internal.model.rules.RuleSet;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.DutyLimit;
import io.tailswap.internal.model.scenario.Flight;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A plan's crews as the simulation needs them. It holds numbers alone, so it is small to send. Legs are numbered by
 * {@link Plan#positionOf}.
 *
 * @param airports by crew, where it is before its first leg
 * @param landings by crew, when it gets there
 * @param cost of the plan's remedies for crews
 */
record CrewPlan(CrewedLeg[] legs, int[] airports, int[] landings, int duties, double cost) implements Serializable {
    /** In place of the duty of a leg whose crew the scenario does not know. */
    static final int UNKNOWN_CREW = -1;

    /** In place of the duty of a leg that needs a crew and has none. */
    static final int NO_CREW = -2;

    /**
     * A leg and the crews that it waits for.
     *
     * @param duty that of the crew that flies it, as in {@link CrewDay#duties()}
     * @param deadline the last arrival that needs no extension
     * @param cancellationCost of cancelling it on the day
     */
    record CrewedLeg(Awaited[] crews, int duty, int deadline, int extension, double cancellationCost)
            implements Serializable {}

    /**
     * A crew that a leg waits for.
     *
     * @param previous its leg before, or {@link Boarding#FIRST}
     * @param gap the minutes that it needs after its last arrival
     * @param airport where it must then be
     */
    record Awaited(int crew, int previous, int gap, int airport, boolean rides) implements Serializable {}

    /** @param passengers null on a day without itineraries */
    static CrewPlan of(Schedule schedule, Plan plan, @Nullable PassengerDay passengers) {
        CrewDay day = new CrewDay(schedule, plan);
        Map<String, List<Boarding>> awaited = day.awaited();
        List<CrewRules> crews = schedule.rules().crews();
        return new CrewPlan(
                plan.flights(schedule).stream()
                        .map(flight -> legOf(
                                crews,
                                day,
                                flight,
                                awaited.getOrDefault(flight.name(), List.of()),
                                costOfCancelling(schedule.rules(), plan, flight, passengers)))
                        .toArray(CrewedLeg[]::new),
                crews.stream().mapToInt(crew -> crew.start().airport()).toArray(),
                crews.stream().mapToInt(crew -> crew.start().landed()).toArray(),
                day.duties().size(),
                day.figures().cost());
    }

    private static CrewedLeg legOf(
            List<CrewRules> crews, CrewDay day, Flight flight, List<Boarding> boardings, double cancellationCost) {
        Awaited[] awaited = boardings.stream()
                .map(boarding -> new Awaited(
                        boarding.crew(),
                        boarding.previous(),
                        gapBefore(day, boarding),
                        crews.get(boarding.crew()).airportBefore(boarding.before(), boarding.leg()),
                        boarding.leg().rides()))
                .toArray(Awaited[]::new);
        int withoutDuty = flight.isFerry() || flight.staffing().hasCrew() ? NO_CREW : UNKNOWN_CREW;
        return boardings.stream()
                .filter(boarding ->
                        !boarding.leg().rides() && crews.get(boarding.crew()).isFitFor(boarding.leg()))
                .findFirst()
                .map(boarding -> new CrewedLeg(
                        awaited,
                        boarding.duty(),
                        crews.get(boarding.crew()).periodEnd(boarding.after(), boarding.leg()),
                        boarding.after().limit().extension(),
                        cancellationCost))
                .orElseGet(() -> new CrewedLeg(awaited, withoutDuty, Integer.MAX_VALUE, 0, cancellationCost));
    }

    /** A crew that is on its aircraft when the window starts arrives with it, whenever that is. */
    private static int gapBefore(CrewDay day, Boarding boarding) {
        int gap = day.gapBefore(boarding);
        return gap == 0
                        && boarding.previous() == Boarding.FIRST
                        && boarding.before().last() != null
                ? -DutyLimit.MINUTES_A_DAY
                : gap;
    }

    /** Its passengers count as given up. */
    private static double costOfCancelling(RuleSet rules, Plan plan, Flight flight, @Nullable PassengerDay passengers) {
        if (plan.assignmentOf(flight).cancelled()) {
            return 0;
        }
        double ofJourneys = passengers == null
                ? 0
                : passengers
                        .seating()
                        .partiesOn(passengers.findLeg(flight.name()).orElseThrow())
                        .stream()
                        .mapToDouble(party -> party.passengers()
                                * Math.max(0, party.group().prices().givenUp() - party.cost()))
                        .sum();
        return ofJourneys + (flight.isFerry() ? 0 : rules.costOfCancelling(flight));
    }
}
