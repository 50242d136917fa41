package io.tailswap.internal.data.imports.bts;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The model, type and seat count of an aircraft.
 *
 * @param name the model as written in the fleet table
 * @param type the group of aircraft between which flights may be swapped
 */
record AircraftType(String name, String type, int seats) {
    /** At the default load factor, this gives the scenario format's default of 100 passengers. */
    static final int DEFAULT_SEATS = 125;

    static final AircraftType UNKNOWN = new AircraftType("unknown", "unknown", DEFAULT_SEATS);

    /** Boeing ends a model's name with the code of its first customer: a 737-7H4 is a 737-700. */
    private static final Pattern BOEING = Pattern.compile("(7\\d7-\\d)\\w\\w.*");

    /** Other makers end it with the engines or the range. */
    private static final Pattern SERIES = Pattern.compile("(A3\\d\\d|EMB-1\\d\\d|ERJ 1\\d0|DC-9-\\d\\d|ATR.[47]2).*");

    /** Typical seat counts for US cabins, by prefix of the type. The first match is used. */
    private static final List<List<String>> TYPICAL_SEATS =
            Stream.of("""
            717=115,737-2=115,737-5=120,737-8=160,737-9=175,737=137,747=380,757=185,767=220,777=280,787=250,\
            A318=115,A319=125,A320=150,A321=185,A330=280,DC-9-8=140,DC-9=115,MD-8=140,MD-9=150,\
            CL-600-2B=50,CL-600=70,CL600=80,EMB-120=30,EMB-135=40,EMB-145=50,ERJ 17=75,ERJ 19=100,\
            ATR=65,DHC-8=40,SAAB=34""".split(",")).map(pair -> List.of(pair.split("="))).toList();

    /** A maker's model name, as the FAA's register spells it. */
    static AircraftType registered(String name) {
        String upper = name.toUpperCase(Locale.ROOT);
        Matcher boeing = BOEING.matcher(upper);
        Matcher series = SERIES.matcher(upper);
        String type = boeing.matches() ? boeing.group(1) + "00" : series.matches() ? series.group(1) : name;
        return new AircraftType(name, type, typicalSeats(type));
    }

    /** A type of the user's own choosing, which is kept as it is. */
    static AircraftType ofType(String type) {
        return new AircraftType(type, type, typicalSeats(type));
    }

    AircraftType withSeats(int count) {
        return new AircraftType(name, type, count);
    }

    /** Whether its type or its name starts with this text, ignoring case. */
    boolean matches(String beginning) {
        return Stream.of(type, name).anyMatch(text -> text.regionMatches(true, 0, beginning, 0, beginning.length()));
    }

    private static int typicalSeats(String type) {
        return TYPICAL_SEATS.stream()
                .filter(pair -> type.toUpperCase(Locale.ROOT).startsWith(pair.get(0)))
                .mapToInt(pair -> Integer.parseInt(pair.get(1)))
                .findFirst()
                .orElse(DEFAULT_SEATS);
    }
}
