package io.tailswap.internal.recovery.run;

import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.stats.Sample;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.AircraftRules;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.simulator.FlightOutcomes;
import io.tailswap.internal.simulator.Output;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a plan is likely to cost.
 *
 * @param days the cost in each replication, on the random numbers that every plan of the run meets
 * @param departureDelays the total departure delay in each of those replications, in minutes
 * @param chanceOfImprovement the share of replications that are cheaper than with the plan it came from, if any
 * @param unreadyFlights those that could leave at their planned time on fewer than one day in ten
 * @param means of each of the simulation's outputs, by {@link Output#index()}
 */
public record PlanForecast(
        double[] days,
        double[] departureDelays,
        OptionalDouble chanceOfImprovement,
        double[] means,
        FlightOutcomes flights,
        List<Flight> unreadyFlights) {

    /** With fewer replications than this, a flight counts as unready only if chance cannot explain its share. */
    private static final int ENOUGH_DAYS = 1000;

    /** The forecast at one point of a batch that ran at full detail. */
    static PlanForecast of(
            Schedule schedule, Plan plan, Observations observations, int point, double @Nullable [] parentCosts) {
        double[] days = observations.objective(point);
        double[] means = Stream.of(observations.values()[point])
                .mapToDouble(values -> Sample.of(values).mean())
                .toArray();
        OptionalDouble chance =
                parentCosts == null ? OptionalDouble.empty() : OptionalDouble.of(shareCheaper(days, parentCosts));
        double[] delays = observations.values()[point][Output.DEPARTURE_DELAY.index()];
        FlightOutcomes flights = FlightOutcomes.of(observations, point);
        double least = leastReadyShare(days.length);
        List<Flight> unready = plan.flights(schedule).stream()
                .filter(flight -> !plan.assignmentOf(flight).cancelled()
                        && flights.readyShare(plan.positionOf(schedule, flight)) < least)
                .toList();
        return new PlanForecast(days, delays, chance, means, flights, unready);
    }

    private static double leastReadyShare(int days) {
        double share = AircraftRules.LEAST_CHANCE;
        return days >= ENOUGH_DAYS ? share : share - 2 * Math.sqrt(share * (1 - share) / days);
    }

    public Sample costs() {
        return Sample.of(days);
    }

    public double mean(Output output) {
        return means[output.index()];
    }

    static double shareCheaper(double[] days, double[] others) {
        long cheaper = IntStream.range(0, days.length)
                .filter(day -> days[day] < others[day])
                .count();
        return (double) cheaper / days.length;
    }
}
