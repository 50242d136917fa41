package io.tailswap.internal.simulator;

import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Movement;
import io.tailswap.internal.model.scenario.Period;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Works out an airport's {@link RunwayConditions} from its local clock, its closures and its weather. */
final class AirportTimeline {
    private static final int NIGHT_ENDS = 6;
    private static final int LULL_BEGINS = 15;
    private static final int LULL_ENDS = 16;
    private static final int PEAK_ENDS = 21;
    private static final int NIGHT_BEGINS = 23;
    private static final int[] CHANGE_HOURS = {NIGHT_ENDS, LULL_BEGINS, LULL_ENDS, PEAK_ENDS, NIGHT_BEGINS};

    /** The local clock is followed for this many days on either side of the window. */
    private static final int MARGIN_DAYS = 2;

    private final Period window;
    private final Airport airport;
    private final List<Period> closures;
    private final List<Disruption.Weather> weather;

    /** A landing counts when it ends, so its service may begin one separation before the airport reopens. */
    AirportTimeline(Schedule schedule, Airport airport, Movement movement) {
        this.airport = airport;
        window = schedule.scenario().window();
        closures = schedule.closures().at(airport.code()).stream()
                .map(closed -> movement == Movement.DEPARTURE
                        ? closed
                        : new Period(closed.from(), closed.to().minusSeconds(60 * (long) separationAt(closed.to()))))
                .filter(closed -> closed.from().isBefore(closed.to()))
                .toList();
        weather = schedule.scenario().disruptions(Disruption.Weather.class).stream()
                .filter(spell -> spell.airport().equals(airport.code()) && !spell.closesAirport())
                .toList();
    }

    RunwayConditions conditions() {
        Instant opening = disruptedPeriods()
                .map(Period::from)
                .reduce(window.from(), (first, next) -> next.isBefore(first) ? next : first);
        List<RunwayConditions.Spell> spells = new ArrayList<>();
        Instant from = opening;
        for (Instant change : changes().tailSet(opening, false)) {
            spells.add(spell(from, window.timeOf(change)));
            from = change;
        }
        spells.add(spell(from, Double.POSITIVE_INFINITY));
        return new RunwayConditions(window.timeOf(opening), spells, window.minutes());
    }

    private Stream<Period> disruptedPeriods() {
        return Stream.concat(closures.stream(), weather.stream().map(Disruption.Weather::period));
    }

    private NavigableSet<Instant> changes() {
        NavigableSet<Instant> changes = new TreeSet<>();
        disruptedPeriods().forEach(period -> changes.addAll(List.of(period.from(), period.to())));
        ZoneId zone = airport.timeZone();
        LocalDate first = LocalDate.ofInstant(window.from(), zone).minusDays(MARGIN_DAYS);
        LocalDate last = LocalDate.ofInstant(window.to(), zone).plusDays(MARGIN_DAYS);
        for (LocalDate date = first; !date.isAfter(last); date = date.plusDays(1)) {
            for (int hour : CHANGE_HOURS) {
                changes.add(date.atTime(hour, 0).atZone(zone).toInstant());
            }
        }
        // The last spell lasts for ever, so let it be an ordinary morning.
        changes.add(last.plusDays(1).atTime(NIGHT_ENDS, 0).atZone(zone).toInstant());
        return changes;
    }

    /** Where spells of weather overlap, the least capacity and the widest spacing apply. */
    private RunwayConditions.Spell spell(Instant from, double end) {
        double capacity = Double.POSITIVE_INFINITY;
        double extraSpacing = 0;
        for (Disruption.Weather spell : weather) {
            if (spell.period().contains(from)) {
                capacity = Math.min(capacity, spell.capacity());
                extraSpacing = Math.max(extraSpacing, spell.extraSpacing());
            }
        }
        int hour = from.atZone(airport.timeZone()).getHour();
        boolean closed = capacity <= 0 || closures.stream().anyMatch(closure -> closure.contains(from));

        return new RunwayConditions.Spell(
                end,
                closed ? 0 : runwaysAt(hour),
                separationAt(from),
                closed || Double.isInfinite(capacity) ? 1 : 1 / capacity,
                extraSpacing);
    }

    private double separationAt(Instant time) {
        int hour = time.atZone(airport.timeZone()).getHour();
        return hour >= NIGHT_BEGINS || hour < NIGHT_ENDS
                ? RunwayConditions.NIGHT_SEPARATION
                : RunwayConditions.DAY_SEPARATION;
    }

    private int runwaysAt(int hour) {
        boolean peak = (hour >= NIGHT_ENDS && hour < LULL_BEGINS) || (hour >= LULL_ENDS && hour < PEAK_ENDS);
        return Math.max(1, peak ? airport.peakRunways() : airport.runways());
    }
}
