package io.tailswap.internal.maths.search.strong;

import io.tailswap.internal.maths.stats.MeanDifference;
import io.tailswap.internal.maths.stats.Sample;

/**
 * The evidence for leaving the current point for a candidate.
 *
 * @param current every observation of the current point so far
 * @param reduction the current point's mean less the candidate's
 */
record CandidateComparison(Sample current, Sample candidate, MeanDifference reduction) {}
