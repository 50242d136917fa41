package io.tailswap.internal.data.imports.roadef;

import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A flight of flights.csv on one date.
 *
 * @param previous the number of the earlier leg of the same flight, or {@link #NO_PREVIOUS}
 * @param line its line in rotations.csv
 */
record RoadefLeg(
        String name,
        String origin,
        String destination,
        Period block,
        String previous,
        Vehicle vehicle,
        RoadefLine line) {

    static final String NO_PREVIOUS = "0";

    /** The flight's number, and the day of the month. */
    static final Pattern NAME = Pattern.compile("F(\\S+)/(\\d\\d)");

    /** The letter keeps a spreadsheet from taking the name for a date. */
    static String nameOf(String number, LocalDate date) {
        return String.format(Locale.ROOT, "F%s/%02d", number, date.getDayOfMonth());
    }

    String number() {
        return line.text(0);
    }

    /** The least time that the challenge allows on the ground before this leg. */
    int turnBefore() {
        return previous.equals(NO_PREVIOUS) ? vehicle.turn() : vehicle.transit();
    }

    Flight asFlight(int passengers) {
        return new Flight(name, origin, destination, block.from(), block.to(), vehicle.name(), passengers);
    }
}
