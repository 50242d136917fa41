package io.tailswap.internal.tasks.spark;

import io.tailswap.internal.tasks.trial.Target;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;

/** A tuning study's task: one part of one run, on one seed. */
public record TrialTask(Broadcast<Target> target) implements Function<Target.Job, Target.Reading> {
    @Override
    public Target.Reading call(Target.Job job) {
        return target.value().read(job);
    }
}
