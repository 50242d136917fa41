package io.tailswap.internal.recovery.run;

import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.stats.Sample;
import io.tailswap.internal.simulator.FlightOutcomes;
import io.tailswap.internal.simulator.Output;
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
 * @param means of each of the simulation's outputs, by {@link Output#index()}
 */
public record PlanForecast(
        double[] days,
        double[] departureDelays,
        OptionalDouble chanceOfImprovement,
        double[] means,
        FlightOutcomes flights) {
    /** The forecast at one point of a batch that ran at full detail. */
    static PlanForecast of(Observations observations, int point, double @Nullable [] parentCosts) {
        double[] days = observations.objective(point);
        double[] means = Stream.of(observations.values()[point])
                .mapToDouble(values -> Sample.of(values).mean())
                .toArray();
        OptionalDouble chance =
                parentCosts == null ? OptionalDouble.empty() : OptionalDouble.of(shareCheaper(days, parentCosts));
        double[] delays = observations.values()[point][Output.DEPARTURE_DELAY.index()];
        return new PlanForecast(days, delays, chance, means, FlightOutcomes.of(observations, point));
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
