package io.tailswap.internal.data.imports.ssim;

import io.tailswap.internal.data.imports.ImportLog;
import io.tailswap.internal.data.imports.Imported;
import io.tailswap.internal.data.imports.SourceText;
import io.tailswap.internal.data.scenarios.LoadedScenario;
import io.tailswap.internal.data.scenarios.ScenarioReader;
import io.tailswap.internal.data.scenarios.ScenarioWriter;
import io.tailswap.internal.files.field.Times;
import io.tailswap.internal.files.input.AtomicFile;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.Traffic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A scenario with the movements of a schedule added to its traffic.
 *
 * <p>Traffic has no names, and two airlines may well leave in the same minute. So a separate file, ssim-added.csv,
 * lists the added movements with their flight names. A movement is skipped if it is listed there and is still in the
 * traffic.
 */
public final class AddedTraffic {
    private static final String ADDED_LIST = "ssim-added.csv";
    private static final String ADDED_LIST_HEADER = "flight,airport,movement,time";
    private static final String TRAFFIC = "traffic.csv";
    private static final String SKIPPED = "skipped";

    /** Differs from {@link ImportLog#FILE}, which may hold the import log of the scenario's own flights. */
    public static final String LOG = "ssim-skipped.csv";

    /**
     * The files to replace, in this order, when a scenario is changed in place. The traffic is replaced by one rename.
     * If the process stops before that, the extra entries in the list of added movements do no harm.
     */
    public static final List<String> CHANGED_FILES = List.of(ADDED_LIST, TRAFFIC, LOG);

    private final ImportLog log = new ImportLog();
    private final LoadedScenario base;
    private final Set<String> airports;
    private final Map<Period, List<Flight>> ownFlights;
    private final Map<Traffic, Long> unclaimed;
    private final Set<String> addedList = new TreeSet<>();
    private final List<Traffic> added = new ArrayList<>();

    /** Reads the scenario to add to. */
    public AddedTraffic(Path folder) {
        base = ScenarioReader.read(folder);
        Scenario scenario = base.scenario();
        airports = scenario.airports().stream().map(Airport::code).collect(Collectors.toSet());
        ownFlights = scenario.flights().stream().collect(Collectors.groupingBy(flight -> flight.delayedBy(0)));
        unclaimed = scenario.traffic().stream()
                .collect(Collectors.groupingBy(movement -> movement, HashMap::new, Collectors.counting()));
        if (Files.exists(folder.resolve(ADDED_LIST))) {
            SourceText.read(folder.resolve(ADDED_LIST), ADDED_LIST)
                    .lines()
                    .skip(1)
                    .forEach(addedList::add);
        }
    }

    /** Every file of a whole new scenario, with scenario.yaml last. */
    public static List<String> fileNames() {
        return Stream.concat(Stream.of(ADDED_LIST, LOG), ScenarioWriter.fileNames().stream())
                .toList();
    }

    /** Whether a new traffic.csv can replace the scenario's traffic without losing any row or column. */
    public boolean canReplaceTraffic() {
        Set<String> files = base.checksums().keySet();
        boolean keptElsewhere = !files.contains(TRAFFIC)
                && (!base.scenario().traffic().isEmpty()
                        || files.stream()
                                .anyMatch(file -> file.toLowerCase(Locale.ROOT).startsWith("traffic.")));
        return !keptElsewhere
                && base.warnings().stream().noneMatch(warning -> warning.file().equals(TRAFFIC) && warning.line() > 0);
    }

    /**
     * Adds the take-offs and landings of a local date, and returns their number.
     *
     * @param carrier the only one to add, if not all are wanted
     * @throws InputException if the file is faulty, or has no flights that day
     */
    public int add(Path file, LocalDate date, @Nullable String carrier) {
        requireWithinWindow(date);
        SsimDay day = new SsimDay(file, date, log);
        Set<String> carriers = day.carriers(carrier);
        int before = added.size();
        day.forEachMovement((leg, movement) -> {
            if (carrier == null || carriers.contains(leg.carrier())) {
                consider(leg, movement);
            }
        });
        return added.size() - before;
    }

    public ImportLog log() {
        return log;
    }

    /** Writes all of {@link #fileNames} in an empty folder. */
    public void writeTo(Path folder) throws IOException {
        Scenario scenario = base.scenario();
        List<Traffic> traffic =
                Stream.concat(scenario.traffic().stream(), added.stream()).toList();
        new Imported(scenario.toBuilder().traffic(traffic).build(), log).writeTo(folder);
        Files.move(folder.resolve(ImportLog.FILE), folder.resolve(LOG));
        AtomicFile.write(
                folder.resolve(ADDED_LIST),
                Stream.concat(Stream.of(ADDED_LIST_HEADER), addedList.stream())
                        .collect(Collectors.joining("\n", "", "\n")));
    }

    private void consider(SsimLeg leg, Traffic movement) {
        String kind = movement.movement().name().toLowerCase(Locale.ROOT);
        // Every part is letters and digits, or a time, so none needs quoting.
        String entry = String.join(",", leg.flight(), movement.airport(), kind, Times.format(movement.time()));
        String detail = kind + ", " + leg.source();
        if (!airports.contains(movement.airport())) {
            log.add(leg.flight(), SKIPPED, "a movement at an airport that the scenario does not use", detail);
        } else if (isOwn(leg)) {
            log.add(leg.flight(), SKIPPED, "a movement of one of the scenario's own flights", detail);
        } else if (!addedList.add(entry) && unclaimed.merge(movement, -1L, Long::sum) >= 0) {
            log.add(leg.flight(), SKIPPED, "a movement that was added before", detail);
        } else {
            added.add(movement);
        }
    }

    /**
     * Another airline may fly the same route at the same times, so the name must match too, with or without the
     * carrier.
     */
    private boolean isOwn(SsimLeg leg) {
        String number = leg.flight().substring(leg.carrier().length());
        String name = "(?i)(" + leg.carrier() + ")? ?0*" + number + "(\\W.*)?";
        return ownFlights.getOrDefault(leg.block(), List.of()).stream()
                .anyMatch(flight -> flight.origin().equals(leg.departure().airport())
                        && flight.name().matches(name));
    }

    private void requireWithinWindow(LocalDate date) {
        Period anywhere = new Period(
                date.atStartOfDay().toInstant(ZoneOffset.ofHours(14)),
                date.plusDays(1).atStartOfDay().toInstant(ZoneOffset.ofHours(-12)));
        Period window = base.scenario().window();
        if (!anywhere.overlaps(window)) {
            throw new InputException(new Problem(
                    "--date",
                    0,
                    "%s is outside the scenario's window, from %s to %s."
                            .formatted(date, Times.format(window.from()), Times.format(window.to())),
                    "Give a day of the scenario."));
        }
    }
}
