package io.tailswap.internal.tasks.spark;

import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.StringType;

import io.tailswap.internal.simulator.ModelVersion;
import io.tailswap.internal.tasks.experiment.Experiment;
import io.tailswap.internal.tasks.experiment.Finding;
import io.tailswap.internal.tasks.experiment.Run;
import io.tailswap.internal.tasks.experiment.Subject;
import io.tailswap.internal.tasks.experiment.Treatment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** A campaign's runs as they are stored. docs/campaigns.md describes the columns. */
public final class RunRows {
    /** The version of the schema, stored in every row. */
    public static final int VERSION = 1;

    public static final StructType SCHEMA = new StructType()
            .add("format", IntegerType, false)
            .add("cell", IntegerType, false)
            .add("scenario", StringType, false)
            .add("plan", StringType, false)
            .add("search", StringType, false)
            .add("macro_replication", IntegerType, false)
            .add("budget", LongType, false)
            .add("optimum", DoubleType)
            .add(ModelVersion.KEY, IntegerType)
            .add("failure", StringType)
            .add("replications", LongType)
            .add("stop_reason", StringType)
            .add("start_mean", DoubleType)
            .add("start_q95", DoubleType)
            .add("mean", DoubleType)
            .add("q95", DoubleType)
            .add("progress", DataTypes.createArrayType(DoubleType, false));

    private RunRows() {}

    /**
     * Performs a run. A failed run would fail again, so it is not retried, and its row gives the cause instead of
     * results. Running out of memory depends on the machine, so that error is left to Spark to retry.
     */
    public static Row perform(Experiment experiment, Run run) {
        Subject subject = experiment.subjectOf(run);
        Treatment treatment = experiment.treatmentOf(run);
        List<@Nullable Object> cells = new ArrayList<>();
        Collections.addAll(cells, VERSION, run.cell(), subject.scenario(), subject.plan(), treatment.name());
        Collections.addAll(cells, run.macroReplication(), treatment.budget());
        cells.add(subject.optimum().isPresent() ? subject.optimum().getAsDouble() : null);
        // Only a test function has a known optimum, and it does not use the model.
        cells.add(subject.optimum().isPresent() ? null : ModelVersion.CURRENT);
        try {
            Finding found = experiment.perform(run);
            cells.add(null);
            Collections.addAll(cells, found.replications(), found.stopReason().label());
            Collections.addAll(cells, found.start().mean(), found.start().q95());
            Collections.addAll(cells, found.result().mean(), found.result().q95(), found.progress());
        } catch (RuntimeException | AssertionError | StackOverflowError failure) {
            cells.add(failure.toString().lines().findFirst().orElse(""));
        }
        return RowFactory.create(Arrays.copyOf(cells.toArray(), SCHEMA.size()));
    }
}
