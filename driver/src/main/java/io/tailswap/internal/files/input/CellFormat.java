package io.tailswap.internal.files.input;

import io.tailswap.internal.files.field.SerialTimes;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A cell's number format. It turns the stored number into text that can be read in only one way. */
final class CellFormat {
    /** Spreadsheets keep 15 digits; any further ones are noise from binary fractions. */
    private static final MathContext DIGITS = new MathContext(15);

    /** Quoted and escaped text, the character after a mark of padding or filling, and colours and locales. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]{3,}]");

    private static final Pattern CLOCK_DIGITS = Pattern.compile("0?0(?:\\\\:|\":\"|:)00");
    private static final LocalDate MAC_EPOCH = LocalDate.of(1904, 1, 1);

    private final Kind kind;
    private final int leastDigits;
    private final LocalDate epoch;

    private enum Kind {
        NUMBER,
        DATE,
        TIME
    }

    /**
     * Classifies a format.
     *
     * @param id its number, which alone identifies a built-in format
     * @param code such as {@code hh:mm}, or an empty string
     * @param from1904 whether the workbook counts days from 1904
     */
    CellFormat(int id, String code, boolean from1904) {
        kind = kindOf(id, LITERALS.matcher(code).replaceAll("").toLowerCase(Locale.ROOT));
        leastDigits =
                code.matches("00+") ? code.length() : CLOCK_DIGITS.matcher(code).matches() ? 4 : 0;
        epoch = from1904 ? MAC_EPOCH : SerialTimes.EPOCH;
    }

    String text(double number) {
        return kind == Kind.NUMBER ? digits(number) : dateTime(number);
    }

    private String digits(double number) {
        BigDecimal rounded = BigDecimal.valueOf(number).round(DIGITS).stripTrailingZeros();
        String digits = rounded.toPlainString();
        if (rounded.scale() <= 0 && rounded.signum() >= 0) {
            return "0".repeat(Math.max(0, leastDigits - digits.length())) + digits;
        }
        // Adds a fourth decimal, so that 1.234 cannot be read as 1234 with a thousands separator.
        return rounded.scale() == 3 ? digits + "0" : digits;
    }

    private String dateTime(double days) {
        LocalDateTime dateTime = SerialTimes.after(epoch, days);
        if (days >= 0 && days < 2) {
            return dateTime.toLocalTime() + (dateTime.toLocalDate().equals(epoch) ? "" : "+1");
        }
        return kind == Kind.DATE && days == Math.rint(days)
                ? dateTime.toLocalDate().toString()
                : dateTime.toString();
    }

    /** The numbers are those of the built-in formats, with the East Asian and Thai ones: ECMA-376 part 1, 18.8.30. */
    private static Kind kindOf(int id, String code) {
        if (isWithin(id, 18, 22, 32, 35, 45, 47, 55, 56, 75, 80) || code.matches(".*[hs].*")) {
            return Kind.TIME;
        }
        return isWithin(id, 14, 17, 27, 36, 50, 58, 71, 81) || code.matches(".*[dy].*") ? Kind.DATE : Kind.NUMBER;
    }

    private static boolean isWithin(int id, int... firstAndLast) {
        return IntStream.range(0, firstAndLast.length / 2)
                .anyMatch(i -> id >= firstAndLast[2 * i] && id <= firstAndLast[2 * i + 1]);
    }
}
