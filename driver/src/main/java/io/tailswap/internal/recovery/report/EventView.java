package io.tailswap.internal.recovery.report;

import io.tailswap.internal.model.rules.Rotation;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Movement;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.Slot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A period in which an aircraft, a crew or an airport is restricted under every plan.
 *
 * @param kind {@code grounding}, {@code check}, {@code unavailable}, {@code closure}, {@code weather}, {@code curfew} or {@code sickness}
 * @param movement the only kind that a curfew bars; otherwise null
 * @param from minutes from the window's start, as is {@code to}
 */
record EventView(
        String kind,
        @Nullable String aircraft,
        @Nullable String airport,
        @Nullable Movement movement,
        int from,
        int to,
        String text) {

    /** The events of the aircraft, then those of the airports. Curfews outside the chart's {@code span} are left out. */
    static List<EventView> of(Schedule schedule, Period span) {
        Scenario scenario = schedule.scenario();
        LocalTimes times = new LocalTimes(schedule);
        List<EventView> events = new ArrayList<>();
        schedule.rotations().forEach(rotation -> events.addAll(ofRotation(times, rotation)));
        scenario.fleet().forEach(aircraft -> events.addAll(unavailable(times, aircraft, span)));
        for (Disruption.Sickness sickness : scenario.disruptions(Disruption.Sickness.class)) {
            int from = times.axisMinute(sickness.from());
            events.add(new EventView(
                    "sickness",
                    null,
                    null,
                    null,
                    from,
                    times.axisMinute(span.to()),
                    "crew %s sick from %s".formatted(sickness.crew(), times.axisClock(from))));
        }
        for (Disruption.Closure closure : scenario.closures()) {
            events.add(atAirport(times, "closure", closure.airport(), null, closure.period(), "closed"));
        }
        for (Disruption.Weather weather : scenario.disruptions(Disruption.Weather.class)) {
            if (!weather.closesAirport()) {
                events.add(atAirport(times, "weather", weather.airport(), null, weather.period(), "slowed by weather"));
            }
        }
        for (Slot curfew : Curfews.among(scenario.slots())) {
            if (curfew.period().overlaps(span)) {
                Movement barred = curfew.movement();
                events.add(atAirport(times, "curfew", curfew.airport(), barred, curfew.period(), curfewName(barred)));
            }
        }
        return events;
    }

    private static List<EventView> ofRotation(LocalTimes times, Rotation rotation) {
        String tail = rotation.aircraft().name();
        List<EventView> events = new ArrayList<>();
        for (Disruption.Grounding grounding : rotation.groundings()) {
            events.add(
                    ofAircraft(times, "grounding", tail, new Period(grounding.from(), grounding.ready()), "grounded"));
        }
        for (Rotation.Check check : rotation.checks()) {
            String what = (check.postponed() ? "in a postponed check at " : "in a check at ") + check.airport();
            events.add(ofAircraft(times, "check", tail, check.period(), what));
        }
        return events;
    }

    private static List<EventView> unavailable(LocalTimes times, Aircraft aircraft, Period span) {
        Stream<Period> before = Stream.ofNullable(aircraft.limits().availableFrom())
                .map(from -> new Period(span.from(), Collections.min(List.of(from, span.to()))));
        Stream<Period> after = Stream.ofNullable(aircraft.limits().availableUntil())
                .map(until -> new Period(Collections.max(List.of(until, span.from())), span.to()));
        return Stream.concat(before, after)
                .filter(period -> period.from().isBefore(period.to()))
                .map(period -> ofAircraft(times, "unavailable", aircraft.name(), period, "not available"))
                .toList();
    }

    private static String curfewName(@Nullable Movement barred) {
        if (barred == null) {
            return "curfew";
        }
        return barred == Movement.DEPARTURE ? "curfew on departures" : "curfew on arrivals";
    }

    private static EventView ofAircraft(LocalTimes times, String kind, String tail, Period period, String what) {
        String text = String.join(" ", tail, what, times.axisPeriod(period));
        return new EventView(
                kind, tail, null, null, times.axisMinute(period.from()), times.axisMinute(period.to()), text);
    }

    private static EventView atAirport(
            LocalTimes times, String kind, String airport, @Nullable Movement movement, Period period, String what) {
        String text = String.join(" ", airport, what, times.axisPeriod(period));
        return new EventView(
                kind, null, airport, movement, times.axisMinute(period.from()), times.axisMinute(period.to()), text);
    }
}
