package io.tailswap.internal.files.field;

import io.tailswap.internal.files.field.Conventions.DateOrder;
import io.tailswap.internal.files.field.Conventions.DecimalMark;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How one file writes its dates and numbers. An ambiguous value is resolved by a setting, or else from the file's other
 * values. Those are scanned only when an ambiguous value occurs, so a file without one is parsed only once.
 */
public final class Notation {
    private final Conventions given;
    private final boolean suggestsPoint;
    private final Consumer<FormatDetector> scan;
    private @Nullable FormatDetector detector;

    /** When it is called, {@code scan} must pass each date and number of the file to the detector. */
    public Notation(Conventions given, boolean suggestsPoint, Consumer<FormatDetector> scan) {
        this.given = given;
        this.suggestsPoint = suggestsPoint;
        this.scan = scan;
    }

    /** The notation for a single value that is not part of a file. */
    public static Notation of(Conventions given) {
        return new Notation(given, true, detector -> {});
    }

    public ZoneId zone() {
        return given.zone();
    }

    Optional<DateOrder> dateOrder() {
        return Optional.ofNullable(given.dateOrder()).or(() -> detector().dateOrder());
    }

    Optional<DecimalMark> decimalMark() {
        return Optional.ofNullable(given.decimalMark()).or(() -> only(detector().marks));
    }

    /** Whether times such as 0.25 are parts of a day, and not hours and minutes. */
    boolean hasFractionsOfDays() {
        return detector().fractions > detector().clocks;
    }

    /** Whether 1.234 may be read with a decimal point, because nothing suggests a decimal comma. */
    boolean presumesPoint() {
        return suggestsPoint && detector().marks.isEmpty();
    }

    private FormatDetector detector() {
        if (detector == null) {
            detector = new FormatDetector(given.around());
            scan.accept(detector);
        }
        return detector;
    }

    private static <T> Optional<T> only(Set<T> found) {
        return found.size() == 1 ? found.stream().findFirst() : Optional.empty();
    }

    /** Infers the date order and the decimal mark from the unambiguous values. */
    public static final class FormatDetector {
        /** Much less than four weeks, the smallest difference between the two readings of an ambiguous date. */
        private static final Duration NEAR = Duration.ofDays(3);

        private final @Nullable TimeSpan around;
        private final Set<DateOrder> byCalendar = EnumSet.noneOf(DateOrder.class);
        private final Set<DateOrder> byNearness = EnumSet.noneOf(DateOrder.class);
        private final Set<DecimalMark> marks = EnumSet.noneOf(DecimalMark.class);

        private int fractions;
        private int clocks;

        private FormatDetector(@Nullable TimeSpan around) {
            this.around = around;
        }

        /** Records text that should be a number. */
        public void number(String text) {
            only(Numbers.readings(text).keySet()).ifPresent(marks::add);
        }

        /** Records text that should be a date, a time or both. */
        public void date(String text) {
            if (TimeOfDay.isClock(text) != SerialTimes.isFraction(text)) {
                fractions += SerialTimes.isFraction(text) ? 1 : 0;
                clocks += SerialTimes.isFraction(text) ? 0 : 1;
            }
            Map<DateOrder, LocalDate> readings = Dates.readings(text);
            only(readings.keySet()).ifPresent(byCalendar::add);
            readings.values().removeIf(date -> !isNear(date));
            only(readings.keySet()).ifPresent(byNearness::add);
        }

        private boolean isNear(LocalDate date) {
            Instant day = date.atStartOfDay().toInstant(ZoneOffset.UTC);
            return around != null && new TimeSpan(day.minus(NEAR), day.plus(NEAR)).overlaps(around);
        }

        private Optional<DateOrder> dateOrder() {
            return only(byCalendar.isEmpty() ? byNearness : byCalendar);
        }
    }
}
