package io.tailswap.internal.simulator;

import io.tailswap.internal.model.passengers.LegTimetable;
import io.tailswap.internal.model.plan.PassengerDay;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Schedule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A connection that a plan's passengers need, and how it fared on the simulated days.
 *
 * @param inbound the name of a flight or another service
 * @param slack the planned minutes beyond the least connecting time
 * @param chance the share of days on which it is missed
 * @param costOfMissing what that adds, if all else goes as planned
 */
public record ConnectionRisk(
        String inbound,
        String outbound,
        String airport,
        int passengers,
        int slack,
        double chance,
        double costOfMissing) {

    /** The connections of a plan that are ever missed, from the highest expected cost. The day must have itineraries. */
    public static List<ConnectionRisk> allOf(Schedule schedule, Plan plan, FlightOutcomes outcomes) {
        PassengerDay day = new PassengerDay(schedule, plan);
        PassengerPlan passengers = PassengerPlan.of(schedule, plan, day);
        PassengerRun run = new PassengerRun(schedule.rules().passengers(), passengers);
        LegTimetable timetable = day.timetable();
        List<ConnectionRisk> risks = new ArrayList<>();
        for (int number = 0; number < passengers.connections().length; number++) {
            PassengerPlan.Transfer transfer = passengers.connections()[number];
            double chance = outcomes.missedShare(passengers.legs().length, number);
            if (transfer.inbound() != PassengerPlan.NO_LEG && chance > 0) {
                risks.add(new ConnectionRisk(
                        day.nameOf(transfer.inbound()),
                        day.nameOf(transfer.outbound()),
                        schedule.scenario()
                                .airports()
                                .get(timetable.origin(transfer.outbound()))
                                .code(),
                        IntStream.of(transfer.parties())
                                .map(party -> passengers.parties()[party].passengers())
                                .sum(),
                        timetable.departure(transfer.outbound())
                                - timetable.arrival(transfer.inbound())
                                - transfer.minutes(),
                        chance,
                        run.costOfMissing(number)));
            }
        }
        risks.sort(Comparator.comparingDouble(risk -> -risk.chance() * risk.costOfMissing()));
        return risks;
    }
}
