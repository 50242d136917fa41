package io.tailswap.internal.simulator;

import io.tailswap.internal.model.passengers.LegTimetable;
import io.tailswap.internal.model.passengers.Party;
import io.tailswap.internal.model.plan.BookingBreak;
import io.tailswap.internal.model.plan.PassengerDay;
import io.tailswap.internal.model.plan.PassengerFigures;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.rules.Seats;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Haul;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A plan's passengers as the simulation needs them. It holds numbers alone, so it is small to send.
 *
 * @param legs by {@link Plan#positionOf}; null for a cancelled flight
 * @param connections in order of time
 * @param fixedCost what does not depend on the day: passengers who are given up, downgrades, fees, and journeys that are over
 */
record PassengerPlan(
        @Nullable PlannedLeg[] legs,
        Travelling[] parties,
        Transfer[] connections,
        double fixedCost,
        int misconnected,
        int givenUp)
        implements Serializable {

    /** In place of the inbound leg, where passengers need only wait for a time. */
    static final int NO_LEG = -1;

    /**
     * A leg of the plan.
     *
     * @param number in the {@link LegTimetable}
     */
    record PlannedLeg(
            int number,
            int origin,
            int destination,
            Haul haul,
            int departure,
            int arrival,
            int[] seats,
            String aircraft)
            implements Serializable {}

    /**
     * A party that has a journey.
     *
     * @param hasMisconnected whether the plan has counted it as such already
     */
    record Travelling(int group, int passengers, int[] journey, boolean hasMisconnected) implements Serializable {}

    /**
     * A condition for boarding a leg, which some parties share.
     *
     * @param minutes the least time after the inbound leg's arrival, or the earliest departure if there is no such leg
     * @param parties their positions in {@link #parties()}, the first to be rebooked first
     */
    record Transfer(int inbound, int outbound, int minutes, int[] parties) implements Serializable {}

    static PassengerPlan of(Schedule schedule, Plan plan, PassengerDay day) {
        List<Party> parties = day.seating().parties().stream()
                .sorted(Comparator.comparing(Party::group, PassengerDay.PRIORITY))
                .toList();
        List<Party> travelling =
                parties.stream().filter(party -> !party.isGivenUp()).toList();
        LegTimetable timetable = day.timetable();
        double ofDelays = travelling.stream()
                .mapToDouble(party -> party.passengers()
                        * party.group()
                                .prices()
                                .ofDelay(timetable.arrivalOf(party.group(), party.journey())
                                        - party.group().due()))
                .sum();
        PassengerFigures figures = day.figures();
        return new PassengerPlan(
                plan.flights(schedule).stream()
                        .map(flight -> legOf(schedule, plan, day, flight))
                        .toArray(PlannedLeg[]::new),
                travelling.stream()
                        .map(party -> new Travelling(
                                party.group().number(),
                                party.passengers(),
                                party.journey(),
                                day.breakOf(party.group()) == BookingBreak.MISSED_CONNECTION))
                        .toArray(Travelling[]::new),
                transfersOf(timetable, travelling),
                figures.cost() - ofDelays + schedule.rules().settledCost(),
                figures.misconnected(),
                figures.givenUp());
    }

    private static @Nullable PlannedLeg legOf(Schedule schedule, Plan plan, PassengerDay day, Flight flight) {
        String tail = plan.assignmentOf(flight).aircraft();
        if (tail == null) {
            return null;
        }
        int leg = day.findLeg(flight.name()).orElseThrow();
        LegTimetable timetable = day.timetable();
        return new PlannedLeg(
                leg,
                timetable.origin(leg),
                timetable.destination(leg),
                timetable.rules().haulOf(flight.origin(), flight.destination(), flight.blockMinutes()),
                timetable.departure(leg),
                timetable.arrival(leg),
                schedule.rules().seatsOn(tail, flight, timetable.departure(leg)),
                tail);
    }

    private static Transfer[] transfersOf(LegTimetable timetable, List<Party> parties) {
        Map<List<Integer>, List<Integer>> sharers = new LinkedHashMap<>();
        for (int number = 0; number < parties.size(); number++) {
            Party party = parties.get(number);
            for (int i = 0; i < party.journey().length; i++) {
                int leg = Seats.legOf(party.journey()[i]);
                int inbound = i == 0 ? NO_LEG : Seats.legOf(party.journey()[i - 1]);
                int minutes = i == 0
                        ? timetable.readyFor(party.group(), party.journey(), 0)
                        : timetable.connection(party.group(), inbound, leg);
                // No flight leaves before it is scheduled to.
                if (i > 0
                        || (leg < timetable.rules().openFlights()
                                && minutes > timetable.rules().legs().get(leg).departure())) {
                    sharers.computeIfAbsent(List.of(inbound, leg, minutes), key -> new ArrayList<>())
                            .add(number);
                }
            }
        }
        return sharers.entrySet().stream()
                .map(shared -> new Transfer(
                        shared.getKey().get(0),
                        shared.getKey().get(1),
                        shared.getKey().get(2),
                        shared.getValue().stream().mapToInt(Integer::intValue).toArray()))
                .sorted(Comparator.comparingInt(transfer ->
                        transfer.inbound() == NO_LEG ? transfer.minutes() : timetable.arrival(transfer.inbound())))
                .toArray(Transfer[]::new);
    }
}
