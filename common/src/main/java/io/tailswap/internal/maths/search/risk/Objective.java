package io.tailswap.internal.maths.search.risk;

import io.tailswap.internal.maths.design.Vectors;
import io.tailswap.internal.maths.replication.Replicator;
import io.tailswap.internal.maths.search.Search;
import io.tailswap.internal.maths.search.Setting;
import io.tailswap.internal.maths.stats.Sample;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;

/**
 * What to minimise: the conditional value at risk, which is the mean cost of the days beyond a quantile. At level 0 it
 * is the plain mean.
 *
 * <p>It equals the mean of t + max(0, cost − t) / (1 − level), where t is that quantile (Rockafellar and Uryasev 2000).
 * So any method that minimises a mean can minimise it, if given these terms instead of the costs.
 */
public record Objective(double level) implements Serializable {
    public static final Objective MEAN = new Objective(0);

    private static final String TAIL = "cvar:";
    private static final double HIGHEST_LEVEL = 0.999;

    /** Keeps a product such as 0.95 × 20 from counting as a little over 19. */
    private static final double ROUNDING = 1e-9;

    /** The inverse of {@link #label}. Throws, with a message for the user, on any other text. */
    public static Objective parse(String text) {
        if (text.equals(MEAN.label())) {
            return MEAN;
        }
        String level = text.startsWith(TAIL) ? text.substring(TAIL.length()) : "";
        if (!level.matches("0?\\.\\d+") || Double.parseDouble(level) > HIGHEST_LEVEL) {
            throw new IllegalArgumentException(
                    "\"%s\" is no objective. Give mean, or cvar: and a level from 0 to %s, such as cvar:0.95"
                            .formatted(text, HIGHEST_LEVEL));
        }
        return new Objective(Double.parseDouble(level));
    }

    public boolean isMean() {
        return level == 0;
    }

    /** The objective as users write it. */
    public String label() {
        return isMean() ? "mean" : TAIL + Setting.format(level);
    }

    /** The objective as a phrase for use in a sentence. */
    public String inWords() {
        BigDecimal percent = BigDecimal.ONE.subtract(BigDecimal.valueOf(level)).movePointRight(2);
        return isMean()
                ? "mean cost"
                : "cost, on the worst %s%% of days,".formatted(Setting.format(percent.doubleValue()));
    }

    /** Its value on a sample of days. */
    public double of(double[] costs) {
        return Sample.of(terms(costs, threshold(costs))).mean();
    }

    /** The quantile t of a sample: its value at risk. */
    public double threshold(double[] costs) {
        double[] sorted = costs.clone();
        Arrays.sort(sorted);
        return sorted[Math.max(0, (int) Math.ceil(level * sorted.length - ROUNDING) - 1)];
    }

    /** A value for each day, whose mean is the objective. */
    public double[] terms(double[] costs, double threshold) {
        return isMean()
                ? costs
                : Vectors.of(costs.length, day -> threshold + Math.max(0, costs[day] - threshold) / (1 - level));
    }

    /** The number of days in one observation, chosen so that two observations contain one tail day on average. */
    public int daysPerObservation() {
        return Math.max(1, (int) Math.ceil(0.5 / (1 - level) - ROUNDING));
    }

    /** A model whose mean is this objective of the given one. Each of its replications costs {@link #daysPerObservation}. */
    public <P> Replicator<P> viewOf(Replicator<P> model) {
        return isMean() ? model : new CvarReplicator<>(this, model);
    }

    /** The same method, minimising this objective in place of the mean. */
    public Search appliedTo(Search search) {
        return isMean() ? search : new CvarSearch(this, search);
    }
}
