package io.tailswap.internal.files.field;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How the text of a cell or a key becomes a value, and back.
 *
 * @param description the values allowed, for the manual and for error messages
 * @param plain turns a value into the string or number that is written for it
 */
public record ValueType<T>(Class<T> type, String description, Parser<T> parser, Function<T, Object> plain) {
    /** The newest version of the scenario and plans formats. */
    public static final int NEWEST_FORMAT = 1;

    public static final ValueType<String> TEXT = new ValueType<>(String.class, "text", ValueType::line, text -> text);
    public static final ValueType<Instant> TIME = new ValueType<>(Instant.class, "a time", Times::parse, Times::format);
    public static final ValueType<LocalDate> DATE =
            new ValueType<>(LocalDate.class, "a date", Dates::dateOf, LocalDate::toString);
    public static final ValueType<ZoneId> ZONE =
            new ValueType<>(ZoneId.class, "a time zone", (text, notation) -> zoneNamed(text), ZoneId::getId);
    public static final ValueType<Integer> FORMAT = format(NEWEST_FORMAT);
    public static final ValueType<Boolean> TRUTH =
            new ValueType<>(Boolean.class, "true or false", (text, notation) -> truth(text), truth -> truth);

    private static final Pattern HOURS_AND_MINUTES = Pattern.compile("(\\d\\d?):([0-5]\\d)(?::00)?");
    private static final Set<String> SPREADSHEET_ERRORS =
            Set.of("#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!", "#NULL!");

    /** Reads text that is stripped and not empty. */
    @FunctionalInterface
    public interface Parser<T> {
        /** Reads a value in the notation of its file. */
        T parse(String text, Notation notation) throws BadValueException;
    }

    /** The version number of a stored format. A version above {@code newest} is an error. */
    public static ValueType<Integer> format(int newest) {
        Parser<Integer> parser = (text, notation) -> formatVersion(text, notation, newest);
        return new ValueType<>(Integer.class, String.valueOf(newest), parser, version -> version);
    }

    /** A whole number in a closed range. */
    public static ValueType<Integer> whole(int least, int most) {
        String description = "a whole number from " + least + " to " + most;
        Parser<Integer> parser = (text, notation) -> {
            double value = Numbers.parse(text, notation, true, description);
            if (value != Math.rint(value)) {
                throw new BadValueException("is not a whole number", "Give " + description + ".");
            }
            return (int) inRange(value, least, most, description);
        };
        return new ValueType<>(Integer.class, description, parser, value -> value);
    }

    /** Whole minutes in a closed range, which may also be written as hours and minutes, like 1:30. */
    public static ValueType<Integer> minutes(int least, int most) {
        ValueType<Integer> whole = whole(least, most);
        Parser<Integer> parser = (text, notation) -> {
            Matcher parts = HOURS_AND_MINUTES.matcher(text);
            return parts.matches()
                    ? (int) inRange(
                            60 * Integer.parseInt(parts.group(1)) + Integer.parseInt(parts.group(2)),
                            least,
                            most,
                            whole.description())
                    : whole.parser().parse(text, notation);
        };
        return new ValueType<>(Integer.class, whole.description() + ", or hours:minutes", parser, value -> value);
    }

    /** A number in a closed range. */
    public static ValueType<Double> number(double least, double most) {
        String description = "a number from " + digits(least) + " to " + digits(most);
        Parser<Double> parser = (text, notation) ->
                inRange(Numbers.parse(text, notation, false, description), least, most, description);
        return new ValueType<>(Double.class, description, parser, ValueType::wholeIfPossible);
    }

    /** One of a few words, in any spelling that {@link Spelling#fold} allows. */
    public static ValueType<String> word(List<String> words) {
        String description = "one of " + String.join(", ", words);
        Parser<String> parser = (text, notation) -> {
            String word = Spelling.fold(text).toLowerCase(Locale.ROOT);
            if (!words.contains(word)) {
                throw new BadValueException("is not known", Spelling.suggest(word, words, "Give " + description + "."));
            }
            return word;
        };
        return new ValueType<>(String.class, description, parser, word -> word);
    }

    /** One of an enum's constants, by its name in lower case. */
    public static <E extends Enum<E>> ValueType<E> choice(Class<E> type) {
        Function<E, String> spelling = constant -> constant.name().toLowerCase(Locale.ROOT);
        ValueType<String> word =
                word(Stream.of(type.getEnumConstants()).map(spelling).toList());
        Parser<E> parser = (text, notation) -> Enum.valueOf(
                type, word.parser().parse(Spelling.canonical(text), notation).toUpperCase(Locale.ROOT));
        return new ValueType<>(type, word.description(), parser, spelling::apply);
    }

    /** The shortest digits that read back as this finite number, with no exponent, in every locale. */
    public static String digits(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    private static Object wholeIfPossible(Double value) {
        if (value == Math.rint(value)) {
            return value.longValue();
        }
        return value;
    }

    private static double inRange(double value, double least, double most, String description)
            throws BadValueException {
        if (value < least || value > most) {
            String fault = value < 0 && least >= 0 ? "is negative" : "is out of range";
            throw new BadValueException(fault, "Give " + description + ".");
        }
        return value;
    }

    private static String line(String text, Notation notation) throws BadValueException {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isISOControl(text.charAt(i))) {
                throw new BadValueException("holds a line break or control character", "Is a closing quote missing?");
            }
        }
        if (text.startsWith("#") && SPREADSHEET_ERRORS.contains(text)) {
            throw new BadValueException("is a spreadsheet's error", "Correct the formula.");
        }
        return text;
    }

    private static Boolean truth(String text) throws BadValueException {
        return switch (Spelling.fold(text).toLowerCase(Locale.ROOT)) {
            case "true", "yes", "y", "1", "1.0", "1.00", "ja", "oui", "t", "x", "wahr", "vrai" -> true;
            case "false", "no", "n", "0", "0.0", "0.00", "nein", "non", "f", "falsch", "faux" -> false;
            default -> throw new BadValueException("is neither true nor false", "Give true or false.");
        };
    }

    private static Integer formatVersion(String text, Notation notation, int newest) throws BadValueException {
        int version = whole(1, Integer.MAX_VALUE).parser().parse(text, notation);
        if (version > newest) {
            throw new BadValueException(
                    "is newer than this Tailswap, which reads format " + newest, "Upgrade Tailswap.");
        }
        return version;
    }

    private static ZoneId zoneNamed(String text) throws BadValueException {
        try {
            return ZoneId.of(text);
        } catch (DateTimeException unknown) {
            Set<String> zones = new TreeSet<>(ZoneId.getAvailableZoneIds());
            Optional<String> inOtherCase =
                    zones.stream().filter(Spelling.fold(text)::equalsIgnoreCase).findFirst();
            String advice = Spelling.suggest(text, zones, "Give a name such as Europe/London or UTC.");
            return ZoneId.of(inOtherCase.orElseThrow(() -> new BadValueException("is not a time zone", advice)));
        }
    }
}
