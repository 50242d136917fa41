package io.tailswap.internal.data.imports.bts;

import io.tailswap.internal.data.records.BadRow;
import io.tailswap.internal.data.records.OnTimeFiles;
import io.tailswap.internal.data.records.OnTimeRecord;
import io.tailswap.internal.data.records.SkippedRows;
import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.field.TimeSpan;
import io.tailswap.internal.files.input.InputFile;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.Problem;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The distinct records of one date and of the two adjacent days, whose flights may overlap it. */
final class DayRecords {
    private final LocalDate date;
    private final Map<RecordKey, OnTimeRecord> distinct = new LinkedHashMap<>();
    private final List<OnTimeRecord> repeats = new ArrayList<>();
    private final SortedSet<LocalDate> datesSeen = new TreeSet<>();

    private final List<Problem> warnings = new ArrayList<>();

    /** For each carrier's code, the first bad row that may be one of its flights on the date. */
    private final Map<String, Problem> faults = new HashMap<>();

    /** Reads each file once. The order of day and month may be null. */
    DayRecords(List<Location> files, LocalDate date, Conventions.@Nullable DateOrder order) {
        this.date = date;
        Instant start = date.atStartOfDay().toInstant(ZoneOffset.UTC);
        Conventions conventions =
                Conventions.in(ZoneOffset.UTC).ordered(order).near(new TimeSpan(start, start.plus(Duration.ofDays(1))));
        files.forEach(file -> read(OnTimeFiles.open(file, file.toString()), conventions));
        if (datesSeen.isEmpty() && !warnings.isEmpty()) {
            throw new InputException(warnings);
        }
        if (!datesSeen.contains(date)) {
            throw new InputException(new Problem(
                    "--date",
                    0,
                    "The files have no flight on " + date + ".",
                    datesSeen.isEmpty()
                            ? "They hold no records at all: download them again."
                            : "Their dates run from %s to %s.".formatted(datesSeen.first(), datesSeen.last())));
        }
    }

    LocalDate date() {
        return date;
    }

    List<OnTimeRecord> distinct() {
        return List.copyOf(distinct.values());
    }

    /** The records that were dropped as duplicates: same date, carrier, number, airports and departure time. */
    List<OnTimeRecord> repeats() {
        return List.copyOf(repeats);
    }

    /** The carriers that fly on the date. */
    SortedSet<String> carriers() {
        return distinct.values().stream()
                .filter(flight -> flight.date().equals(date))
                .map(OnTimeRecord::carrier)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The warnings about the files, and about the bad rows that were left out. */
    List<Problem> warnings() {
        return List.copyOf(warnings);
    }

    /** Throws if a bad row may be one of the carrier's flights on the date, since its day would be incomplete. */
    void requireWholeDayOf(String carrier) {
        Problem fault = faults.getOrDefault(carrier, faults.get(BadRow.ANY_CARRIER));
        if (fault != null) {
            throw new InputException(fault);
        }
    }

    private void read(InputFile input, Conventions conventions) {
        SkippedRows skipped = new SkippedRows();
        warnings.addAll(OnTimeFiles.forEach(input, conventions, this::isWanted, (flight, place) -> add(flight), row -> {
            skipped.add(row.problem());
            if (row.date() == null || date.equals(row.date())) {
                row.carriers().forEach(carrier -> faults.putIfAbsent(carrier, row.problem()));
            }
        }));
        warnings.addAll(skipped.warnings(input.name()));
    }

    private boolean isWanted(LocalDate day) {
        datesSeen.add(day);
        return Math.abs(day.toEpochDay() - date.toEpochDay()) <= 1;
    }

    private void add(OnTimeRecord flight) {
        distinct.merge(RecordKey.of(flight), flight, (first, second) -> {
            boolean secondSaysMore = first.tail() == null && second.tail() != null;
            repeats.add(secondSaysMore ? first : second);
            return secondSaysMore ? second : first;
        });
    }
}
