package io.tailswap.internal.tasks.spark;

import io.tailswap.internal.tasks.experiment.Experiment;
import io.tailswap.internal.tasks.experiment.Run;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Row;

/** A campaign's task: one whole macro-replication. */
public record RunTask(Broadcast<Experiment> experiment) implements Function<Run, Row> {
    @Override
    public Row call(Run run) {
        return RunRows.perform(experiment.value(), run);
    }
}
