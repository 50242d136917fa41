package io.tailswap.internal.data.imports.ssim;

import io.tailswap.internal.files.field.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the records of type 4 add to one leg. Each gives one data element, which the manual identifies by a number. */
final class SegmentData {
    private static final String DUPLICATE_LEGS = "010";
    private static final String OPERATIONAL_LEG = "050";
    private static final String BOOKING_CLASSES = "106";
    private static final String CONFIGURATION = "108";
    private static final String AIRCRAFT_OWNER = "113";
    private static final String OPERATING_AIRLINE = "127";

    private static final Pattern FLIGHT = Pattern.compile("([A-Z0-9]{2}[A-Z]?) *0*(\\d{1,4}) ?([A-Z]?)");

    private final Map<String, List<String>> elements = new HashMap<>();

    /** The columns that a leg record and its segment records share: the flight, its variation and the leg's number. */
    static String keyOf(FixedWidthRecord record) {
        return Stream.of(record.text(2, 5), record.text(6, 9), record.text(10, 11), record.text(12, 13))
                .map(part -> part.replaceFirst("^0+", ""))
                .collect(Collectors.joining("/"));
    }

    void add(FixedWidthRecord segment) {
        String number = String.format(Locale.ROOT, "%3s", segment.text(31, 33)).replace(' ', '0');
        elements.computeIfAbsent(number, any -> new ArrayList<>()).add(segment.text(40, 194));
    }

    /** The other flights, such as TS7101, as which this leg is also sold. */
    Set<String> duplicates() {
        return flightsIn(DUPLICATE_LEGS).map(SegmentData::nameOf).collect(Collectors.toSet());
    }

    /** The flight that really operates this leg, if the leg is only its duplicate. */
    Optional<String> operationalFlight() {
        return flightsIn(OPERATIONAL_LEG).map(SegmentData::nameOf).findFirst();
    }

    /** Whether this leg is the duplicate of a flight that is not the carrier's. */
    boolean isOperatedByOtherThan(String carrier) {
        return flightsIn(OPERATIONAL_LEG).anyMatch(flight -> !flight.group(1).equals(carrier));
    }

    /** The code of the airline that provides the aircraft, or else its name. */
    Optional<String> operator() {
        return Stream.concat(texts(OPERATING_AIRLINE), texts(AIRCRAFT_OWNER))
                .flatMap(text -> Stream.of(text.split("/", -1)))
                .map(part -> Spelling.normalise(part).toUpperCase(Locale.ROOT))
                .filter(part -> !part.isEmpty())
                .findFirst();
    }

    /** The configuration and the booking classes, if they are too long for the leg record. */
    Stream<String> cabins() {
        return Stream.concat(texts(CONFIGURATION), texts(BOOKING_CLASSES));
    }

    private Stream<Matcher> flightsIn(String element) {
        return texts(element)
                .flatMap(text -> Stream.of(text.split("/", -1)))
                .map(designator -> FLIGHT.matcher(designator.strip()))
                .filter(Matcher::matches);
    }

    private Stream<String> texts(String element) {
        return elements.getOrDefault(element, List.of()).stream();
    }

    private static String nameOf(Matcher flight) {
        return flight.group(1) + flight.group(2) + flight.group(3);
    }
}
