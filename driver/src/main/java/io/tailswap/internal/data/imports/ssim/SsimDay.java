package io.tailswap.internal.data.imports.ssim;

import io.tailswap.internal.data.imports.ImportLog;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.model.scenario.Movement;
import io.tailswap.internal.model.scenario.Traffic;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The legs that are flown on and around one date. A leg belongs to the local date on which it leaves. */
final class SsimDay {
    static final String DROPPED = "dropped";

    /** Every relevant leg leaves within this many days of the date, in any time mode and across the date line. */
    private static final int MARGIN = 3;

    private final Path file;
    private final LocalDate date;
    private final ImportLog log;
    private final List<SsimLeg> legs = new ArrayList<>();
    private final Map<List<String>, List<SsimLeg>> byFlightAndOrigin = new HashMap<>();
    private LocalDate firstDate = LocalDate.MAX;
    private LocalDate lastDate = LocalDate.MIN;

    /** Reads the file, and logs the legs of the date that are dropped, such as code shares and duplicates. */
    SsimDay(Path file, LocalDate date, ImportLog log) {
        this.file = file;
        this.date = date;
        this.log = log;
        SsimFile.forEachLeg(file, this::expand);
        legs.sort(SsimLeg.BY_DEPARTURE);
    }

    /** The legs that leave this many days after the date, in order. */
    List<SsimLeg> leaving(int daysLater) {
        return legs.stream()
                .filter(leg -> leg.departure().localDate().equals(date.plusDays(daysLater)))
                .toList();
    }

    /** Passes on each take-off and landing that falls on the date at its own airport. */
    void forEachMovement(BiConsumer<SsimLeg, Traffic> action) {
        for (SsimLeg leg : legs) {
            for (Movement movement : Movement.values()) {
                SsimLeg.Stop stop = movement == Movement.DEPARTURE ? leg.departure() : leg.arrival();
                if (stop.localDate().equals(date)) {
                    action.accept(leg, new Traffic(stop.airport(), movement, stop.time()));
                }
            }
        }
    }

    /**
     * The carriers that fly on the date, or only the one that is asked for.
     *
     * @throws InputException if that leaves none
     */
    SortedSet<String> carriers(@Nullable String asked) {
        SortedSet<String> flying =
                leaving(0).stream().map(SsimLeg::carrier).collect(Collectors.toCollection(TreeSet::new));
        if (flying.isEmpty()) {
            throw fault("No flight leaves on " + date + ".", period());
        }
        if (asked == null) {
            return flying;
        }
        String code = asked.toUpperCase(Locale.ROOT);
        if (!flying.contains(code)) {
            throw fault(
                    "No flight of %s leaves on %s.".formatted(Problems.quote(asked), date),
                    "The carriers that day are " + String.join(", ", flying) + ".");
        }
        return new TreeSet<>(Set.of(code));
    }

    InputException fault(String fault, String remedy) {
        return new InputException(new Problem(file.toString(), 0, fault, remedy));
    }

    private String period() {
        if (lastDate.isBefore(firstDate)) {
            return "The file has no leg records, of type 3.";
        }
        return "Choose another --date: the schedule runs%s%s, on some days of the week."
                .formatted(
                        firstDate.equals(LocalDate.MIN) ? "" : " from " + firstDate,
                        lastDate.equals(LocalDate.MAX) ? " with no end" : " to " + lastDate);
    }

    private void expand(LegRecord record) {
        firstDate = Collections.min(List.of(firstDate, record.days().first()));
        lastDate = Collections.max(List.of(lastDate, record.days().last()));
        for (int days = -MARGIN; days <= MARGIN; days++) {
            record.on(date.plusDays(days)).filter(this::isRelevant).ifPresent(this::admit);
        }
    }

    /** The next day's legs are needed to see which aircraft already have an onward flight. */
    private boolean isRelevant(SsimLeg leg) {
        LocalDate leaves = leg.departure().localDate();
        return leaves.equals(date)
                || leaves.equals(date.plusDays(1))
                || leg.arrival().localDate().equals(date);
    }

    private void admit(SsimLeg leg) {
        List<SsimLeg> sameNumber = byFlightAndOrigin.computeIfAbsent(
                List.of(leg.flight(), leg.departure().airport()), any -> new ArrayList<>());
        Optional<String> reasonToDrop = switch (leg.equipment().kind()) {
            case SURFACE -> Optional.of("a trip by road, rail or water");
            case CODE_SHARE -> Optional.of("a code share that another airline flies");
            case FLOWN ->
                sameNumber.stream()
                        .filter(earlier -> earlier.block().overlaps(leg.block()))
                        .findFirst()
                        .map(earlier -> repetition(earlier, leg));
        };
        if (reasonToDrop.isEmpty()) {
            sameNumber.add(leg);
            legs.add(leg);
        } else if (leg.departure().localDate().equals(date)) {
            log.add(leg.flight(), DROPPED, reasonToDrop.get(), leg.source());
        }
    }

    private static String repetition(SsimLeg earlier, SsimLeg later) {
        boolean same = earlier.departure().equals(later.departure())
                && earlier.arrival().equals(later.arrival())
                && earlier.equipment().equals(later.equipment());
        return same ? "a duplicate of an earlier record" : "at odds with an earlier record of the same flight";
    }
}
