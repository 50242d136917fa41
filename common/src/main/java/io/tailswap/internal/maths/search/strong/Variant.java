package io.tailswap.internal.maths.search.strong;

import io.tailswap.internal.maths.stats.Sample;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The choices in which the two forms of STRONG differ. An instance serves one search. */
interface Variant {
    /** The most replications that an iteration starting now may spend. */
    long allowance();

    /** A new experiment around a point. Empty if its model would be too large. */
    Optional<LocalExperiment> newExperiment(Stage stage, double[] centre);

    /** The replications for an iteration of stage I or II. */
    ReplicationCounts counts(LocalExperiment experiment, int iterationsLeft);

    /** The replications for the next pass of the inner loop, given those of stage II and of each pass since. */
    ReplicationCounts innerCounts(List<ReplicationCounts> earlier);

    /** Runs both points on fresh replications. {@code known} holds any earlier observations of the current point. */
    CandidateComparison compare(double[] current, @Nullable Sample known, double[] candidate, int replications);

    /** Whether a model over this radius is close enough to the function to declare a point critical. */
    boolean trustsCriticality(double radius);

    /** The radius for the next iteration, given the radii at the start and the end of the inner loop. */
    double radiusAfterInnerLoop(double outer, double inner);
}
