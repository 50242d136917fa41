package io.tailswap.internal.data.imports.roadef;

import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;

/**
 * A flight of flights.csv on one date.
 *
 * @param continues whether it is a later leg of a flight with several
 * @param line its line in rotations.csv
 */
record RoadefLeg(
        String name,
        String origin,
        String destination,
        Period block,
        boolean continues,
        Vehicle vehicle,
        RoadefLine line) {
    /** The least time that the challenge allows on the ground before this leg. */
    int turnBefore() {
        return continues ? vehicle.transit() : vehicle.turn();
    }

    Flight asFlight(int passengers) {
        return new Flight(name, origin, destination, block.from(), block.to(), vehicle.name(), passengers);
    }
}
