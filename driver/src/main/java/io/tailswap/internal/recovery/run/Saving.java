package io.tailswap.internal.recovery.run;

import io.tailswap.internal.maths.stats.Sample;
import java.util.List;
import java.util.stream.IntStream;

/** What one simulated plan saves against another, paired day by day. A loss is negative. */
public record Saving(PlanResult plan, PlanResult against) {
    /** Against each baseline other than the plan itself. */
    public static List<Saving> againstBaselines(RunResult result, PlanResult plan) {
        return result.plans().stream()
                .filter(other -> other.isBaseline() && !other.name().equals(plan.name()))
                .map(baseline -> new Saving(plan, baseline))
                .toList();
    }

    /** The saving in each replication. */
    public double[] days() {
        double[] ours = plan.simulated().days();
        double[] theirs = against.simulated().days();
        return IntStream.range(0, ours.length)
                .mapToDouble(day -> theirs[day] - ours[day])
                .toArray();
    }

    public double mean() {
        return Sample.of(days()).mean();
    }

    /** A single replication gives none. */
    public boolean hasInterval() {
        return plan.simulated().days().length > 1;
    }

    /** The lower end of Student's 95% interval for the mean. */
    public double low() {
        return mean() - Sample.of(days()).halfWidth();
    }

    public double high() {
        return mean() + Sample.of(days()).halfWidth();
    }

    /** Whether the interval holds 0, so that the replications cannot tell the two plans apart. */
    public boolean isWithinNoise() {
        return hasInterval() && low() <= 0 && high() >= 0;
    }

    /** The share of replications in which the plan is strictly the cheaper. */
    public double shareCheaper() {
        return PlanForecast.shareCheaper(
                plan.simulated().days(), against.simulated().days());
    }
}
