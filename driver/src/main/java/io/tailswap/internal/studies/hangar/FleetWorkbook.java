package io.tailswap.internal.studies.hangar;

import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.input.InputFile;
import io.tailswap.internal.files.input.TableSource;
import io.tailswap.internal.files.problem.Cause;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.hangar.CheckLength;
import io.tailswap.internal.hangar.CheckLimit;
import io.tailswap.internal.hangar.HangarAircraft;
import io.tailswap.internal.hangar.HangarCalendar;
import io.tailswap.internal.hangar.HangarFleet;
import io.tailswap.internal.hangar.Usage;
import java.time.LocalDate;
import java.time.Month;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a workbook that is laid out as those of Deng and Santos (TU Delft, the AIRMES project). */
final class FleetWorkbook {
    private static final List<String> REQUIRED = List.of("ADDITIONAL", "C_INITIAL", "C_ELAPSED_TIME", "DFH", "DFC");
    private static final List<String> OPTIONAL = List.of(
            "A_INITIAL",
            "D_INITIAL",
            "C_CHECK_CODE",
            "STOCHASTIC",
            "FH_STD",
            "RESERVED",
            "C_PEAK",
            "C_NOT_ALLOWED",
            "MORE_C_SLOTS",
            "PUBLIC_HOLIDAYS",
            "A_NOT_ALLOWED",
            "MORE_A_SLOTS");
    private static final String TAKEN_BAYS =
            "Take its bay off in MORE_C_SLOTS, and give the aircraft's limits and OPERATION date as after that check.";
    private static final ValueType<Integer> YEAR = ValueType.whole(1990, 2200);

    private final Map<String, FleetSheet> sheets = new HashMap<>();
    private final Problems problems;

    private FleetWorkbook(InputFile file, Problems problems) {
        this.problems = problems;
        Map<String, TableSource> found = file.allSheets(problems);
        problems.throwIfAnyError();
        if (!found.keySet().containsAll(REQUIRED)) {
            throw FleetValues.refusal(
                    Place.of(file.name()),
                    "It is no workbook with the sheets " + String.join(", ", REQUIRED) + ".",
                    "Give one that has them, or a folder of tables. See docs/hangar.md.");
        }
        for (String title : Stream.concat(REQUIRED.stream(), OPTIONAL.stream()).toList()) {
            TableSource source = found.get(title);
            if (source == null) {
                problems.warn(
                        Place.of(file.name()),
                        "There is no sheet " + title + ", so the plan takes no account of it.",
                        "Add it if it applies.");
            }
            sheets.put(
                    title,
                    source == null
                            ? new FleetSheet(file.name() + " sheet " + title, List.of())
                            : FleetSheet.of(source));
        }
    }

    static HangarFleet read(InputFile file, String name, Problems problems) {
        FleetWorkbook book = new FleetWorkbook(file, problems);
        HangarCalendar calendar = book.calendar();
        book.sheet("RESERVED").tails().stream().findFirst().ifPresent(line -> {
            throw FleetValues.refusal(
                    line.place(), "The slot that is reserved for " + line.tail() + " cannot be planned.", TAKEN_BAYS);
        });
        return FleetValues.fleet(
                Place.of(book.sheet("C_INITIAL").name()),
                name,
                calendar,
                book.sheet("C_INITIAL").tails().stream()
                        .map(line -> book.aircraft(line.tail(), calendar))
                        .toList());
    }

    /** The plan runs to the end of the year that lies its total years after its first. */
    private HangarCalendar calendar() {
        FleetSheet keys = sheet("ADDITIONAL");
        int lastYear =
                keys.ofKey("BEGIN YEAR").at(1, YEAR) + keys.ofKey("TOTAL YEARS").at(1, FleetValues.COUNT);
        List<HangarCalendar.Span> spans = Stream.of(
                        spans("C_PEAK", HangarCalendar.Kind.CLOSED, "PEAK BEGIN", "PEAK END"),
                                spans("C_NOT_ALLOWED", HangarCalendar.Kind.CLOSED, "BEGIN", "END"),
                        spans("MORE_C_SLOTS", HangarCalendar.Kind.BAYS, "BEGIN", "END"),
                                spans("PUBLIC_HOLIDAYS", HangarCalendar.Kind.HOLIDAY, "DATE", "DATE"),
                        spans("A_NOT_ALLOWED", HangarCalendar.Kind.NO_A_CHECKS, "DATE", "DATE"),
                                spans("MORE_A_SLOTS", HangarCalendar.Kind.A_SLOTS, "DATE", "DATE"))
                .flatMap(List::stream)
                .toList();
        return FleetValues.calendar(
                Place.of(keys.name()),
                keys.ofKey("BEGIN DAY").at(1, ValueType.DATE),
                LocalDate.of(lastYear + 1, 1, 1).minusDays(1),
                new HangarCalendar.Room(
                        keys.ofKey("MAX C CHECK").at(1, FleetValues.POSITIVE_COUNT),
                        keys.ofKey("MAX A CHECK").at(1, FleetValues.POSITIVE_COUNT),
                        keys.ofKey("START DAY INTERVAL").at(1, FleetValues.COUNT)),
                spans);
    }

    private List<HangarCalendar.Span> spans(String title, HangarCalendar.Kind kind, String from, String to) {
        return sheet(title).under(from).stream()
                .map(line -> FleetValues.span(
                        line.place(),
                        kind,
                        line.get(from, ValueType.DATE),
                        line.get(to, ValueType.DATE),
                        kind.hasCount() ? line.get(line.has("SLOTS") ? "SLOTS" : "TOTAL SLOTS", FleetValues.COUNT) : 0))
                .toList();
    }

    private HangarAircraft aircraft(String tail, HangarCalendar calendar) {
        FleetSheet.Line heavy = sheet("C_INITIAL").ofTail(tail);
        if (heavy.has("C-START") && !heavy.get("C-START", ValueType.TEXT).equals("-1")) {
            throw FleetValues.refusal(
                    heavy.place(), "The check that " + tail + " has begun cannot be planned.", TAKEN_BAYS);
        }
        Optional<FleetSheet.Line> deep = find("D_INITIAL", tail);
        FleetSheet.Line hours = sheet("DFH").ofTail(tail);
        FleetSheet.Line cycles = sheet("DFC").ofTail(tail);
        Optional<FleetSheet.Line> spreads = find("FH_STD", tail);
        return new HangarAircraft(
                tail,
                deep.filter(line -> line.has("OPERATION"))
                        .map(line -> FleetValues.firstDay(calendar, line.get("OPERATION", ValueType.DATE)))
                        .orElse(0),
                limitOf(heavy, "C"),
                find("A_INITIAL", tail).map(line -> limitOf(line, "A")).orElse(null),
                deep.map(line -> new HangarAircraft.DeepCycle(
                                line.get("D-MAX", FleetValues.POSITIVE_COUNT),
                                line.get("D-CYCLE", FleetValues.COUNT),
                                line.get("D-CI-DY", FleetValues.DAYS),
                                line.get("DY-D", FleetValues.DAYS)))
                        .orElse(null),
                lengthsOf(tail),
                Stream.of(Month.values())
                        .map(month -> month.name().substring(0, 3))
                        .map(month -> new HangarAircraft.DailyUse(
                                hours.get(month, FleetValues.DAILY),
                                cycles.get(month, FleetValues.DAILY),
                                spreads.map(line -> line.get(month, FleetValues.DAILY))
                                        .orElse(0.0)))
                        .toList());
    }

    private List<CheckLength> lengthsOf(String tail) {
        List<Integer> planned = sheet("C_ELAPSED_TIME").ofTail(tail).all("TAT", FleetValues.LENGTH);
        List<Double> codes = find("C_CHECK_CODE", tail)
                .map(line -> line.all("C CODE", ValueType.number(-1, Short.MAX_VALUE)))
                .orElse(List.of());
        return IntStream.range(0, planned.size())
                .mapToObj(number -> CheckLength.of(
                        planned.get(number),
                        number < codes.size() && planned.get(number) > 0 ? historyOf(codes.get(number)) : List.of()))
                .toList();
    }

    /** A row has the types, the kind of check, its code and then its past lengths. */
    private List<Integer> historyOf(double code) {
        List<Integer> history = sheet("STOCHASTIC").lines().stream()
                .filter(line -> Math.abs(line.at(2, FleetValues.AMOUNT) - code) < Math.ulp(1f))
                .flatMap(line -> IntStream.range(3, line.row().cells().size())
                        .filter(position -> !line.row().cell(position).isEmpty())
                        .mapToObj(position -> line.at(position, FleetValues.PAST_LENGTH)))
                .toList();
        if (history.isEmpty()) {
            problems.warn(
                    Place.of(sheet("STOCHASTIC").name()),
                    "Code " + code + " has no past lengths, so its checks never run long.",
                    "Add a row for it.",
                    Cause.single("code " + code));
        }
        return history;
    }

    private static CheckLimit limitOf(FleetSheet.Line line, String kind) {
        return new CheckLimit(
                usageOf(line, kind + "-CI-%s", FleetValues.INTERVAL),
                usageOf(line, kind + "-TOL-%s", FleetValues.AMOUNT),
                usageOf(line, "%s-" + kind, FleetValues.AMOUNT),
                usageOf(line, kind + "-TOLU-%s", FleetValues.AMOUNT));
    }

    private static Usage usageOf(FleetSheet.Line line, String heading, ValueType<Double> type) {
        return new Usage(
                line.get(heading.formatted("DY"), type),
                line.get(heading.formatted("FH"), type),
                line.get(heading.formatted("FC"), type));
    }

    private Optional<FleetSheet.Line> find(String title, String tail) {
        return sheet(title).rows().isEmpty()
                ? Optional.empty()
                : Optional.of(sheet(title).ofTail(tail));
    }

    private FleetSheet sheet(String title) {
        return Objects.requireNonNull(sheets.get(title));
    }
}
