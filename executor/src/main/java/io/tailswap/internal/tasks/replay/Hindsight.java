package io.tailswap.internal.tasks.replay;

import io.tailswap.internal.model.plan.KnockOnDelays;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.plan.PlanAdoption;
import io.tailswap.internal.model.rules.AircraftRules;
import io.tailswap.internal.model.rules.Rotation;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Groundings;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.PlanInForce;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.simulator.ActualDay;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tells a policy what has happened so far, and nothing of what is still to come. */
final class Hindsight {
    private final Schedule start;
    private final Plan plan;
    private final ActualDay actual;
    private final int now;
    private final Period window;
    private final List<Disruption> disruptions = new ArrayList<>();

    private Hindsight(Schedule start, Plan plan, ActualDay actual, int now) {
        this.start = start;
        this.plan = plan;
        this.actual = actual;
        this.now = now;
        window = start.scenario().window();
    }

    /** The day as it is known at a minute of the window, with the plan that has been flown so far in force. */
    static Schedule at(int now, Schedule start, Plan plan, ActualDay actual) {
        return new Hindsight(start, plan, actual, now).knownDay();
    }

    private Schedule knownDay() {
        Scenario adopted = PlanAdoption.of(
                start.scenario(),
                start,
                plan,
                new PlanInForce(List.of(), KnockOnDelays.needingEarlyRepair(start, plan), false));
        Map<String, Integer> positions = new HashMap<>();
        plan.flights(start).forEach(flight -> positions.put(flight.name(), positions.size()));
        adopted.disruptions().stream()
                .filter(known -> !(known instanceof Disruption.Grounding))
                .forEach(disruptions::add);
        Map<String, Instant> firstArrivals = new HashMap<>();
        for (int aircraft = 0; aircraft < start.rotations().size(); aircraft++) {
            follow(aircraft, firstArrivals);
        }
        List<Flight> flights = new ArrayList<>();
        for (Flight flight : adopted.flights()) {
            Integer position = positions.get(flight.name());
            flights.add(
                    position != null
                            ? asKnown(flight, position)
                            : start.hasLeft(flight)
                                    ? flight.withActuals(
                                            start.expectedBlock(flight).from(),
                                            firstArrivals.getOrDefault(
                                                    flight.name(),
                                                    start.expectedBlock(flight).to()))
                                    : flight);
        }
        return new Schedule(adopted.toBuilder()
                .now(window.at(now))
                .flights(flights)
                .disruptions(disruptions)
                .build());
    }

    private void follow(int aircraft, Map<String, Instant> firstArrivals) {
        Rotation rotation = start.rotations().get(aircraft);
        Flight last = rotation.lastFlown();
        if (last != null) {
            firstArrivals.put(
                    last.name(),
                    arrival(
                            actual.firstArrivals()[aircraft],
                            start.expectedBlock(last).to()));
        }
        for (int i = 0; i < rotation.groundings().size(); i++) {
            disruptions.add(asKnown(
                    rotation.groundings().get(i),
                    start.rules().of(rotation.aircraft().name()).groundings().get(i),
                    actual.repairs()[aircraft][i]));
        }
    }

    private Flight asKnown(Flight flight, int position) {
        if (actual.departures()[position] <= now) {
            Instant left = timeOf(actual.departures()[position]);
            return flight.withActuals(
                    left, arrival(actual.arrivals()[position], left.plus(Duration.ofMinutes(flight.blockMinutes()))));
        }
        if (actual.cancellations()[position] <= now) {
            disruptions.add(new Disruption.Cancellation(flight.name()));
        } else if (window.minuteOf(flight.departure()) < now) {
            disruptions.add(new Disruption.Delay(flight.name(), now - window.minuteOf(flight.departure())));
        }
        return flight.withActuals(null, null);
    }

    /** Of a flight in the air, all that is known is that it has not arrived. */
    private Instant arrival(double actualArrival, Instant expected) {
        return actualArrival <= now ? timeOf(actualArrival) : Collections.max(List.of(expected, window.at(now + 1)));
    }

    /** A repair that is over leaves only a turn. One that goes on is expected to end later, the longer it has taken. */
    private Disruption asKnown(Disruption.Grounding grounding, AircraftRules.Outage outage, double end) {
        if (end <= now) {
            return Groundings.until(
                    grounding.aircraft(),
                    grounding.from(),
                    window.at(Math.max(outage.from() + 1, (int) Math.ceil(end) + outage.turn())),
                    outage.turn());
        }
        if (now <= outage.from()) {
            return grounding;
        }
        int ready = outage.from()
                + outage.turn()
                + (int) Math.ceil(outage.repair().quantileBeyond(now - outage.from(), Groundings.CONFIDENCE));
        return new Disruption.Grounding(
                grounding.aircraft(), grounding.from(), window.at(Math.max(outage.ready(), ready)), grounding.repair());
    }

    private Instant timeOf(double minute) {
        return window.at((int) Math.round(minute));
    }
}
