package io.tailswap.internal.studies.hangar;

import io.tailswap.internal.files.field.BadValueException;
import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.Notation;
import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.input.InputFile;
import io.tailswap.internal.files.problem.InputLimit;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.files.table.Table;
import io.tailswap.internal.hangar.CheckLength;
import io.tailswap.internal.hangar.CheckLimit;
import io.tailswap.internal.hangar.HangarAircraft;
import io.tailswap.internal.hangar.HangarCalendar;
import io.tailswap.internal.hangar.HangarFleet;
import io.tailswap.internal.hangar.HangarVisit;
import io.tailswap.internal.hangar.Usage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Defines and reads a fleet's folder of plain tables. */
final class FleetTables {
    private static final Field<Entry, LocalDate> START = column("start", ValueType.DATE, "The plan's first day");
    private static final Field<Entry, LocalDate> END = column("end", ValueType.DATE, "Its last day");
    private static final Field<Entry, Integer> BAYS =
            column("bays", FleetValues.POSITIVE_COUNT, "The number of bays for heavy checks");
    private static final Field<Entry, Integer> A_SLOTS = column(
                    "a_slots", FleetValues.POSITIVE_COUNT, "The number of A-checks that a day has room for")
            .orElse(1);
    private static final Field<Entry, Integer> START_GAP = column(
                    "start_gap", FleetValues.COUNT, "The least days between two starts")
            .orElse(3);
    private static final Field<Entry, Integer> FORMAT =
            column("format", ValueType.format(1), "The version of these tables").orElse(1);
    private static final Field<Entry, String> AIRCRAFT = column("aircraft", ValueType.TEXT, "The tail's name");
    private static final Field<Entry, Double> DAILY_HOURS =
            column("daily_hours", FleetValues.DAILY, "Its mean flying hours");
    private static final Field<Entry, Double> DAILY_CYCLES =
            column("daily_cycles", FleetValues.DAILY, "Its mean cycles");
    private static final Field<Entry, Double> HOURS_SD = column(
                    "hours_sd", FleetValues.DAILY, "The standard deviation of a day's hours")
            .orElse(0.0);
    private static final Field<Entry, LocalDate> FIRST_DAY =
            column("first_day", ValueType.DATE, "When it starts to fly").orDerived("the plan's start");
    private static final Field<Entry, HangarVisit.Kind> CHECK =
            column("check", ValueType.choice(HangarVisit.Kind.class), "The kind of check");
    private static final Field<Entry, Integer> EVERY = column(
                    "every", FleetValues.POSITIVE_COUNT, "Every so many heavy checks one is a D-check")
            .orElse(4);
    private static final Field<Entry, Integer> CHECKS_SINCE = column(
                    "checks_since", FleetValues.COUNT, "The C-checks since the last D-check")
            .orElse(0);
    private static final Field<Entry, Integer> DAYS = column("days", FleetValues.LENGTH, "Its planned working days");
    private static final Field<Entry, String> HISTORY = column(
                    "history",
                    new ValueType<>(
                            String.class, "whole numbers, separated by spaces", FleetTables::lengths, text -> text),
                    "Past lengths")
            .orDerived("none");
    private static final Field<Entry, HangarCalendar.Kind> KIND =
            column("kind", ValueType.choice(HangarCalendar.Kind.class), "How the days differ");
    private static final Field<Entry, LocalDate> FROM = column("from", ValueType.DATE, "The first day");
    private static final Field<Entry, LocalDate> TO =
            column("to", ValueType.DATE, "The last day").orDerived("the first");
    private static final Field<Entry, Integer> COUNT =
            column("count", FleetValues.COUNT, "The bays or slots").orDerived("needed for those");

    /** Each group has days, hours and cycles. */
    private static final List<Field<Entry, Double>> INTERVAL = measures("interval", FleetValues.INTERVAL);

    private static final List<Field<Entry, Double>> SINCE = measures("since", FleetValues.AMOUNT);
    private static final List<Field<Entry, Double>> TOLERANCE = measures("tolerance", FleetValues.AMOUNT);
    private static final List<Field<Entry, Double>> USED = measures("used", FleetValues.AMOUNT);

    private final Path folder;
    private final Conventions conventions;
    private final SortedMap<String, String> checksums;
    private final Problems problems;

    /** It puts the checksum of each file that it reads into a map. */
    FleetTables(Path folder, Conventions conventions, SortedMap<String, String> checksums, Problems problems) {
        this.folder = folder;
        this.conventions = conventions;
        this.checksums = checksums;
        this.problems = problems;
    }

    HangarFleet read(String name) {
        List<Entry> hangar = rows("hangar.csv", List.of(START, END, BAYS, A_SLOTS, START_GAP, FORMAT), List.of());
        List<Entry> aircraft = rows(
                "aircraft.csv", List.of(AIRCRAFT, DAILY_HOURS, DAILY_CYCLES, HOURS_SD, FIRST_DAY), List.of(AIRCRAFT));
        List<Field<Entry, ?>> limitColumns = new ArrayList<>(List.of(AIRCRAFT, CHECK, EVERY, CHECKS_SINCE));
        Stream.of(INTERVAL, SINCE, TOLERANCE, USED).forEach(limitColumns::addAll);
        List<Entry> limits = rows("limits.csv", limitColumns, List.of(AIRCRAFT, CHECK));
        List<Entry> lengths = rows("lengths.csv", List.of(AIRCRAFT, DAYS, HISTORY), List.of());
        List<Entry> days = Files.exists(folder.resolve("calendar.csv"))
                ? rows("calendar.csv", List.of(KIND, FROM, TO, COUNT), List.of())
                : List.of();
        problems.throwIfAnyError();
        if (hangar.size() != 1) {
            throw FleetValues.refusal(Place.of("hangar.csv"), "It has " + hangar.size() + " rows.", "Give one.");
        }
        Set<String> names = aircraft.stream().map(row -> row.get(AIRCRAFT)).collect(Collectors.toSet());
        Stream.concat(limits.stream(), lengths.stream())
                .filter(row -> !names.contains(row.get(AIRCRAFT)))
                .forEach(row -> problems.error(
                        row.place(),
                        "aircraft.csv has no " + Problems.quote(row.get(AIRCRAFT)) + ".",
                        "Add it there, or correct the name."));
        problems.throwIfAnyError();
        Entry room = hangar.get(0);
        HangarCalendar calendar = FleetValues.calendar(
                room.place(),
                room.get(START),
                room.get(END),
                new HangarCalendar.Room(room.get(BAYS), room.get(A_SLOTS), room.get(START_GAP)),
                days.stream().map(FleetTables::spanOf).toList());
        return FleetValues.fleet(
                Place.of("aircraft.csv"),
                name,
                calendar,
                aircraft.stream()
                        .map(row -> aircraftOf(row, own(limits, row), own(lengths, row), calendar))
                        .toList());
    }

    private static HangarCalendar.Span spanOf(Entry row) {
        if (row.get(KIND).hasCount() != row.has(COUNT)) {
            throw FleetValues.refusal(
                    row.place(),
                    "The count is " + (row.has(COUNT) ? "given, but means nothing here." : "missing."),
                    "Give one for bays and a_slots, and for no other kind.");
        }
        return FleetValues.span(
                row.place(),
                row.get(KIND),
                row.get(FROM),
                row.find(TO).orElse(row.get(FROM)),
                row.find(COUNT).orElse(0));
    }

    private static HangarAircraft aircraftOf(
            Entry row, List<Entry> limits, List<Entry> lengths, HangarCalendar calendar) {
        Function<HangarVisit.Kind, Optional<Entry>> limit = kind ->
                limits.stream().filter(entry -> entry.get(CHECK) == kind).findFirst();
        if (lengths.isEmpty() || limit.apply(HangarVisit.Kind.C).isEmpty()) {
            throw FleetValues.refusal(
                    row.place(),
                    "%s has no %s."
                            .formatted(
                                    row.get(AIRCRAFT),
                                    lengths.isEmpty() ? "row in lengths.csv" : "C-check in limits.csv"),
                    "Add one.");
        }
        return new HangarAircraft(
                row.get(AIRCRAFT),
                row.find(FIRST_DAY)
                        .map(date -> FleetValues.firstDay(calendar, date))
                        .orElse(0),
                limitOf(limit.apply(HangarVisit.Kind.C).orElseThrow()),
                limit.apply(HangarVisit.Kind.A).map(FleetTables::limitOf).orElse(null),
                limit.apply(HangarVisit.Kind.D).map(FleetTables::cycleOf).orElse(null),
                lengths.stream()
                        .map(entry -> CheckLength.of(
                                entry.get(DAYS),
                                entry.find(HISTORY).stream()
                                        .flatMap(text -> Stream.of(text.split(" ")))
                                        .map(Integer::valueOf)
                                        .toList()))
                        .toList(),
                Collections.nCopies(
                        Month.values().length,
                        new HangarAircraft.DailyUse(row.get(DAILY_HOURS), row.get(DAILY_CYCLES), row.get(HOURS_SD))));
    }

    private static HangarAircraft.DeepCycle cycleOf(Entry row) {
        if (row.has(INTERVAL.get(1)) || row.has(INTERVAL.get(2))) {
            throw FleetValues.refusal(
                    row.place(), "A D-check has a limit in hours or cycles.", "Give its interval in days alone.");
        }
        return new HangarAircraft.DeepCycle(
                row.get(EVERY),
                row.get(CHECKS_SINCE),
                needed(row, INTERVAL.get(0)).intValue(),
                (int) Math.ceil(needed(row, SINCE.get(0))));
    }

    private static CheckLimit limitOf(Entry row) {
        return new CheckLimit(
                usageOf(INTERVAL, field -> needed(row, field)),
                usageOf(TOLERANCE, field -> row.find(field).orElse(0.0)),
                usageOf(SINCE, field -> needed(row, field)),
                usageOf(USED, field -> row.find(field).orElse(0.0)));
    }

    private static Double needed(Entry row, Field<Entry, Double> field) {
        return row.find(field)
                .orElseThrow(() -> FleetValues.refusal(row.place(), field.name() + " is missing.", "Give it."));
    }

    private static Usage usageOf(List<Field<Entry, Double>> fields, Function<Field<Entry, Double>, Double> value) {
        return new Usage(value.apply(fields.get(0)), value.apply(fields.get(1)), value.apply(fields.get(2)));
    }

    private static List<Entry> own(List<Entry> rows, Entry aircraft) {
        return rows.stream()
                .filter(row -> row.get(AIRCRAFT).equals(aircraft.get(AIRCRAFT)))
                .toList();
    }

    private List<Entry> rows(String name, List<Field<Entry, ?>> columns, List<Field<Entry, ?>> key) {
        return InputFile.at(folder.resolve(name), name, InputLimit.FILE_BYTES, problems)
                .map(file -> {
                    checksums.put(name, file.checksum());
                    return new Table<>(name, "", columns, key).read(file, conventions, problems);
                })
                .orElse(List.of());
    }

    private static String lengths(String text, Notation notation) throws BadValueException {
        List<String> days = new ArrayList<>();
        for (String word : text.split("\\s+", -1)) {
            days.add(FleetValues.PAST_LENGTH.parser().parse(word, notation).toString());
        }
        return String.join(" ", days);
    }

    private static List<Field<Entry, Double>> measures(String prefix, ValueType<Double> type) {
        return Stream.of("days", "hours", "cycles")
                .map(measure ->
                        column(prefix + "_" + measure, type, "In " + measure).orDerived("as the kind of check needs"))
                .toList();
    }

    /** These tables are never written. */
    private static <T> Field<Entry, T> column(String name, ValueType<T> type, String meaning) {
        return Field.of(name, type, none -> null, meaning);
    }
}
