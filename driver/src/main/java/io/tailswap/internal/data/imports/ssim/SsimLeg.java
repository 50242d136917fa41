package io.tailswap.internal.data.imports.ssim;

import io.tailswap.internal.model.scenario.Period;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;

/**
 * One leg on one date.
 *
 * @param flight the carrier, number and any suffix, such as {@code TS104}
 * @param sequence its place among the legs of that flight, from 1
 * @param line where the file gives it
 */
record SsimLeg(
        String carrier, String flight, int sequence, Stop departure, Stop arrival, LegEquipment equipment, int line) {
    static final Comparator<SsimLeg> BY_DEPARTURE =
            Comparator.comparing(SsimLeg::block).thenComparing(SsimLeg::flight);

    /** One end of a leg, with the airport's difference from UTC at that time. */
    record Stop(String airport, Instant time, ZoneOffset offset) {
        LocalDate localDate() {
            return LocalDate.ofInstant(time, offset);
        }
    }

    Period block() {
        return new Period(departure.time(), arrival.time());
    }

    /** Whether the aircraft of an earlier leg is of the right type, and here in time. */
    boolean canFollow(SsimLeg earlier, int turn) {
        return equipment.type().equals(earlier.equipment.type())
                && departure.airport().equals(earlier.arrival.airport())
                && minutesAfter(earlier) >= turn;
    }

    int minutesAfter(SsimLeg earlier) {
        return new Period(earlier.arrival.time(), departure.time()).minutes();
    }

    /** The leg's airports and line number, for the log. */
    String source() {
        return "%s to %s, line %s".formatted(departure.airport(), arrival.airport(), line);
    }
}
