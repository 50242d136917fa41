package io.tailswap.internal.console;

import com.fasterxml.jackson.databind.JsonNode;
import io.tailswap.internal.files.field.Spelling;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.recovery.report.ChartData;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The JSON object of a request. Each getter refuses a value that is missing or wrong, and says what is wanted. */
final class RequestBody {
    /** A time of day means its first occurrence from this long before now. */
    private static final Duration RECENT_PAST = Duration.ofHours(6);

    private static final Duration FARTHEST = Duration.ofDays(14);

    private final JsonNode json;
    private final Set<String> used = new HashSet<>();

    RequestBody(byte[] bytes) {
        try {
            json = ConsoleJson.MAPPER.readTree(bytes);
        } catch (IOException invalid) {
            throw RefusedException.badRequest("The body is not JSON. Send one object, in UTF-8.");
        }
        if (!json.isObject()) {
            throw RefusedException.badRequest("The body is no JSON object. Send one, such as {}.");
        }
    }

    boolean has(String key) {
        used.add(key);
        return json.hasNonNull(key);
    }

    String text(String key) {
        if (!has(key) || !json.get(key).isTextual() || json.get(key).asText().isBlank()) {
            throw RefusedException.badRequest(key + " is missing, or is no text. Give it.");
        }
        return json.get(key).asText();
    }

    int whole(String key, int least, int most) {
        if (!has(key)
                || !json.get(key).isInt()
                || json.get(key).asInt() < least
                || json.get(key).asInt() > most) {
            throw RefusedException.badRequest(
                    "%s is missing or out of range. Give a whole number from %s to %s.".formatted(key, least, most));
        }
        return json.get(key).asInt();
    }

    boolean truth(String key, boolean usual) {
        if (has(key) && !json.get(key).isBoolean()) {
            throw RefusedException.badRequest(key + " is neither true nor false. Give one of those.");
        }
        return has(key) ? json.get(key).asBoolean() : usual;
    }

    /** One of some names, which may be typed in another case. */
    String name(String key, Stream<String> names) {
        String typed = text(key).strip();
        List<String> known = names.toList();
        return known.stream()
                .filter(typed::equals)
                .findFirst()
                .or(() -> known.stream().filter(typed::equalsIgnoreCase).findFirst())
                .orElseThrow(() -> RefusedException.badRequest("The day has no %s %s. %s"
                        .formatted(key, Problems.quote(typed), Spelling.suggest(typed, known, "Check the name."))));
    }

    /** The end of something that begins at a time. */
    Instant end(String key, Schedule schedule, Instant start) {
        Instant end = time(key, schedule);
        if (!end.isAfter(start)) {
            throw RefusedException.badRequest(
                    "%s %s is not after the start. Give a later time, with its date if that is tomorrow."
                            .formatted(key, Problems.quote(text(key))));
        }
        return end;
    }

    /** Refuses any key that no getter has asked for, since it would be ignored. */
    void requireNothingElse() {
        json.fieldNames().forEachRemaining(key -> {
            if (!used.contains(key)) {
                throw RefusedException.badRequest("The key %s is not known here. %s"
                        .formatted(Problems.quote(key), Spelling.suggest(key, used, "Leave it out.")));
            }
        });
    }

    /** A time near now. */
    Instant time(String key, Schedule schedule) {
        Instant first = schedule.scenario().window().from().minus(RECENT_PAST);
        String text = text(key).strip();
        ZoneId zone = ChartData.zoneOf(schedule);
        try {
            Instant time;
            if (text.matches("\\d\\d?:\\d\\d")) {
                ZonedDateTime today =
                        first.atZone(zone).with(LocalTime.parse(text.length() == "hh:mm".length() ? text : "0" + text));
                time = (today.toInstant().isBefore(first) ? today.plusDays(1) : today).toInstant();
            } else {
                TemporalAccessor parsed = DateTimeFormatter.ISO_DATE_TIME.parseBest(
                        text.replace(' ', 'T'), ZonedDateTime::from, LocalDateTime::from);
                time = (parsed instanceof LocalDateTime local ? local.atZone(zone) : ZonedDateTime.from(parsed))
                        .toInstant()
                        .truncatedTo(ChronoUnit.MINUTES);
            }
            if (Duration.between(first, time).abs().compareTo(FARTHEST) > 0) {
                throw RefusedException.badRequest(
                        "%s %s is far from this day. Check its date.".formatted(key, Problems.quote(text)));
            }
            return time;
        } catch (DateTimeException invalid) {
            throw RefusedException.badRequest("%s %s is no time. Write it like 14:30, or 2026-05-04T14:30Z."
                    .formatted(key, Problems.quote(text)));
        }
    }
}
