package io.tailswap.internal.maths.search.strong;

import io.tailswap.internal.maths.stats.MeanDifference;
import io.tailswap.internal.maths.stats.Sample;

/**
 * The result of comparing the current point with a candidate.
 *
 * @param current every observation of the current point so far
 * @param reduction the current point's mean less the candidate's
 */
record CandidateComparison(Sample current, Sample candidate, MeanDifference reduction) {}
