package io.tailswap.internal.maths.search.strong;

import io.tailswap.internal.maths.stats.Sample;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The choices in which the two forms of STRONG differ. An instance serves one search. */
interface Variant {
    /** What an iteration that begins now may spend. */
    long allowance();

    /** A new survey, unless its model would be too large. */
    Optional<LocalExperiment> survey(Stage stage, double[] centre);

    /** The replications for an iteration of stage I or II. */
    ReplicationCounts effort(LocalExperiment survey, int iterationsLeft);

    /** The replications for the next pass of the inner loop, given those of stage II and of each pass since. */
    ReplicationCounts innerEffort(List<ReplicationCounts> earlier);

    /** Runs both points afresh. {@code known} holds any earlier observations of the current one. */
    CandidateComparison compare(double[] current, @Nullable Sample known, double[] candidate, int replications);

    /** Whether a model over this radius is close enough to the function to declare a point critical. */
    boolean trustsCriticality(double radius);

    /** The radius to go on with, given those with which the inner loop began and ended. */
    double radiusAfterInnerLoop(double outer, double inner);
}
