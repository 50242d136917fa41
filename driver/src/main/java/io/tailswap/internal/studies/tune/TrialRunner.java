package io.tailswap.internal.studies.tune;

import io.tailswap.internal.cluster.Master;
import io.tailswap.internal.maths.stats.Sample;
import io.tailswap.internal.maths.tuning.Trial;
import io.tailswap.internal.maths.tuning.Tuner;
import io.tailswap.internal.tasks.spark.TrialTask;
import io.tailswap.internal.tasks.trial.Target;
import io.tailswap.internal.tasks.trial.Target.Job;
import io.tailswap.internal.tasks.trial.Target.Reading;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;

/** Runs a target's tasks in parallel, as one Spark job or on threads. Readings are averaged in a fixed order. */
final class TrialRunner {
    private final Target target;
    private final Function<List<Job>, List<Reading>> workers;

    /** Values to run, and the seeds over which their outputs are averaged. */
    record Request(int batch, Tuner.Proposal proposal, List<Integer> seeds) {}

    /** With a Spark master, the Spark context must already be running. */
    TrialRunner(Target target, Master master) {
        this.target = target;
        workers = master.isSpark() ? onSpark(target) : this::onThreads;
    }

    /** A trial for each request. A trial fails if any of its tasks fails. */
    List<Trial> run(List<Request> requests) {
        List<Job> jobs = new ArrayList<>();
        for (Request request : requests) {
            for (int seed : request.seeds()) {
                IntStream.range(0, target.parts())
                        .forEach(part -> jobs.add(new Job(request.proposal().values(), seed, part)));
            }
        }
        List<Reading> readings = jobs.isEmpty() ? List.of() : workers.apply(jobs);
        List<Trial> trials = new ArrayList<>();
        int first = 0;
        for (Request request : requests) {
            int tasks = request.seeds().size() * target.parts();
            trials.add(trialOf(request, readings.subList(first, first + tasks)));
            first += tasks;
        }
        return trials;
    }

    private static Trial trialOf(Request request, List<Reading> readings) {
        Optional<String> failure = readings.stream()
                .map(Reading::failure)
                .filter(cause -> !cause.isEmpty())
                .findFirst();
        double[] outputs = new double[failure.isPresent() ? 0 : readings.get(0).outputs().length];
        Arrays.setAll(
                outputs,
                m -> Sample.of(readings.stream()
                                .mapToDouble(reading -> reading.outputs()[m])
                                .toArray())
                        .mean());
        return new Trial(
                request.batch(),
                request.proposal().values(),
                request.proposal().predicted(),
                outputs,
                failure.orElse(""));
    }

    private static Function<List<Job>, List<Reading>> onSpark(Target target) {
        JavaSparkContext context = JavaSparkContext.fromSparkContext(SparkContext.getOrCreate());
        TrialTask task = new TrialTask(context.broadcast(target));
        return jobs -> context.parallelize(jobs, jobs.size()).map(task).collect();
    }

    private List<Reading> onThreads(List<Job> jobs) {
        ExecutorService threads =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            List<CompletableFuture<Reading>> running = jobs.stream()
                    .map(job -> CompletableFuture.supplyAsync(() -> target.read(job), threads))
                    .toList();
            return running.stream().map(CompletableFuture::join).toList();
        } finally {
            threads.shutdownNow();
        }
    }
}
