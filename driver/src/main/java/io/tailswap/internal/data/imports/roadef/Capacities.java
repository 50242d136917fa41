package io.tailswap.internal.data.imports.roadef;

import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.model.scenario.Movement;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.SimulationSettings;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The movements that each airport allows in each clock hour, from airports.csv and alt_airports.csv. */
final class Capacities {
    static final Duration HOUR = Duration.ofHours(1);

    private static final String FILE = "airports.csv";
    private static final int HOURS_A_DAY = 24;
    private static final int MOST_RUNWAYS = 100;
    private static final int UNLIMITED = 1_000_000;
    private static final Rate SHUT = new Rate(0, 0);

    /** The usual capacities of each airport, by hour of the day. */
    private final Map<String, List<Rate>> usual = new TreeMap<>();

    private final Map<String, List<Alteration>> alterations = new HashMap<>();

    private record Rate(int departures, int arrivals) {
        static Rate of(RoadefLine line, int index) {
            return new Rate(line.whole(index, 0, UNLIMITED), line.whole(index + 1, 0, UNLIMITED));
        }
    }

    private record Alteration(Period period, Rate rate) {}

    Capacities(Path folder) {
        RoadefLine.allOf(folder, FILE).forEach(line -> line.define(line.text(0), day(line), usual));
        for (RoadefLine line : RoadefLine.allOf(folder, "alt_airports.csv")) {
            Period period = line.period(1);
            hourOf(line, 2);
            hourOf(line, 4);
            alterations
                    .computeIfAbsent(code(line, 0), any -> new ArrayList<>())
                    .add(new Alteration(period, Rate.of(line, 5)));
        }
    }

    /** A field that must name an airport of the instance. */
    String code(RoadefLine line, int index) {
        line.find(line.text(index), usual, FILE);
        return line.text(index);
    }

    /** The limit in the hour that starts at this time. */
    int limit(String airport, Movement movement, Instant hour) {
        Rate rate = rate(airport, hour);
        return movement == Movement.DEPARTURE ? rate.departures() : rate.arrivals();
    }

    /** The same, but the lowest of the alterations that cover the hour. The challenge does not say which of them holds. */
    int lowestLimit(String airport, Movement movement, Instant hour) {
        return alterations.getOrDefault(airport, List.of()).stream()
                .filter(alteration -> alteration.period().contains(hour))
                .mapToInt(alteration -> movement == Movement.DEPARTURE
                        ? alteration.rate().departures()
                        : alteration.rate().arrivals())
                .reduce(limit(airport, movement, hour), Math::min);
    }

    Set<String> airports() {
        return Collections.unmodifiableSet(usual.keySet());
    }

    /** As many as the busiest hour of a usual day needs. */
    int runways(String airport) {
        double busy = peak(airport) * SimulationSettings.DEFAULTS.service().mean() / 60;
        return (int) Math.max(1, Math.min(MOST_RUNWAYS, Math.ceil(busy)));
    }

    private int peak(String airport) {
        return usualDay(airport).stream()
                .mapToInt(rate -> Math.max(rate.departures(), rate.arrivals()))
                .max()
                .orElseThrow();
    }

    /** The periods in which a disruption stops all movements at an airport that would otherwise be open. */
    List<Period> closures(String airport, Period window) {
        return runs(
                window,
                hour -> rate(airport, hour).equals(SHUT)
                        && !usualRate(airport, hour).equals(SHUT));
    }

    /** The start of each clock hour in which an open flight can move. One may land just as the window ends. */
    static Stream<Instant> hours(Period window) {
        return Stream.iterate(
                window.from().truncatedTo(ChronoUnit.HOURS),
                hour -> !hour.isAfter(window.to()),
                hour -> hour.plus(HOUR));
    }

    /** The maximal runs of consecutive {@link #hours} that pass a test. */
    static List<Period> runs(Period window, Predicate<Instant> test) {
        List<Period> runs = new ArrayList<>();
        hours(window).filter(test).forEach(hour -> {
            boolean joins = !runs.isEmpty() && runs.get(runs.size() - 1).to().equals(hour);
            runs.add(new Period(joins ? runs.remove(runs.size() - 1).from() : hour, hour.plus(HOUR)));
        });
        return runs;
    }

    /** If two alterations cover the same hour, the later line is used. */
    private Rate rate(String airport, Instant hour) {
        return alterations.getOrDefault(airport, List.of()).stream()
                .filter(alteration -> alteration.period().contains(hour))
                .map(Alteration::rate)
                .reduce(usualRate(airport, hour), (earlier, later) -> later);
    }

    private Rate usualRate(String airport, Instant hour) {
        return usualDay(airport).get(hour.atOffset(ZoneOffset.UTC).getHour());
    }

    private List<Rate> usualDay(String airport) {
        return Objects.requireNonNull(usual.get(airport));
    }

    private static List<Rate> day(RoadefLine line) {
        List<Rate> day = new ArrayList<>();
        String remedy = "Give groups of departures, arrivals, from and to, in order from 00:00 to 00:00.";
        for (RoadefLine band : line.groups(1, 4)) {
            int from = hourOf(band, 2);
            int to = hourOf(band, 3) == 0 ? HOURS_A_DAY : hourOf(band, 3);
            if (from != day.size() || to <= from) {
                throw line.fault("The hours from %s to %s are out of order.".formatted(from, to), remedy);
            }
            day.addAll(Collections.nCopies(to - from, Rate.of(band, 0)));
        }
        if (day.size() != HOURS_A_DAY) {
            throw line.fault(
                    "The capacities of %s cover %s hours.".formatted(Problems.quote(line.text(0)), day.size()), remedy);
        }
        return day;
    }

    private static int hourOf(RoadefLine line, int index) {
        Duration clock = line.clock(index);
        if (clock.toMinutesPart() != 0) {
            throw line.malformed(index, "a whole hour, by which capacities are counted");
        }
        return clock.toHoursPart();
    }
}
