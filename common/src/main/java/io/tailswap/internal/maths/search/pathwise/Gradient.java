package io.tailswap.internal.maths.search.pathwise;

import io.tailswap.internal.maths.stats.Sample;
import java.util.List;

/**
 * What a batch shows at one point.
 *
 * @param objective its mean
 * @param slopes by variable, in each replication
 */
record Gradient(double objective, List<Sample> slopes) {}
