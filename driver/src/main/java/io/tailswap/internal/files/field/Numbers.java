package io.tailswap.internal.files.field;

import io.tailswap.internal.files.field.Conventions.DecimalMark;
import java.text.Normalizer;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** Numbers as people write them: with a decimal point or comma, and with or without thousands separators. */
final class Numbers {
    private static final Pattern WITH_POINT = spelling("\\.", ",");
    private static final Pattern WITH_COMMA = spelling(",", "\\.");
    private static final Pattern GROUPING = Pattern.compile("[ '’]");

    private static final Pattern FULL_WIDTH = Pattern.compile("[＋-９]+");

    /** Negative numbers as accounts show them: (3) and 3-. */
    private static final Pattern IN_ACCOUNTS = Pattern.compile("^\\(([\\d.,][^()]*)\\)$|^([\\d.,][^-]*)-$");

    private Numbers() {}

    /**
     * Reads a number.
     *
     * @param whole whether an integer is expected. If so, 1.000 may mean one thousand, so a decimal point is never
     *     assumed.
     * @param wanted describes the values allowed
     */
    static double parse(String text, Notation notation, boolean whole, String wanted) throws BadValueException {
        if (isDigits(text, 0, text.length())) {
            return Double.parseDouble(text);
        }
        Map<DecimalMark, Double> readings = readings(text);
        if (readings.isEmpty()) {
            throw new BadValueException(
                    whole ? "is not a whole number" : "is not a number", "Give " + wanted + ", with no unit.");
        }
        if (Set.copyOf(readings.values()).size() == 1) {
            return readings.values().iterator().next();
        }
        DecimalMark mark = notation.decimalMark().orElse(null);
        if (mark == null && !whole && text.contains(".") && notation.presumesPoint()) {
            mark = DecimalMark.POINT;
        }
        if (mark == null) {
            throw BadValueException.ambiguous(
                    "could have a decimal mark or a thousands separator", "input.decimal_mark", "point or comma");
        }
        return Objects.requireNonNull(readings.get(mark));
    }

    /** The value under each decimal mark for which the text is a valid number. */
    static Map<DecimalMark, Double> readings(String typed) {
        String narrow = FULL_WIDTH
                .matcher(typed)
                .replaceAll(wide -> Normalizer.normalize(wide.group(), Normalizer.Form.NFKC))
                .replace('−', '-');
        String text = IN_ACCOUNTS.matcher(narrow).replaceFirst("-$1$2");
        Map<DecimalMark, Double> readings = new EnumMap<>(DecimalMark.class);
        if (WITH_POINT.matcher(text).matches()) {
            readings.put(DecimalMark.POINT, valueOf(text.replace(",", "")));
        }
        if (WITH_COMMA.matcher(text).matches()) {
            readings.put(DecimalMark.COMMA, valueOf(text.replace(".", "").replace(',', '.')));
        }
        return readings;
    }

    static boolean isDigits(String text, int from, int to) {
        for (int i = from; i < to; i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return from < to;
    }

    private static double valueOf(String text) {
        return Double.parseDouble(GROUPING.matcher(text).replaceAll(""));
    }

    private static Pattern spelling(String decimal, String thousands) {
        String whole = "(?:\\d+|[1-9]\\d{0,2}(?:[ '’" + thousands + "]\\d{3}){1,5})";
        return Pattern.compile("[+-]?(?:" + whole + "(?:" + decimal + "\\d*)?|" + decimal + "\\d+)(?:[eE][+-]?\\d+)?");
    }
}
