package io.tailswap.internal.data.scenarios;

import static io.tailswap.internal.files.field.ValueType.FORMAT;
import static io.tailswap.internal.files.field.ValueType.TEXT;
import static io.tailswap.internal.files.field.ValueType.TRUTH;
import static io.tailswap.internal.files.field.ValueType.whole;
import static io.tailswap.internal.files.field.ValueType.word;

import io.tailswap.internal.files.field.BadValueException;
import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.Notation;
import io.tailswap.internal.files.field.Times;
import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.problem.InputLimit;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.files.table.Table;
import io.tailswap.internal.model.plan.Assignment;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.model.plan.Rule;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Staffing;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The layout of plans.csv. */
final class PlansTable {
    private static final List<String> LABELS =
            Stream.of(Rule.values()).map(Rule::label).toList();

    static final Field<Row, String> PLAN =
            Field.of("plan", TEXT, row -> row.plan().name(), "The plan's name");
    static final Field<Row, String> FLIGHT = Field.of(
                    "flight", TEXT, (Row row) -> row.flight().name(), "The flight's name")
            .alsoCalled(FlightsTable.FLIGHT_NAMES);
    static final Field<Row, String> AIRCRAFT = Field.of(
                    "aircraft", TEXT, (Row row) -> row.assignment().aircraft(), "The tail that flies it")
            .alsoCalled(FlightsTable.TAIL_NAMES)
            .orDerived("empty only if cancelled")
            .inRequiredColumn();
    static final Field<Row, Integer> DELAY = Field.of(
                    "delay",
                    whole(0, SettingKeys.LONGEST_MINUTES),
                    (Row row) -> row.assignment().delay(),
                    "The planned delay")
            .alsoCalled("delay_minutes", "delay_min")
            .orElse(0)
            .inRequiredColumn();
    static final Field<Row, Boolean> CANCELLED = Field.of(
                    "cancelled",
                    TRUTH,
                    (Row row) -> row.assignment().cancelled(),
                    "If true, `aircraft` and `delay` do not count")
            .alsoCalled("canceled", "cnl", "cnx")
            .orElse(false)
            .inRequiredColumn();
    static final Field<Row, Integer> VERSION = Field.of(
                    "format", FORMAT, (Row row) -> ValueType.NEWEST_FORMAT, "The version of this format")
            .orElse(ValueType.NEWEST_FORMAT);
    static final Field<Row, String> BREAKS = Field.of(
                    "breaks",
                    new ValueType<>(
                            String.class, "any of " + String.join(", ", LABELS), PlansTable::labels, text -> text),
                    (Row row) -> row.plan().waived().stream().map(Rule::label).collect(Collectors.joining(" ")),
                    "The rules that the plan declares it breaks, separated by spaces")
            .orDerived("none");

    static final Field<Row, Boolean> FERRY = Field.of(
                    "ferry",
                    TRUTH,
                    (Row row) -> row.flight().isFerry() || row.flight().isAddedInForce(),
                    "If true, the row adds an empty flight, under a name that no flight has")
            .orElse(false);
    static final Field<Row, String> CREW = Field.of(
                    "crew",
                    TEXT,
                    (Row row) -> row.staffing().hasCrew() ? row.staffing().crew() : null,
                    "The crew that flies it. Only a scenario with crews reads this column and the next")
            .alsoCalled(FlightsTable.CREW_NAMES)
            .orDerived("the scheduled one, and the scheduled riders");
    static final Field<Row, String> DEADHEADS = Field.of(
                    "deadheads",
                    TEXT,
                    (Row row) -> FlightsTable.namesOrNull(row.staffing().riders()),
                    "All the crews that ride on it, separated by spaces")
            .orDerived("none, if `crew` is given");
    static final Field<Row, Integer> EARLY_REPAIR = Field.of(
                    "early_repair",
                    whole(0, Integer.MAX_VALUE),
                    Row::earlyRepair,
                    "The minutes by which the planned time counts on an early repair. Only `--base` reads it")
            .orDerived("none");
    static final Field<Row, String> ORIGIN =
            forFerries("origin", row -> row.flight().origin(), "The airport it leaves");
    static final Field<Row, String> DESTINATION =
            forFerries("destination", row -> row.flight().destination(), "The airport it flies to");
    static final Field<Row, String> DEPARTURE =
            forFerries("planned_departure", row -> row.planned(Period::from), "The departure after the delay");

    static final Table<Row> TABLE = new Table<>(
            "plans.csv",
            "Results include this file, and `--plans` reads one, under any name. It is no part of the scenario's folder."
                    + " A flight that a plan leaves out keeps its schedule, or stays cancelled if a disruption cancels it."
                    + " A row for a flight that is not open must leave it unchanged.",
            List.of(
                    PLAN,
                    FLIGHT,
                    AIRCRAFT,
                    DELAY,
                    CANCELLED,
                    ORIGIN,
                    DESTINATION,
                    forPeople(
                            "scheduled_aircraft", row -> row.flight().publishedAircraft(), "The tail in the schedule"),
                    DEPARTURE,
                    forPeople("planned_arrival", row -> row.planned(Period::to), "The arrival after the delay"),
                    VERSION,
                    BREAKS,
                    FERRY,
                    CREW,
                    DEADHEADS,
                    EARLY_REPAIR),
            List.of(PLAN, FLIGHT),
            InputLimit.PLAN_ROWS);

    private PlansTable() {}

    /** What one plan does with one flight. */
    record Row(
            NamedPlan plan,
            Flight flight,
            Assignment assignment,
            Staffing staffing,
            @Nullable Integer earlyRepair,
            ZoneId zone) {
        private String planned(Function<Period, Instant> end) {
            return assignment.cancelled() ? "" : Times.format(end.apply(flight.delayedBy(assignment.delay())), zone);
        }
    }

    static List<Rule> rulesBroken(Entry row) {
        List<String> labels = List.of(row.find(BREAKS).orElse("").split(" "));
        return Stream.of(Rule.values())
                .filter(rule -> labels.contains(rule.label()))
                .toList();
    }

    private static String labels(String text, Notation notation) throws BadValueException {
        List<String> labels = new ArrayList<>();
        for (String label : text.split("\\s+", -1)) {
            labels.add(word(LABELS).parser().parse(label, notation));
        }
        return String.join(" ", labels);
    }

    private static Field<Row, String> forFerries(String name, Field.Getter<Row, String> getter, String meaning) {
        return Field.of(name, TEXT, getter, meaning).orDerived("read only for a ferry");
    }

    private static Field<Row, String> forPeople(String name, Field.Getter<Row, String> getter, String meaning) {
        return Field.of(name, TEXT, getter, meaning).orDerived("for people; not read");
    }
}
