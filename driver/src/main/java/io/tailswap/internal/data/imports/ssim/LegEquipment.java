package io.tailswap.internal.data.imports.ssim;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a leg record says of its aircraft and load.
 *
 * @param type IATA's code. If another airline provides the aircraft, that airline is added, as in E75-XA.
 * @param seats for sale: 0 on a flight that carries no passengers, and empty if the record does not say
 * @param onward the flight that the aircraft flies next, or "" if the record does not say
 * @param laysOver whether the aircraft waits a day or more for that flight
 */
record LegEquipment(Kind kind, String type, OptionalInt seats, String onward, boolean laysOver) {
    private static final Pattern TYPE = Pattern.compile("[A-Z0-9]{3}");
    private static final Pattern CABIN = Pattern.compile("(?:^|[A-Z])0*(\\d{1,4})");

    /** In a configuration, the cabins are followed by pallets, containers or the name of the version. */
    private static final Pattern AFTER_CABINS = Pattern.compile("PP|LL|VV");

    private static final Set<String> SURFACE_TYPES =
            Set.of("BUS", "HOV", "LCH", "LMO", "RFS", "ICE", "TGV", "TRN", "TRS");
    private static final Set<String> SURFACE_SERVICES = Set.of("U", "V");

    /** Cargo, mail, positioning, test and training flights. */
    private static final Set<String> EMPTY_SERVICES = Set.of("A", "F", "H", "M", "P", "T", "K");

    private static final Set<String> CODE_SHARES = Set.of("L", "Z");

    private static final Set<String> WET_LEASES = Set.of("S", "X");

    /** In place of the aircraft's owner, it says that a segment record names the owner. */
    private static final String NAMED_ELSEWHERE = "X";

    /** Whether the record is a flight that the carrier itself operates. */
    enum Kind {
        FLOWN(""),
        SURFACE("a trip by road, rail or water"),
        CODE_SHARE("a code share that another airline flies");

        private final String reasonToDrop;

        Kind(String reasonToDrop) {
            this.reasonToDrop = reasonToDrop;
        }

        /** Reads nothing that could be malformed. */
        static Kind of(FixedWidthRecord leg) {
            if (SURFACE_TYPES.contains(leg.text(73, 75)) || SURFACE_SERVICES.contains(leg.text(14, 14))) {
                return SURFACE;
            }
            return CODE_SHARES.contains(leg.text(149, 149)) ? CODE_SHARE : FLOWN;
        }

        String reasonToDrop() {
            return reasonToDrop;
        }
    }

    static LegEquipment of(FixedWidthRecord leg, SegmentData segments) {
        String type = leg.text(73, 75, TYPE, "an aircraft type such as 320");
        Kind kind = Kind.of(leg);
        return new LegEquipment(
                kind == Kind.FLOWN && segments.isOperatedByOtherThan(leg.text(3, 5)) ? Kind.CODE_SHARE : kind,
                lessor(leg, segments).map(airline -> type + "-" + airline).orElse(type),
                EMPTY_SERVICES.contains(leg.text(14, 14)) ? OptionalInt.of(0) : seats(leg, segments),
                leg.text(138, 144).isEmpty() ? "" : LegRecord.flight(leg, 138, 146),
                !Set.of("", "0").contains(leg.text(145, 145)));
    }

    /** The airline that provides the aircraft, unless that is the carrier itself. */
    private static Optional<String> lessor(FixedWidthRecord leg, SegmentData segments) {
        String owner = leg.text(129, 131);
        boolean isLeased = owner.equals(NAMED_ELSEWHERE) || WET_LEASES.contains(leg.text(149, 149));
        return Optional.of(owner)
                .filter(code -> !code.isEmpty() && !code.equals(NAMED_ELSEWHERE))
                .or(segments::operator)
                .or(() -> isLeased ? Optional.of("LEASED") : Optional.empty())
                .filter(airline -> !airline.equals(leg.text(3, 5)));
    }

    /** From the configuration, or else from the booking classes, which may have numbers too. */
    private static OptionalInt seats(FixedWidthRecord leg, SegmentData segments) {
        return Stream.of(Stream.of(leg.text(173, 192)), segments.cabins(), Stream.of(leg.text(76, 95)))
                .flatMap(cabins -> cabins)
                .flatMapToInt(cabins -> seatsIn(cabins).stream())
                .findFirst();
    }

    private static OptionalInt seatsIn(String cabins) {
        return CABIN.matcher(AFTER_CABINS.split(cabins, 2)[0])
                .results()
                .mapToInt(cabin -> Integer.parseInt(cabin.group(1)))
                .reduce(Integer::sum);
    }
}
