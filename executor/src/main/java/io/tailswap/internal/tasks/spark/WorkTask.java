package io.tailswap.internal.tasks.spark;

import io.tailswap.internal.tasks.work.Work;
import java.io.Serializable;
import org.apache.spark.api.java.function.Function;

/** A Spark task that does some {@link Work} on one item. */
public record WorkTask<T extends Serializable, R extends Serializable>(Work<T, R> work) implements Function<T, R> {
    @Override
    public R call(T item) {
        return work.perform(item);
    }
}
