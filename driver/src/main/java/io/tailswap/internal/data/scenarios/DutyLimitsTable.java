package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.field.BadValueException;
import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.Notation;
import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.problem.Cause;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.files.table.Table;
import io.tailswap.internal.model.scenario.Crews;
import io.tailswap.internal.model.scenario.DutyLimit;
import io.tailswap.internal.model.scenario.Scenario;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Defines and reads a table of duty limits, and those that ship in the same form. */
public final class DutyLimitsTable {
    /** The values of {@code crew.rules} that name no file. */
    public static final List<String> SHIPPED = List.of("easa", "faa");

    private static final int MOST_SECTORS = 10;
    private static final int USUAL_REST = 600;
    private static final int USUAL_EXTENSION = 120;
    private static final Pattern CLOCK_TIME =
            Pattern.compile("([01]?\\d|2[0-3]):([0-5]\\d)(?::00)?|([01]\\d|2[0-3])([0-5]\\d)");

    private static final ValueType<Integer> CLOCK =
            new ValueType<>(Integer.class, "a time of day", DutyLimitsTable::minuteOfDay, DutyLimitsTable::clock);

    /** No limit is under an hour, so a number of hours is refused and not misread. */
    private static final ValueType<Integer> LENGTH = ValueType.minutes(60, 2 * DutyLimit.MINUTES_A_DAY);

    private static final Field<DutyLimit, Integer> FROM =
            Field.of("from", CLOCK, DutyLimit::from, "The first local time of reporting that the row is for");
    private static final Field<DutyLimit, Integer> TO =
            Field.of("to", CLOCK, DutyLimit::to, "The last, which may be after midnight");
    private static final List<Field<DutyLimit, Integer>> PERIODS = IntStream.rangeClosed(1, MOST_SECTORS)
            .mapToObj(DutyLimitsTable::periodWith)
            .toList();
    private static final Field<DutyLimit, Integer> MAX_FLYING = Field.of(
                    "max_flying", LENGTH, DutyLimit::maxFlying, "The most block time in a duty")
            .suspecting("flying|flighttime|block")
            .orDerived("no limit");
    private static final Field<DutyLimit, Integer> MAX_FLIGHTS = Field.of(
                    "max_flights", ValueType.whole(1, 100), DutyLimit::maxFlights, "The most flights in a duty")
            .orDerived("no limit");
    private static final Field<DutyLimit, Integer> REST = Field.of(
                    "rest", LENGTH, DutyLimit::rest, "The least rest after the duty")
            .alsoCalled("min_rest")
            .orElse(USUAL_REST);
    private static final Field<DutyLimit, Integer> REST_AT_BASE = Field.of(
                    "rest_at_base", LENGTH, DutyLimit::restAtBase, "The same at the crew's base")
            .suspecting("rest")
            .orDerived("`rest`");
    private static final Field<DutyLimit, Boolean> REST_COVERS_DUTY = Field.of(
                    "rest_covers_duty",
                    ValueType.TRUTH,
                    DutyLimit::restCoversDuty,
                    "Whether the rest must also be as long as the duty")
            .orElse(false);
    private static final Field<DutyLimit, Integer> EXTENSION = Field.of(
                    "extension",
                    ValueType.minutes(0, DutyLimit.MINUTES_A_DAY),
                    DutyLimit::extension,
                    "How far the period may be passed on the day. No plan counts on it")
            .suspecting("exten|discretion")
            .orElse(USUAL_EXTENSION);

    static final Table<DutyLimit> TABLE = new Table<>(
            "duty_limits.csv",
            "Your own [duty limits](crews.md#the-limits), in minutes. The rows must cover each minute of the day once. `crew.rules` can name another file.",
            Stream.of(
                            List.of(FROM, TO),
                            PERIODS,
                            List.of(MAX_FLYING, MAX_FLIGHTS, REST, REST_AT_BASE, REST_COVERS_DUTY, EXTENSION))
                    .<Field<DutyLimit, ?>>flatMap(List::stream)
                    .toList(),
            List.of());

    private DutyLimitsTable() {}

    /** The terms of a scenario, which has no limits at hand while it has no crews. */
    public static Crews termsOf(Scenario scenario) {
        Crews terms = scenario.crews();
        return terms.limits().isEmpty() ? terms.withRules(terms.rulesName(), shipped(terms.rulesName())) : terms;
    }

    /** The rows of a table that ships with Tailswap. */
    public static List<DutyLimit> shipped(String name) {
        return ShippedTable.read(
                "duty-limits-" + name + ".csv", TABLE, (rows, problems) -> read(rows, Place.of(name), problems));
    }

    static List<DutyLimit> ownRowsOf(Scenario scenario) {
        return SHIPPED.contains(scenario.crews().rulesName())
                ? List.of()
                : scenario.crews().limits();
    }

    /** The limits, which are of use only if no error is reported. */
    static List<DutyLimit> read(List<Entry> rows, Place file, Problems problems) {
        List<DutyLimit> limits = rows.stream()
                .filter(Entry::isComplete)
                .map(row -> limitOf(row, problems))
                .toList();
        if (limits.size() == rows.size() && problems.hasNoErrors(file.file())) {
            for (int minute = 0; minute < DutyLimit.MINUTES_A_DAY; minute++) {
                int time = minute;
                int[] covering = IntStream.range(0, rows.size())
                        .filter(row -> limits.get(row).covers(time))
                        .toArray();
                if (covering.length != 1) {
                    problems.error(
                            covering.length == 0 ? file : rows.get(covering[1]).place(),
                            "%s a duty that begins at %s."
                                    .formatted(
                                            covering.length == 0 ? "No row is for" : "Two rows are for", clock(minute)),
                            "Cover each minute of the day once, as with 06:00 to 13:29 and then 13:30 to 05:59.");
                    break;
                }
            }
        }
        return limits;
    }

    private static DutyLimit limitOf(Entry row, Problems problems) {
        List<Integer> periods = new ArrayList<>();
        for (Field<DutyLimit, Integer> column : PERIODS) {
            int before = periods.isEmpty() ? Integer.MAX_VALUE : periods.get(periods.size() - 1);
            periods.add(row.find(column).orElse(before));
            if (row.has(column) && row.get(column) > before) {
                problems.error(
                        row.place(),
                        "%s is %s, which is more than the %s for fewer flights."
                                .formatted(column.name(), row.get(column), before),
                        "A limit cannot rise with the flights: check the row.",
                        Cause.recurring("rising limit"));
            }
        }
        return new DutyLimit(
                row.get(FROM),
                row.get(TO),
                List.copyOf(periods),
                row.find(MAX_FLYING).orElse(null),
                row.find(MAX_FLIGHTS).orElse(null),
                row.get(REST),
                row.find(REST_AT_BASE).orElse(row.get(REST)),
                row.get(REST_COVERS_DUTY),
                row.get(EXTENSION));
    }

    private static Field<DutyLimit, Integer> periodWith(int flights) {
        Field<DutyLimit, Integer> column = Field.of(
                        "sectors_" + flights,
                        LENGTH,
                        (DutyLimit limit) -> limit.period(flights),
                        flights == 1
                                ? "The longest flight duty period with one flight"
                                : "The same with %s%s".formatted(flights, flights == MOST_SECTORS ? " or more" : ""))
                .alsoLike(
                        "(sectors?|segments?|flights?|legs?)%s(ormore)?|%s(ormore)?(sectors?|segments?|flights?|legs?)"
                                .formatted(flights, flights));
        return flights == 1 ? column : column.suspecting("sector|segment").orDerived("as the column before");
    }

    private static Integer minuteOfDay(String text, Notation notation) throws BadValueException {
        Matcher parts = CLOCK_TIME.matcher(text);
        if (!parts.matches()) {
            throw new BadValueException("is not a time of day", "Give one from 00:00 to 23:59.");
        }
        int first = parts.group(1) == null ? 3 : 1;
        return 60 * Integer.parseInt(parts.group(first)) + Integer.parseInt(parts.group(first + 1));
    }

    private static String clock(int minuteOfDay) {
        return LocalTime.MIDNIGHT.plusMinutes(minuteOfDay).toString();
    }
}
