package io.tailswap.internal.recovery.report;

import io.tailswap.internal.model.rules.ReopenedFlight;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.recovery.run.PlanResult;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The day before any plan, as the page draws it. Positions in time are minutes from the window's start.
 *
 * @param zone of the hours and of the events' times
 * @param flights the open ones in the schedule's order, then the others that overlap the chart
 */
record DayView(
        String name,
        String date,
        String zone,
        List<LocalTimes.Hour> hours,
        List<Tail> fleet,
        List<Block> flights,
        List<EventView> events) {
    /** A curfew that starts this soon after the last arrival is in view, because it limits how late flights can be. */
    private static final Duration CURFEW_LOOKAHEAD = Duration.ofHours(3);

    /** How much of that curfew is drawn, at least. */
    private static final Duration CURFEW_SHOWN = Duration.ofHours(1);

    record Tail(String name, @Nullable String type, List<String> bans) {}

    /** What a plan may do with a flight. */
    enum Status {
        OPEN,
        /** Nothing: it left before the window. */
        LEFT,
        /** It lands after the window, so only its aircraft can change. */
        LATER,
        /** One plan adds it. */
        FERRY,
        /** Nothing: the plan in force has cancelled it. */
        CANCELLED
    }

    /**
     * A flight, whose clock times are local to its airports.
     *
     * @param reopened why it is open although it was due before the window; null for any other flight
     * @param delay that the plan in force gives an open flight, beyond these times
     */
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
            Status status,
            boolean locked,
            @Nullable String reopened,
            int delay) {}

    static DayView of(Schedule schedule, Period span) {
        Scenario scenario = schedule.scenario();
        LocalTimes times = new LocalTimes(schedule);
        List<Tail> fleet = scenario.fleet().stream()
                .map(aircraft -> new Tail(
                        aircraft.name(),
                        aircraft.type().equals(Aircraft.DEFAULT_TYPE) ? null : aircraft.type(),
                        aircraft.limits().bannedAirports()))
                .toList();
        return new DayView(
                scenario.name(),
                times.axisDate(scenario.window().from()),
                times.axisZone(),
                times.hours(span),
                fleet,
                blocks(schedule, times, span),
                EventView.of(schedule, span));
    }

    /** The period to chart: from the window's start to the last arrival under any plan, or into the next curfew. */
    static Period span(Schedule schedule, List<PlanResult> plans) {
        Period window = schedule.scenario().window();
        Instant last = plans.stream()
                .flatMap(plan -> plan.plan().flights(schedule).stream()
                        .map(flight -> flight.delayedBy(
                                        plan.plan().assignmentOf(flight).delay())
                                .to()))
                .filter(window.from()::isBefore)
                .max(Comparator.naturalOrder())
                .orElse(window.to());
        Instant end = Curfews.among(schedule.scenario().slots()).stream()
                .map(curfew -> curfew.period().from())
                .filter(new Period(last, last.plus(CURFEW_LOOKAHEAD))::contains)
                .min(Comparator.naturalOrder())
                .map(start -> start.plus(CURFEW_SHOWN))
                .orElse(last);
        return new LocalTimes(schedule).toWholeHour(new Period(window.from(), end));
    }

    private static List<Block> blocks(Schedule schedule, LocalTimes times, Period span) {
        Map<Flight, String> reopened = schedule.overdueFlights().stream()
                .collect(Collectors.toMap(ReopenedFlight::flight, ReopenedFlight::reason));
        Set<Flight> later = schedule.rotations().stream()
                .flatMap(rotation -> rotation.later().stream())
                .collect(Collectors.toSet());
        List<Block> blocks = new ArrayList<>();
        for (Flight flight : schedule.openFlights()) {
            blocks.add(block(
                    times,
                    flight,
                    flight.delayedBy(0),
                    flight.isCancelledInForce() ? Status.CANCELLED : Status.OPEN,
                    reopened.get(flight)));
        }
        for (Flight flight : schedule.fixedFlights()) {
            Period expected = schedule.expectedBlock(flight);
            if (expected.overlaps(span)) {
                blocks.add(block(times, flight, expected, later.contains(flight) ? Status.LATER : Status.LEFT, null));
            }
        }
        return blocks;
    }

    static Block ferryBlock(LocalTimes times, Flight ferry) {
        return block(times, ferry, ferry.delayedBy(0), Status.FERRY, null);
    }

    private static Block block(
            LocalTimes times, Flight flight, Period block, Status status, @Nullable String reopened) {
        return new Block(
                flight.name(),
                flight.origin(),
                flight.destination(),
                flight.aircraft(),
                flight.passengers(),
                times.axisMinute(block.from()),
                times.axisMinute(block.to()),
                times.clockAt(flight.origin(), block.from()),
                times.clockAt(flight.destination(), block.to()),
                status,
                flight.isLocked(),
                reopened,
                status == Status.OPEN ? flight.issuedDelay() : 0);
    }
}
