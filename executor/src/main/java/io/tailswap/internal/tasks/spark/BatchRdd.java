package io.tailswap.internal.tasks.spark;

import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.replication.StochasticModel;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.Dependency;
import org.apache.spark.Partition;
import org.apache.spark.SparkContext;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.rdd.RDD;
import scala.collection.Iterator;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;
import scala.reflect.ClassTag;
import scala.runtime.AbstractFunction2;

/**
 * One batch as a Spark job. A partition is a block of replications across all the points, so that a sampled day is
 * drawn once and serves every point.
 *
 * <p>This does what {@code parallelize(blocks).map(...).collect()} would. Those calls wrap their functions in lambdas,
 * for each of which Spark's closure cleaner parses a large class file, and a search submits hundreds of short jobs.
 *
 * @param <P> a point of the model
 */
public final class BatchRdd<P extends Serializable> extends RDD<Observations> {
    private static final long serialVersionUID = 1;

    private final Broadcast<StochasticModel<P>> model;
    private final ArrayList<P> points;
    private final transient List<Replications> blocks;

    public BatchRdd(
            SparkContext context, Broadcast<StochasticModel<P>> model, List<P> points, List<Replications> blocks) {
        super(context, seq(List.<Dependency<?>>of()), ClassTag.apply(Observations.class));
        this.model = model;
        this.points = new ArrayList<>(points);
        this.blocks = List.copyOf(blocks);
    }

    /** Runs the job, and returns what each block gave, in their order. */
    public List<Observations> run() {
        Seq<Object> all =
                seq(IntStream.range(0, blocks.size()).<Object>mapToObj(i -> i).toList());
        return List.of((Observations[]) context().runJob(this, new OnlyElement(), all, elementClassTag()));
    }

    @Override
    public Partition[] getPartitions() {
        return IntStream.range(0, blocks.size())
                .mapToObj(index -> new Block(index, blocks.get(index)))
                .toArray(Partition[]::new);
    }

    @Override
    public Iterator<Observations> compute(Partition partition, TaskContext task) {
        Observations observations = model.value().replicate(points, ((Block) partition).replications());
        return CollectionConverters.asScala(List.of(observations).iterator());
    }

    private static <T> Seq<T> seq(List<T> values) {
        return CollectionConverters.asScala(values).toList();
    }

    private record Block(int index, Replications replications) implements Partition {}

    private static final class OnlyElement extends AbstractFunction2<TaskContext, Iterator<Observations>, Observations>
            implements Serializable {
        private static final long serialVersionUID = 1;

        @Override
        public Observations apply(TaskContext task, Iterator<Observations> partition) {
            return partition.next();
        }
    }
}
