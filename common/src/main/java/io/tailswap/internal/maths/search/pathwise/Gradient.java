package io.tailswap.internal.maths.search.pathwise;

import io.tailswap.internal.maths.stats.Sample;
import java.util.List;

/**
 * The estimates from one batch at one point.
 *
 * @param objective the mean of the objective
 * @param slopes for each variable, the slope in each replication
 */
record Gradient(double objective, List<Sample> slopes) {}
