package io.tailswap.internal.recovery.report;

import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.PlannedCheck;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.recovery.run.PlanResult;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The day before any plan, as the page draws it. Positions in time are minutes from the window's start.
 *
 * @param zone of the hours and of the events' times
 * @param flights the open ones in the schedule's order, then the fixed ones that reach into the window
 */
record DayView(
        String name,
        String date,
        String zone,
        List<LocalTimes.Hour> hours,
        List<Tail> fleet,
        List<Block> flights,
        List<Event> events) {
    record Tail(String name, @Nullable String type) {}

    /** A flight, whose clock times are local to its airports. No plan can change one that is {@code fixed}. */
    record Block(
            String name,
            String origin,
            String destination,
            String aircraft,
            int passengers,
            int from,
            int to,
            String departs,
            String arrives,
            boolean fixed) {}

    /** Something that holds up an aircraft or an airport. */
    record Event(
            String kind,
            @Nullable String aircraft,
            @Nullable String airport,
            int from,
            int to,
            String text) {}

    static DayView of(Schedule schedule, List<PlanResult> plans) {
        Scenario scenario = schedule.scenario();
        LocalTimes times = new LocalTimes(schedule);
        List<Block> flights = new ArrayList<>();
        schedule.openFlights()
                .forEach(flight -> flights.add(block(scenario, times, flight, flight.delayedBy(0), false)));
        schedule.fixedFlights().stream()
                .filter(flight -> schedule.expectedBlock(flight).overlaps(scenario.window()))
                .forEach(flight -> flights.add(block(scenario, times, flight, schedule.expectedBlock(flight), true)));
        List<Tail> fleet = scenario.fleet().stream()
                .map(aircraft -> new Tail(
                        aircraft.name(), aircraft.type().equals(Aircraft.DEFAULT_TYPE) ? null : aircraft.type()))
                .toList();
        return new DayView(
                scenario.name(),
                times.axisDate(scenario.window().from()),
                times.axisZone(),
                times.hours(span(schedule, plans)),
                fleet,
                flights,
                events(scenario, times));
    }

    /** From the window's start to the last arrival under any plan, or to the window's end if there is no flight. */
    private static Period span(Schedule schedule, List<PlanResult> plans) {
        Period window = schedule.scenario().window();
        Instant last = plans.stream()
                .flatMap(plan -> schedule.openFlights().stream()
                        .map(flight -> flight.delayedBy(
                                        plan.plan().assignmentOf(flight).delay())
                                .to()))
                .max(Comparator.naturalOrder())
                .orElse(window.to());
        return new Period(window.from(), last);
    }

    private static Block block(Scenario scenario, LocalTimes times, Flight flight, Period block, boolean fixed) {
        return new Block(
                flight.name(),
                flight.origin(),
                flight.destination(),
                flight.aircraft(),
                flight.passengers(),
                scenario.window().minuteOf(block.from()),
                scenario.window().minuteOf(block.to()),
                times.clockAt(flight.origin(), block.from()),
                times.clockAt(flight.destination(), block.to()),
                fixed);
    }

    private static List<Event> events(Scenario scenario, LocalTimes times) {
        Events events = new Events(scenario.window(), times, new ArrayList<>());
        for (Disruption.Grounding grounding : scenario.disruptions(Disruption.Grounding.class)) {
            events.add(
                    "grounding",
                    grounding.aircraft(),
                    null,
                    new Period(grounding.from(), grounding.ready()),
                    grounding.aircraft() + " grounded");
        }
        for (Disruption.Closure closure : scenario.closures()) {
            events.add("closure", null, closure.airport(), closure.period(), closure.airport() + " closed");
        }
        for (Disruption.Weather weather : scenario.disruptions(Disruption.Weather.class)) {
            if (!weather.closesAirport()) {
                events.add(
                        "weather", null, weather.airport(), weather.period(), weather.airport() + " slowed by weather");
            }
        }
        for (PlannedCheck check : scenario.checks()) {
            events.add(
                    "check",
                    check.aircraft(),
                    null,
                    check.period(),
                    check.aircraft() + " in a check at " + check.airport());
        }
        return events.list();
    }

    private record Events(Period window, LocalTimes times, List<Event> list) {
        void add(String kind, @Nullable String aircraft, @Nullable String airport, Period period, String what) {
            String text = "%s %s–%s".formatted(what, times.axisClock(period.from()), times.axisClock(period.to()));
            list.add(new Event(
                    kind, aircraft, airport, window.minuteOf(period.from()), window.minuteOf(period.to()), text));
        }
    }
}
