package io.tailswap.internal.model.rules;

import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;

/**
 * A flight with a crew on board. Airports are numbered in the scenario's order, and times are minutes from the window's start.
 *
 * @param rides whether the crew rides as passengers, and does not fly it
 */
public record CrewLeg(
        Flight flight, int origin, int destination, int departure, int arrival, String tail, boolean rides) {

    public static CrewLeg of(Schedule schedule, Flight flight, Period block, String tail, boolean rides) {
        Period window = schedule.scenario().window();
        return new CrewLeg(
                flight,
                schedule.airportNumber(flight.origin()),
                schedule.airportNumber(flight.destination()),
                window.minuteOf(block.from()),
                window.minuteOf(block.to()),
                tail,
                rides);
    }

    /** The same leg on an aircraft, leaving at a time. */
    public CrewLeg on(String aircraft, int time) {
        return new CrewLeg(flight, origin, destination, time, time + arrival - departure, aircraft, rides);
    }
}
