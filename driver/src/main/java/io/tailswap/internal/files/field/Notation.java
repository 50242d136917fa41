package io.tailswap.internal.files.field;

import io.tailswap.internal.files.field.Conventions.DateOrder;
import io.tailswap.internal.files.field.Conventions.DecimalMark;
import io.tailswap.internal.model.scenario.Period;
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
 * How one file writes its dates and numbers. A value with two readings is settled by a setting, or else by the file's
 * other values. These are surveyed only when such a value turns up, so a clean file is parsed once.
 */
public final class Notation {
    private final Conventions given;
    private final boolean suggestsPoint;
    private final Consumer<Evidence> survey;
    private @Nullable Evidence evidence;

    /** The survey shows each of the file's dates and numbers to the evidence. */
    public Notation(Conventions given, boolean suggestsPoint, Consumer<Evidence> survey) {
        this.given = given;
        this.suggestsPoint = suggestsPoint;
        this.survey = survey;
    }

    /** For a value that stands alone. */
    public static Notation of(Conventions given) {
        return new Notation(given, true, evidence -> {});
    }

    public ZoneId zone() {
        return given.zone();
    }

    Optional<DateOrder> dateOrder() {
        return Optional.ofNullable(given.dateOrder()).or(() -> evidence().dateOrder());
    }

    Optional<DecimalMark> decimalMark() {
        return Optional.ofNullable(given.decimalMark()).or(() -> only(evidence().marks));
    }

    /** Whether 1.234 may be taken as it stands, for want of any sign of a decimal comma. */
    boolean presumesPoint() {
        return suggestsPoint && evidence().marks.isEmpty();
    }

    private Evidence evidence() {
        if (evidence == null) {
            evidence = new Evidence(given.around());
            survey.accept(evidence);
        }
        return evidence;
    }

    private static <T> Optional<T> only(Set<T> found) {
        return found.size() == 1 ? found.stream().findFirst() : Optional.empty();
    }

    /** What the values that have only one reading say of the rest. */
    public static final class Evidence {
        /** Well under the four weeks by which the two readings of a date differ at least. */
        private static final Duration NEAR = Duration.ofDays(3);

        private final @Nullable Period around;
        private final Set<DateOrder> byCalendar = EnumSet.noneOf(DateOrder.class);
        private final Set<DateOrder> byPeriod = EnumSet.noneOf(DateOrder.class);
        private final Set<DecimalMark> marks = EnumSet.noneOf(DecimalMark.class);

        private Evidence(@Nullable Period around) {
            this.around = around;
        }

        /** Takes note of text that should be a number. */
        public void number(String text) {
            only(Numbers.readings(text).keySet()).ifPresent(marks::add);
        }

        /** Takes note of text that should begin with a date. */
        public void date(String text) {
            Map<DateOrder, LocalDate> readings = Dates.readings(text);
            only(readings.keySet()).ifPresent(byCalendar::add);
            readings.values().removeIf(date -> !isNear(date));
            only(readings.keySet()).ifPresent(byPeriod::add);
        }

        private boolean isNear(LocalDate date) {
            Instant day = date.atStartOfDay().toInstant(ZoneOffset.UTC);
            return around != null && new Period(day.minus(NEAR), day.plus(NEAR)).overlaps(around);
        }

        private Optional<DateOrder> dateOrder() {
            return only(byCalendar.isEmpty() ? byPeriod : byCalendar);
        }
    }
}
