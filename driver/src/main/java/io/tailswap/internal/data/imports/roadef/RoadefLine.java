package io.tailswap.internal.data.imports.roadef;

import io.tailswap.internal.data.imports.SourceText;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.model.scenario.Cabin;
import io.tailswap.internal.model.scenario.Haul;
import io.tailswap.internal.model.scenario.Period;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The fields of one line of an instance, counted from 0. A field that is missing or malformed is an error. */
record RoadefLine(Place place, List<String> fields) {
    private static final String END = "#";
    private static final Pattern CLOCK = Pattern.compile("([01]\\d|2[0-3]):([0-5]\\d)(?:\\+(\\d))?");
    static final DateTimeFormatter DATE =
            DateTimeFormatter.ofPattern("dd/MM/uu", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);

    /** The lines of a file before its closing mark, without comments and blank lines. */
    static List<RoadefLine> allOf(Path folder, String file) {
        return closedFile(folder, file).stream()
                .takeWhile(line -> !line.isEnd())
                .toList();
    }

    /** The lines between a file's closing mark and a second one. The challenge does not read them. */
    static List<RoadefLine> afterEnd(Path folder, String file) {
        return closedFile(folder, file).stream()
                .dropWhile(line -> !line.isEnd())
                .filter(line -> !line.isEnd())
                .toList();
    }

    private static List<RoadefLine> closedFile(Path folder, String file) {
        List<String> texts = SourceText.read(folder.resolve(file), file).lines().toList();
        List<RoadefLine> lines = new ArrayList<>();
        for (int i = 0; i < texts.size(); i++) {
            String text = texts.get(i).split("%", 2)[0].strip();
            if (!text.isEmpty()) {
                lines.add(new RoadefLine(new Place(file, i + 1), List.of(text.split("\\s+"))));
            }
        }
        int end = lines.stream().map(RoadefLine::fields).toList().indexOf(List.of(END));
        if (end < 0) {
            throw new InputException(new Problem(
                    file,
                    texts.size(),
                    "The file ends without the line \"#\" that closes every file of a ROADEF instance.",
                    "It is cut short, or of another format: copy it again."));
        }
        if (!lines.get(lines.size() - 1).isEnd()) {
            throw lines.get(end + 1).fault("This line follows the closing \"#\".", "Move the \"#\" to the end.");
        }
        return lines;
    }

    private boolean isEnd() {
        return fields.equals(List.of(END));
    }

    String text(int index) {
        if (index >= fields.size()) {
            throw fault(
                    "%s has too few fields.".formatted(Problems.quote(String.join(" ", fields))),
                    "Check that this is a file of the ROADEF 2009 challenge, with spaces between its fields.");
        }
        return fields.get(index);
    }

    int whole(int index, int least, int most) {
        String text = text(index);
        if (!text.matches("-?\\d{1,9}") || Integer.parseInt(text) < least || Integer.parseInt(text) > most) {
            throw malformed(index, "a whole number from %s to %s".formatted(least, most));
        }
        return Integer.parseInt(text);
    }

    double amount(int index) {
        if (!text(index).matches("\\d{1,9}(\\.\\d+)?")) {
            throw malformed(index, "an amount such as 1.25");
        }
        return Double.parseDouble(text(index));
    }

    Cabin cabin(int index) {
        return Cabin.ALL.stream()
                .filter(cabin -> cabin.letter().equals(text(index)))
                .findFirst()
                .orElseThrow(() -> malformed(index, "one of the cabins F, B and E"));
    }

    /** A route's type: domestic, continental or intercontinental. */
    Haul haul(int index) {
        return switch (text(index)) {
            case "D" -> Haul.SHORT;
            case "C" -> Haul.MEDIUM;
            case "I" -> Haul.LONG;
            default -> throw malformed(index, "one of the types D, C and I");
        };
    }

    LocalDate date(int index) {
        try {
            return LocalDate.parse(text(index), DATE);
        } catch (DateTimeException e) {
            throw malformed(index, "a date such as 31/01/06");
        }
    }

    /** The time since midnight, which is more than a day if the field ends in "+1". */
    Duration clock(int index) {
        Matcher clock = CLOCK.matcher(text(index));
        if (!clock.matches()) {
            throw malformed(index, "a time such as 06:30 or 00:15+1");
        }
        return Duration.ofDays(clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3)))
                .plusHours(Integer.parseInt(clock.group(1)))
                .plusMinutes(Integer.parseInt(clock.group(2)));
    }

    /** Four fields: a date and time, and a later date and time. */
    Period period(int index) {
        Period period = new Period(at(date(index), clock(index + 1)), at(date(index + 2), clock(index + 3)));
        if (period.minutes() <= 0) {
            throw fault(
                    "The period %s does not end after it starts."
                            .formatted(String.join(" ", fields.subList(index, index + 4))),
                    "Correct its dates.");
        }
        return period;
    }

    /** The groups of {@code size} fields that fill the line from {@code start}. The last may be short. */
    List<RoadefLine> groups(int start, int size) {
        int end = fields.get(fields.size() - 1).equals(END) ? fields.size() - 1 : fields.size();
        return IntStream.iterate(start, first -> first < end, first -> first + size)
                .mapToObj(first -> new RoadefLine(place, fields.subList(first, Math.min(end, first + size))))
                .toList();
    }

    /** The parts of a field that are joined by hyphens. */
    RoadefLine parts(int index) {
        return new RoadefLine(place, List.of(text(index).split("-", -1)));
    }

    /** Looks up a key of this line in the contents of another file. */
    <T> T find(String key, Map<String, T> known, String file) {
        T value = known.get(key);
        if (value == null) {
            throw fault(
                    "%s is not in %s.".formatted(Problems.quote(key), file),
                    "Check that both files are whole, and of one instance.");
        }
        return value;
    }

    /** Stores this line's value under a key. A duplicate key is an error. */
    <T> void define(String key, T value, Map<String, T> known) {
        if (known.putIfAbsent(key, value) != null) {
            throw fault(Problems.quote(key) + " is on an earlier line too.", "Remove one of the two.");
        }
    }

    InputException malformed(int index, String expected) {
        return fault("%s is not %s.".formatted(Problems.quote(text(index)), expected), "Correct it.");
    }

    InputException fault(String fault, String remedy) {
        return new InputException(new Problem(place.file(), place.line(), fault, remedy));
    }

    /** All airports of an instance share one clock, which is treated as UTC. */
    static Instant at(LocalDate date, Duration clock) {
        return date.atStartOfDay().toInstant(ZoneOffset.UTC).plus(clock);
    }
}
