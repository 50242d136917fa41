package io.tailswap.internal.search.strong;

import io.tailswap.internal.stats.MeanDifference;
import io.tailswap.internal.stats.Sample;

/**
 * The evidence for leaving the current point for a candidate.
 *
 * @param current every observation of the current point so far
 * @param reduction the current point's mean less the candidate's
 */
record Comparison(Sample current, Sample candidate, MeanDifference reduction) {}
