package io.tailswap.internal.data.generation;

import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Groundings;
import io.tailswap.internal.model.scenario.Period;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;

/** Creates a disruption that affects the schedule, at one hub. */
record DisruptionGenerator(AirlineProfile airline, String hub, List<Flight> flights, AirportLoad load) {
    /** 10:00, when the first round trips are coming back and most of the day can still be rearranged. */
    private static final int LATE_MORNING = 240;

    /** The share of the demand that the runways can serve in bad weather. */
    private static final double SERVED_IN_WEATHER = 0.6;

    List<Disruption> of(DisruptionKind kind) {
        return switch (kind) {
            case NONE -> List.of();
            case GROUNDING -> List.of(grounding());
            case CLOSURE -> List.of(new Disruption.Closure(hub, lateMorning(90)));
            case WEATHER -> List.of(weather(lateMorning(120)));
            case DELAY -> List.of(new Disruption.Delay(firstDeparture().name(), 120));
            case CANCELLATION ->
                List.of(new Disruption.Cancellation(firstDeparture().name()));
        };
    }

    private Disruption grounding() {
        Instant ready = AirlineProfile.DAY.at(airline.isRegional() ? 180 : 300);
        return Groundings.until(
                firstDeparture().aircraft(),
                AirlineProfile.DAY.from(),
                ready,
                airline.rules().minTurn());
    }

    private Disruption weather(Period period) {
        double usualRate = load.runways(hub) * AirportLoad.HOURLY_RATE * period.minutes() / 60;
        double capacity = Math.rint(100 * SERVED_IN_WEATHER * load.demand(hub, period) / usualRate) / 100;
        return new Disruption.Weather(hub, period, Math.max(0.05, capacity), 0);
    }

    private Flight firstDeparture() {
        return flights.stream()
                .filter(flight -> flight.origin().equals(hub))
                .min(Comparator.comparing(Flight::departure))
                .orElseThrow();
    }

    private static Period lateMorning(int minutes) {
        return new Period(AirlineProfile.DAY.at(LATE_MORNING), AirlineProfile.DAY.at(LATE_MORNING + minutes));
    }
}
