package io.tailswap.benchmarks;

import io.tailswap.internal.cluster.Cluster;
import io.tailswap.internal.cluster.Master;
import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.replication.Replicator;
import io.tailswap.internal.maths.replication.StochasticModel;
import java.io.PrintStream;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;

/** The fixed overhead of a batch, measured with a model that does nothing. */
final class JobOverhead implements Benchmark {
    private static final double MILLISECOND = 1e6;

    private record EmptyModel() implements StochasticModel<Integer> {
        @Override
        public Observations replicate(List<Integer> points, Replications replications) {
            return new Observations(new double[points.size()][1][replications.count()]);
        }
    }

    @Override
    public String name() {
        return "jobs";
    }

    @Override
    public void run(Workload workload, PrintStream out) {
        Replications days = Replications.common(RandomKey.of(1, Purpose.SEARCH, 0), 0, 50);
        List<Integer> points = IntStream.range(0, 16).boxed().toList();
        try (Cluster spark = Cluster.start(new Master("local[*]"));
                Cluster threads = Cluster.start(new Master("none"))) {
            spark.ready().join();
            Replicator<Integer> onSpark = spark.replicator(new EmptyModel());
            Replicator<Integer> onThreads = threads.replicator(new EmptyModel());
            JavaSparkContext context = new JavaSparkContext(SparkContext.getOrCreate());
            List<Replications> blocks = days.split(context.defaultParallelism());
            InterleavedTimings times = InterleavedTimings.time(
                    () -> Observations.join(context.parallelize(blocks, blocks.size())
                            .map(block -> new EmptyModel().replicate(points, block))
                            .collect()),
                    () -> onSpark.replicate(points, days),
                    () -> onThreads.replicate(points, days));
            List<String> ways =
                    List.of("Spark's `parallelize`, `map`, `collect`", "`--master local[*]`", "`--master none`");
            MarkdownTable table = new MarkdownTable("Way", "Milliseconds", "Speed-up");
            for (int way = 0; way < ways.size(); way++) {
                table.row(ways.get(way), times.time(way, MILLISECOND), MarkdownTable.spread(times.speedUps(way, 0)));
            }
            out.printf("One batch of a model that does nothing. %s%n%n%s%n", InterleavedTimings.METHOD, table);
        }
    }
}
