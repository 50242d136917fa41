package io.tailswap.internal.data.imports.ssim;

import io.tailswap.internal.data.imports.ImportLog;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Collects the legs of a file that leave or land near a date, and keeps one for each flight that really takes place. */
final class FlownLegs implements SsimFile.Listener {
    /** Every relevant leg leaves within this many days of the date, in any time mode and across the date line. */
    private static final int MARGIN = 3;

    private final LocalDate date;
    private final ImportLog log;
    private final List<LegRecord> records = new ArrayList<>();

    /** A segment record belongs to the latest leg record that has its key. Only those near the date are here. */
    private final Map<String, LegRecord> latestByKey = new HashMap<>();

    /** Each kept leg, under every name by which it is sold. */
    private final Map<String, List<SsimLeg>> keptByFlight = new HashMap<>();

    private LocalDate firstDate = LocalDate.MAX;
    private LocalDate lastDate = LocalDate.MIN;

    private record Candidate(SsimLeg leg, SegmentData segments) {
        /** A leg that lists its duplicates comes first, and a leg that says it is a duplicate comes last. */
        int rank() {
            if (segments.operationalFlight().isPresent()) {
                return 2;
            }
            return segments.duplicates().isEmpty() ? 1 : 0;
        }

        /** Duplicates of one flight are still one flight if the file lacks that flight itself. */
        String operationalFlight() {
            return segments.operationalFlight().orElse(leg.flight());
        }
    }

    FlownLegs(LocalDate date, ImportLog log) {
        this.date = date;
        this.log = log;
    }

    @Override
    public void leg(LegRecord record) {
        OperatingDays days = record.days();
        firstDate = Collections.min(List.of(firstDate, days.first()));
        lastDate = Collections.max(List.of(lastDate, days.first(), days.last()));
        if (relevantLegs(record).findAny().isPresent()) {
            records.add(record);
            latestByKey.put(record.key(), record);
        } else {
            latestByKey.remove(record.key());
        }
    }

    @Override
    public void segment(FixedWidthRecord segment) {
        LegRecord record = latestByKey.get(SegmentData.keyOf(segment));
        if (record != null) {
            record.segments().add(segment);
        }
    }

    @Override
    public void unreadable(FixedWidthRecord leg, LegEquipment.Kind kind) {
        latestByKey.remove(SegmentData.keyOf(leg));
        String flight = leg.text(3, 5) + leg.text(6, 9).replaceFirst("^0+", "") + leg.text(2, 2);
        log.add(
                flight,
                SsimDay.DROPPED,
                kind.reasonToDrop(),
                "line " + leg.place().line() + ", which is malformed");
    }

    /** The legs in order of departure. Call it once, after the file is read. It logs those of the date that are dropped. */
    List<SsimLeg> select() {
        List<Candidate> candidates = records.stream()
                .flatMap(record -> relevantLegs(record).map(leg -> new Candidate(leg, record.segments())))
                .sorted(Comparator.comparingInt(Candidate::rank))
                .toList();
        List<SsimLeg> legs = new ArrayList<>();
        for (Candidate candidate : candidates) {
            SsimLeg leg = candidate.leg();
            Optional<SsimLeg> kept = keptInstead(candidate);
            boolean isFlown = leg.equipment().kind() == LegEquipment.Kind.FLOWN;
            if (isFlown && kept.isEmpty()) {
                legs.add(leg);
                Stream.concat(
                                Stream.of(leg.flight(), candidate.operationalFlight()),
                                candidate.segments().duplicates().stream())
                        .forEach(name -> addName(name, leg));
            } else {
                kept.ifPresent(same -> addName(leg.flight(), same));
                if (leg.departure().localDate().equals(date)) {
                    String reason = isFlown
                            ? repetition(kept.orElseThrow(), leg)
                            : leg.equipment().kind().reasonToDrop();
                    log.add(leg.flight(), SsimDay.DROPPED, reason, leg.source());
                }
            }
        }
        legs.sort(SsimLeg.BY_DEPARTURE);
        return legs;
    }

    /** The selected legs that are sold as this flight, in order of departure. */
    List<SsimLeg> soldAs(String flight) {
        return keptByFlight.getOrDefault(flight, List.of()).stream()
                .distinct()
                .sorted(SsimLeg.BY_DEPARTURE)
                .toList();
    }

    /** The advice for a date on which no flight leaves. */
    String period() {
        if (lastDate.isBefore(firstDate)) {
            return "The file has no leg records, of type 3.";
        }
        return "Choose another --date: the schedule runs%s%s, on some days of the week."
                .formatted(
                        firstDate.equals(LocalDate.MIN) ? "" : " from " + firstDate,
                        lastDate.equals(LocalDate.MAX) ? " with no end" : " to " + lastDate);
    }

    private Stream<SsimLeg> relevantLegs(LegRecord record) {
        return IntStream.rangeClosed(-MARGIN, MARGIN)
                .mapToObj(date::plusDays)
                .flatMap(day -> record.on(day).stream())
                .filter(this::isRelevant);
    }

    /** The next day's legs are needed to see which aircraft already have an onward flight. */
    private boolean isRelevant(SsimLeg leg) {
        LocalDate leaves = leg.departure().localDate();
        return leaves.equals(date)
                || leaves.equals(date.plusDays(1))
                || leg.arrival().localDate().equals(date);
    }

    private void addName(String flight, SsimLeg kept) {
        keptByFlight.computeIfAbsent(flight, any -> new ArrayList<>()).add(kept);
    }

    /** The leg that has been kept for the same flight. */
    private Optional<SsimLeg> keptInstead(Candidate candidate) {
        SsimLeg leg = candidate.leg();
        return Stream.of(leg.flight(), candidate.operationalFlight())
                .flatMap(name -> keptByFlight.getOrDefault(name, List.of()).stream())
                .filter(kept ->
                        kept.departure().airport().equals(leg.departure().airport())
                                && kept.block().overlaps(leg.block()))
                .findFirst();
    }

    private static String repetition(SsimLeg kept, SsimLeg other) {
        if (!kept.flight().equals(other.flight())) {
            return "a duplicate leg of a flight with another number";
        }
        boolean same = kept.departure().equals(other.departure())
                && kept.arrival().equals(other.arrival())
                && kept.equipment().equals(other.equipment());
        return same ? "a duplicate of an earlier record" : "at odds with an earlier record of the same flight";
    }
}
