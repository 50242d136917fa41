package io.tailswap.internal.data.imports.ssim;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A record of type 3: one leg of a flight, on every date of a period. */
final class LegRecord {
    private static final Pattern CARRIER = Pattern.compile("[A-Z0-9]{2,3}");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,4}");
    private static final Pattern SUFFIX = Pattern.compile("[A-Z]?");
    private static final Pattern AIRPORT = Pattern.compile("[A-Z]{3}");
    private static final Pattern DAY_VARIATION = Pattern.compile("[0-9A]?");
    private static final Duration DAY = Duration.ofDays(1);

    private final String carrier;
    private final String flight;
    private final String flightVariation;
    private final int sequence;
    private final OperatingDays writtenDays;
    private final OperatingDays days;
    private final End departure;
    private final End arrival;
    private final FixedWidthRecord record;
    private final SegmentData segments = new SegmentData();
    private final Duration block;

    /** Days from a date of operation to the departure. */
    private final int daysLater;

    /**
     * One end of the leg.
     *
     * @param utc the aircraft's time, counted from the UTC midnight that begins its date in the file's time mode
     * @param day the days since the flight's first leg left, if the record says
     */
    private record End(String airport, Duration utc, ZoneOffset offset, OptionalInt day) {
        static End of(FixedWidthRecord leg, int airportAt, int clockAt, int offsetAt, int dayAt, boolean isLocal) {
            String airport = leg.text(airportAt, airportAt + 2, AIRPORT, "an airport's code");
            ZoneOffset offset = leg.offset(offsetAt);
            String day = leg.text(dayAt, dayAt, DAY_VARIATION, "a date variation: blank, a digit or A");
            return new End(
                    airport,
                    leg.clock(clockAt).minusSeconds(isLocal ? offset.getTotalSeconds() : 0),
                    offset,
                    day.isEmpty() ? OptionalInt.empty() : OptionalInt.of(day.equals("A") ? -1 : Integer.parseInt(day)));
        }

        SsimLeg.Stop at(Instant time) {
            return new SsimLeg.Stop(airport, time, offset);
        }
    }

    /**
     * Parses a record, and throws if it is invalid.
     *
     * @param previous the leg record before it in the file
     */
    LegRecord(FixedWidthRecord leg, CarrierRecord schedule, @Nullable LegRecord previous) {
        record = leg;
        carrier = leg.text(3, 5);
        flight = flight(leg, 3, 2);
        flightVariation = flight + "/" + leg.text(128, 128) + leg.text(10, 11);
        sequence = Integer.parseInt(leg.text(12, 13, NUMBER, "a leg's sequence number"));
        writtenDays = OperatingDays.of(leg);
        departure = End.of(leg, 37, 44, 48, 193, schedule.isLocal());
        arrival = End.of(leg, 55, 58, 66, 194, schedule.isLocal());

        block = block(departure, arrival);

        // Each leg should have its own dates. If it repeats those of the previous leg, they refer to that leg's day.
        daysLater = previous != null
                        && previous.flightVariation.equals(flightVariation)
                        && previous.writtenDays.equals(writtenDays)
                ? previous.daysLater
                        + departure.day().orElse(0)
                        - previous.departure.day().orElse(0)
                : 0;
        days = writtenDays.within(schedule, departure.day().orElse(0) - daysLater);
        boolean isFlown = LegEquipment.of(leg, segments).kind() == LegEquipment.Kind.FLOWN;
        if (isFlown && (block.compareTo(Duration.ZERO) <= 0 || block.compareTo(DAY) > 0)) {
            throw leg.fault(
                    "%s takes %s minutes from %s to %s."
                            .formatted(flight, block.toMinutes(), departure.airport(), arrival.airport()),
                    "Check its times, their differences from UTC, and the date variation in columns 193 and 194.");
        }
    }

    /** A flight's name, from a carrier in three columns, a number in the next four, and a suffix elsewhere. */
    static String flight(FixedWidthRecord leg, int carrierAt, int suffixAt) {
        return leg.text(carrierAt, carrierAt + 2, CARRIER, "an airline's code")
                + Integer.parseInt(leg.text(carrierAt + 3, carrierAt + 6, NUMBER, "a flight number"))
                + leg.text(suffixAt, suffixAt, SUFFIX, "a flight's suffix");
    }

    /** See {@link SegmentData#keyOf}. */
    String key() {
        return SegmentData.keyOf(record);
    }

    /** It is empty until the leg's segment records, which follow it in the file, are added. */
    SegmentData segments() {
        return segments;
    }

    OperatingDays days() {
        return days;
    }

    /** The leg that leaves on this date, in the file's time mode, if there is one. */
    Optional<SsimLeg> on(LocalDate date) {
        if (!days.includes(date.minusDays(daysLater))) {
            return Optional.empty();
        }
        Instant leaves = date.atStartOfDay().toInstant(ZoneOffset.UTC).plus(departure.utc());
        return Optional.of(new SsimLeg(
                carrier,
                flight,
                sequence,
                departure.at(leaves),
                arrival.at(leaves.plus(block)),
                LegEquipment.of(record, segments),
                record.place().line()));
    }

    /** Without a date variation, the leg lands when the clock next shows its time of arrival. */
    private static Duration block(End departure, End arrival) {
        Duration byClock = arrival.utc().minus(departure.utc());
        return arrival.day().isPresent()
                ? byClock.plusDays(
                        (long) arrival.day().getAsInt() - departure.day().orElse(0))
                : Duration.ofMinutes(Math.floorMod(byClock.toMinutes(), DAY.toMinutes()));
    }
}
