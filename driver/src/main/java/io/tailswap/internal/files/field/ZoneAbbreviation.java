package io.tailswap.internal.files.field;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TimeZone;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The abbreviation of a time zone after a time, as in 08:05 EDT. Many zones share one, as China and Chicago share CST, so
 * it is read only against a zone that is already known.
 *
 * @param rest the text without the abbreviation
 * @param addedDays the number that follows it, as in 01:05 EDT+1, or else 0
 */
public record ZoneAbbreviation(String name, String rest, int addedDays) {
    /** {@link TimeOfDay} reads the words that are excluded here. */
    private static final Pattern AFTER_TIME = Pattern.compile(
            "(?i)(?<time>.*\\d\\d(?: ?[ap]\\.?m\\.?)?) +(?!(?:AM|PM|UTC|GMT)\\b)(?<name>[a-z]{2,5}|\\([a-z]{2,5}\\))"
                    + "(?<suffix> *\\(?(?<days>[+-]\\d)d?\\)?)?");

    private static final Set<String> UNIVERSAL = Set.of("UTC", "GMT");

    /** The abbreviation that ends a time, if there is one. */
    public static Optional<ZoneAbbreviation> in(String text) {
        if (text.indexOf(' ') < 0) {
            return Optional.empty();
        }
        Matcher parts = AFTER_TIME.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        return Optional.of(new ZoneAbbreviation(
                Spelling.normalise(parts.group("name")).toUpperCase(Locale.ROOT),
                parts.group("time") + Objects.toString(parts.group("suffix"), ""),
                Integer.parseInt(Objects.toString(parts.group("days"), "0"))));
    }

    /**
     * The time at which the zone's clocks show this reading under this abbreviation.
     *
     * @param clock the rest of the text, read as if it were in UTC
     */
    public Times.Reading resolve(Times.Reading clock, ZoneId zone) throws BadValueException {
        if (clock.hasOffset() || UNIVERSAL.contains(name)) {
            return new Times.Reading(clock.time(), clock.isRounded(), true);
        }
        LocalDateTime local = LocalDateTime.ofInstant(clock.time(), ZoneOffset.UTC);
        refuseDaysThatMatchOffset(local, zone);
        List<Instant> times = zone.getRules().getValidOffsets(local).stream()
                .map(local::toInstant)
                .toList();
        List<Instant> named = times.stream()
                .filter(time -> name.equalsIgnoreCase(usedAt(time, zone)))
                .toList();
        if (named.size() == 1) {
            return new Times.Reading(named.get(0), clock.isRounded(), true);
        }
        if (named.isEmpty() && !times.isEmpty() && !isForAllSeasons(zone)) {
            throw new BadValueException(
                    "is in %s, but its time zone, %s, uses %s then".formatted(name, zone, usedAt(times.get(0), zone)),
                    "Correct the time or the time_zone, or write an offset such as -04:00 instead of " + name + ".");
        }
        return new Times.Reading(local.toInstant(Times.onlyOffset(local, zone)), clock.isRounded(), true);
    }

    private void refuseDaysThatMatchOffset(LocalDateTime local, ZoneId zone) throws BadValueException {
        ZoneOffset offset = ZoneOffset.ofHours(addedDays);
        if (addedDays != 0 && zone.getRules().isValidOffset(local.minusDays(addedDays), offset)) {
            throw new BadValueException(
                    "ends in a number that could be days or the offset of " + name,
                    "Leave out the number. If it is days, give the time its full date.");
        }
    }

    /** True of ET. CET is also used all year, but in summer it may mean either offset. */
    private boolean isForAllSeasons(ZoneId zone) {
        return name.equals(zone.getDisplayName(TextStyle.SHORT, Locale.US)) && !name.equals(shortName(zone, false));
    }

    private static String usedAt(Instant time, ZoneId zone) {
        return shortName(zone, zone.getRules().isDaylightSavings(time));
    }

    private static String shortName(ZoneId zone, boolean inSummer) {
        return TimeZone.getTimeZone(zone).getDisplayName(inSummer, TimeZone.SHORT, Locale.US);
    }
}
