package io.tailswap.internal.files.field;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** The packaged table of the world's airports. The resource credits its sources. */
public final class AirportDirectory {
    private static final double EARTH_RADIUS_KM = 6371;
    private static final Pattern CODE = Pattern.compile("[A-Z]{3}|[A-Z][A-Z0-9]{3}");

    /** It is searched as text, because a scenario needs few of its lines. */
    private static final String TABLE = load();

    private static final Map<String, Optional<Site>> FOUND = new ConcurrentHashMap<>();

    private AirportDirectory() {}

    /** Where an airport is, in degrees. */
    public record Site(ZoneId zone, double latitude, double longitude) {
        /** The great-circle distance. */
        public double kilometresTo(Site other) {
            double here = Math.toRadians(latitude);
            double there = Math.toRadians(other.latitude);
            double cosine = Math.sin(here) * Math.sin(there)
                    + Math.cos(here) * Math.cos(there) * Math.cos(Math.toRadians(longitude - other.longitude));
            return EARTH_RADIUS_KM * Math.acos(Math.max(-1, Math.min(1, cosine)));
        }
    }

    /** The airport with this IATA or ICAO code, in any letter case. */
    public static Optional<Site> find(String code) {
        return FOUND.computeIfAbsent(code.toUpperCase(Locale.ROOT), AirportDirectory::search);
    }

    private static Optional<Site> search(String code) {
        int at = CODE.matcher(code).matches() ? TABLE.indexOf((code.length() == 3 ? "\n" : ",") + code + ",") : -1;
        if (at < 0) {
            return Optional.empty();
        }
        String[] cells = TABLE.substring(TABLE.lastIndexOf('\n', at) + 1, TABLE.indexOf('\n', at + 1))
                .split(",", -1);
        try {
            return Optional.of(
                    new Site(ZoneId.of(cells[2]), Double.parseDouble(cells[3]), Double.parseDouble(cells[4])));
        } catch (DateTimeException newerThanThisJava) {
            return Optional.empty();
        }
    }

    private static String load() {
        try (InputStream bytes = AirportDirectory.class.getResourceAsStream("airport-zones.csv")) {
            return new String(Objects.requireNonNull(bytes).readAllBytes(), StandardCharsets.US_ASCII);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
