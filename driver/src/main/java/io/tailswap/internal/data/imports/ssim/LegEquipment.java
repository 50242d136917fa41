package io.tailswap.internal.data.imports.ssim;

import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What a leg record says of its aircraft and load.
 *
 * @param seats for sale: 0 on a flight that carries no passengers, and empty if the record does not say
 * @param onward the flight that the aircraft flies next, or "" if the record does not say
 * @param laysOver whether the aircraft waits a day or more for that flight
 */
record LegEquipment(Kind kind, String type, OptionalInt seats, String onward, boolean laysOver) {
    private static final Pattern TYPE = Pattern.compile("[A-Z0-9]{3}");
    private static final Pattern CABIN = Pattern.compile("[A-Z](\\d{1,3})");

    /** In a configuration, the cabins are followed by pallets, containers or the name of the version. */
    private static final Pattern AFTER_CABINS = Pattern.compile("PP|LL|VV");

    private static final Set<String> SURFACE_TYPES = Set.of("BUS", "HOV", "LCH", "LMO", "RFS", "TRN", "TRS");
    private static final Set<String> SURFACE_SERVICES = Set.of("U", "V");

    /** Cargo, mail, positioning, test and training flights. */
    private static final Set<String> EMPTY_SERVICES = Set.of("A", "F", "H", "M", "P", "T", "K");

    private static final Set<String> CODE_SHARES = Set.of("L", "Z");

    /** Whether the record is a flight that the carrier itself operates. */
    enum Kind {
        FLOWN,
        SURFACE,
        CODE_SHARE
    }

    static LegEquipment of(FixedWidthRecord leg) {
        String type = leg.text(73, 75, TYPE, "an aircraft type such as 320");
        String service = leg.text(14, 14);
        Kind kind = CODE_SHARES.contains(leg.text(149, 149)) ? Kind.CODE_SHARE : Kind.FLOWN;
        return new LegEquipment(
                SURFACE_TYPES.contains(type) || SURFACE_SERVICES.contains(service) ? Kind.SURFACE : kind,
                type,
                EMPTY_SERVICES.contains(service) ? OptionalInt.of(0) : seats(leg),
                leg.text(138, 144).isEmpty() ? "" : LegRecord.flight(leg, 138, 146),
                !Set.of("", "0").contains(leg.text(145, 145)));
    }

    /** From the configuration, or else from the booking classes, which may have numbers too. */
    private static OptionalInt seats(FixedWidthRecord leg) {
        OptionalInt configured = seatsIn(leg.text(173, 192));
        return configured.isPresent() ? configured : seatsIn(leg.text(76, 95));
    }

    private static OptionalInt seatsIn(String cabins) {
        return CABIN.matcher(AFTER_CABINS.split(cabins, 2)[0])
                .results()
                .mapToInt(cabin -> Integer.parseInt(cabin.group(1)))
                .reduce(Integer::sum);
    }
}
