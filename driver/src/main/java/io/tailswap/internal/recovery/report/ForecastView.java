package io.tailswap.internal.recovery.report;

import io.tailswap.internal.maths.stats.Sample;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Costs;
import io.tailswap.internal.recovery.run.PlanForecast;
import io.tailswap.internal.recovery.run.PlanResult;
import io.tailswap.internal.simulator.FlightOutcomes;
import io.tailswap.internal.simulator.Output;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the simulation expects of a plan. Money is rounded to whole units.
 *
 * @param halfWidth of the mean's 95% interval; null for a single replication
 * @param costs of the days, on bins of their own
 * @param split the mean cost by kind
 * @param onTime the share of the flights flown that arrive within 15 minutes of schedule; null if none is flown
 * @param departureDelay in minutes a flight flown
 * @param risks the flights on which the most compensation is expected, highest first
 */
record ForecastView(
        long mean,
        @Nullable Long halfWidth,
        long q95,
        Histogram costs,
        List<Part> split,
        @Nullable Double onTime,
        double departureDelay,
        double arrivalDelay,
        double diversions,
        List<Risk> risks) {
    private static final int MOST_RISKS = 8;

    record Part(String kind, long mean) {}

    /**
     * A flight's exposure to compensation.
     *
     * @param flight its position among the open flights
     * @param departure the chance that compensation is due for its departure
     * @param arrival the same for its arrival
     */
    record Risk(int flight, double departure, double arrival, long expected) {}

    static ForecastView of(Schedule schedule, PlanResult plan) {
        PlanForecast forecast = plan.simulated();
        Sample costs = forecast.costs();
        int flown = schedule.openFlights().size() - plan.figures().cancellations();
        List<Part> split = new ArrayList<>(List.of(
                new Part("Delay", Math.round(forecast.mean(Output.DELAY_COST))),
                new Part("Delay beyond the plan", Math.round(forecast.mean(Output.OVERRUN_COST))),
                new Part("Compensation", Math.round(forecast.mean(Output.COMPENSATION_COST))),
                new Part("Cancellations", Math.round(forecast.mean(Output.CANCELLATION_COST))),
                new Part(
                        "Ferries, type swaps and passengers left behind",
                        Math.round(forecast.mean(Output.AIRCRAFT_COST))),
                new Part("Diversions", Math.round(forecast.mean(Output.DIVERSION_COST))),
                new Part("Missed end positions and late checks", Math.round(forecast.mean(Output.BREACH_COST)))));
        if (schedule.scenario().hasItineraries()) {
            split.set(2, new Part("Passengers' journeys", Math.round(forecast.mean(Output.PASSENGER_COST))));
            split.set(
                    4,
                    new Part(
                            "Added flights, other aircraft and end positions",
                            split.get(4).mean()));
        }
        if (schedule.scenario().hasCrews()) {
            split.add(new Part("Crew changes and extended duties", Math.round(forecast.mean(Output.CREW_COST))));
        }
        return new ForecastView(
                Math.round(costs.mean()),
                costs.size() > 1 ? Long.valueOf(Math.round(costs.halfWidth())) : null,
                Math.round(costs.quantile(0.95)),
                Histogram.of(forecast.days()).get(0),
                split,
                flown > 0 ? Double.valueOf(forecast.mean(Output.PUNCTUALITY)) : null,
                forecast.mean(Output.DEPARTURE_DELAY) / Math.max(1, flown),
                forecast.mean(Output.ARRIVAL_DELAY) / Math.max(1, flown),
                forecast.mean(Output.DIVERSIONS),
                risks(schedule, forecast.flights()));
    }

    private static List<Risk> risks(Schedule schedule, FlightOutcomes outcomes) {
        return IntStream.range(0, schedule.openFlights().size())
                .mapToObj(flight -> risk(schedule, outcomes, flight))
                .filter(risk -> risk.expected() > 0)
                .sorted(Comparator.comparingLong(Risk::expected).reversed())
                .limit(MOST_RISKS)
                .toList();
    }

    private static Risk risk(Schedule schedule, FlightOutcomes outcomes, int flight) {
        Costs costs = schedule.scenario().costs();
        double departure = outcomes.departureCompensationShare(flight);
        double arrival = outcomes.arrivalCompensationShare(flight);
        double perPassenger = departure * costs.departureCompensation().perPassenger()
                + arrival * costs.arrivalCompensation().perPassenger();
        return new Risk(
                flight,
                departure,
                arrival,
                Math.round(perPassenger
                        * schedule.rules()
                                .passengersCostedWith(schedule.openFlights().get(flight))));
    }
}
