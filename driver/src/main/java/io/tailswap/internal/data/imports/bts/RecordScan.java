package io.tailswap.internal.data.imports.bts;

import io.tailswap.internal.data.records.OnTimeFiles;
import io.tailswap.internal.data.records.OnTimeRecord;
import io.tailswap.internal.data.records.SkippedRows;
import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.input.InputFile;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problem;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * One pass over files of records. It keeps the full records of the flights that one carrier flew. For other records it
 * keeps only a reference to a shared {@link TimetableEntry}. Timetables repeat, so that costs a few bytes per record.
 */
final class RecordScan {

    private static final int LONGEST_DELAY = 7 * 1440;

    private final String carrier;
    private final Predicate<LocalDate> wanted;
    private final Conventions conventions;
    private final Map<TimetableEntry, FirstOccurrence> firstOccurrences = new HashMap<>();

    final Map<LocalDate, List<TimetableEntry>> entries = new HashMap<>();
    final NavigableMap<LocalDate, Map<RecordKey, OnTimeRecord>> flown = new TreeMap<>();
    final Map<Location, Set<LocalDate>> datesByFile = new HashMap<>();
    final SortedMap<String, String> checksums = new TreeMap<>();
    final List<Problem> warnings = new ArrayList<>();

    private record FirstOccurrence(TimetableEntry entry, LocalDate date) {}

    RecordScan(String carrier, Predicate<LocalDate> wanted, Conventions conventions) {
        this.conventions = conventions;
        this.carrier = carrier;
        this.wanted = wanted;
    }

    void read(Location file) {
        InputFile input = OnTimeFiles.open(file, file.toString());
        checksums.put(input.name(), input.checksum());
        Set<LocalDate> dates = datesByFile.computeIfAbsent(file, absent -> new HashSet<>());
        SkippedRows skipped = new SkippedRows();
        warnings.addAll(OnTimeFiles.forEach(
                input,
                conventions,
                date -> {
                    dates.add(date);
                    return wanted.test(date);
                },
                (flight, place) -> take(flight, place, skipped),
                row -> skipped.add(row.problem())));
        warnings.addAll(skipped.warnings(input.name()));
    }

    /** Each distinct timetable entry, on one of its dates. */
    List<OnTimeRecord> distinctEntries() {
        return firstOccurrences.values().stream()
                .map(first -> first.entry().on(first.date()))
                .toList();
    }

    private void take(OnTimeRecord flight, Place place, SkippedRows skipped) {
        TimetableEntry shared = firstOccurrences
                .computeIfAbsent(TimetableEntry.of(flight), entry -> new FirstOccurrence(entry, flight.date()))
                .entry();
        entries.computeIfAbsent(flight.date(), date -> new ArrayList<>()).add(shared);
        if (!flight.carrier().equalsIgnoreCase(carrier)
                || flight.cancelled()
                || Double.isNaN(flight.departureDelay())) {
            return;
        }
        if (Math.abs(flight.departureDelay()) > LONGEST_DELAY || Math.abs(flight.arrivalDelay()) > LONGEST_DELAY) {
            skipped.add(new Problem(
                    place.file(),
                    place.line(),
                    "A delay of more than a week cannot be true.",
                    "Correct it, or remove the row."));
        } else {
            flown.computeIfAbsent(flight.date(), date -> new HashMap<>())
                    .merge(RecordKey.of(flight), flight, (first, second) -> first.tail() == null ? second : first);
        }
    }
}
