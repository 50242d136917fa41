package io.tailswap.internal.cluster;

import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.replication.StochasticModel;
import io.tailswap.internal.tasks.spark.BatchRdd;
import io.tailswap.internal.tasks.spark.WorkTask;
import io.tailswap.internal.tasks.work.Work;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.Future;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import scala.reflect.ClassTag;

/** A Spark context. A model is broadcast once, and each batch is one job. */
final class SparkWorkers implements Workers {
    private static final String INTERRUPT_ON_CANCEL = "spark.job.interruptOnCancel";

    private final SparkContext context;

    SparkWorkers(Master master) {
        context = SharedContext.acquire(master);
    }

    @Override
    public boolean isInProcess() {
        return context.isLocal();
    }

    @Override
    public int slots() {
        return context.defaultParallelism();
    }

    @Override
    public <P extends Serializable> Installed<P> install(StochasticModel<P> model) {
        Broadcast<StochasticModel<P>> shared = context.broadcast(model, ClassTag.apply(StochasticModel.class));
        return new Installed<>() {
            @Override
            public List<Observations> run(List<P> points, List<Replications> blocks) {
                return new BatchRdd<>(context, shared, points, blocks).run();
            }

            @Override
            public void uninstall() {
                if (!context.isStopped()) {
                    shared.destroy();
                }
            }
        };
    }

    @Override
    public <T extends Serializable, R extends Serializable> Future<List<R>> start(Work<T, R> work, List<T> items) {
        // The property belongs to the calling thread, on which the caller may submit jobs of its own.
        String before = context.getLocalProperty(INTERRUPT_ON_CANCEL);
        context.setLocalProperty(INTERRUPT_ON_CANCEL, "true");
        try {
            return JavaSparkContext.fromSparkContext(context)
                    .parallelize(items, items.size())
                    .map(new WorkTask<>(work))
                    .collectAsync();
        } finally {
            context.setLocalProperty(INTERRUPT_ON_CANCEL, before);
        }
    }

    @Override
    public void close() {
        SharedContext.release(context);
    }
}
