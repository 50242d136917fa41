package io.tailswap.internal.data.imports.bts;

import io.tailswap.internal.data.records.OnTimeFiles;
import io.tailswap.internal.data.records.OnTimeRecord;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.Problem;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The distinct records of one date and of the two adjacent days, whose flights may overlap it. */
final class DayRecords {
    private final LocalDate date;
    private final Map<RecordKey, OnTimeRecord> distinct = new LinkedHashMap<>();
    private final List<OnTimeRecord> repeats = new ArrayList<>();
    private final SortedSet<LocalDate> datesSeen = new TreeSet<>();

    /** Reads each file once. */
    DayRecords(List<Location> files, LocalDate date) {
        this.date = date;
        files.forEach(file -> OnTimeFiles.forEach(file, this::isWanted, this::add));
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
