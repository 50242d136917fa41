package io.tailswap.internal.data.imports.ssim;

import io.tailswap.internal.data.imports.ImportLog;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.model.scenario.Movement;
import io.tailswap.internal.model.scenario.Traffic;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The legs that are flown on and around one date. A leg belongs to the local date on which it leaves. */
final class SsimDay {
    static final String DROPPED = "dropped";

    private final Path file;
    private final LocalDate date;
    private final List<SsimLeg> legs;
    private final FlownLegs flown;

    /** Reads the file, and logs the legs of the date that are dropped, such as code shares and duplicates. */
    SsimDay(Path file, LocalDate date, ImportLog log) {
        this.file = file;
        this.date = date;
        flown = new FlownLegs(date, log);
        SsimFile.read(file, flown);
        legs = flown.select();
    }

    /** The legs that leave this many days after the date, in order. */
    List<SsimLeg> leaving(int daysLater) {
        return legs.stream()
                .filter(leg -> leg.departure().localDate().equals(date.plusDays(daysLater)))
                .toList();
    }

    /** The legs that have this flight number, or were kept in place of a duplicate that has it. They are in order. */
    List<SsimLeg> soldAs(String flight) {
        return flown.soldAs(flight);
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
            throw fault("No flight leaves on " + date + ".", flown.period());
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
}
