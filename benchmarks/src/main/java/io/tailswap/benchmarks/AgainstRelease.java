package io.tailswap.benchmarks;

import io.tailswap.internal.maths.stats.Sample;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The time of a replication here against an earlier release. Both are called through the public API, in one process. */
final class AgainstRelease implements Benchmark {
    private static final int REPLICATIONS = 4000;

    /** An evaluation with no given plan simulates the two baselines. */
    private static final int PLANS = 2;

    private static final double MOST_RATIO = 1.2;

    @Override
    public String name() {
        return "against-release";
    }

    @Override
    public void run(Workload workload, PrintStream out) throws IOException {
        Path release = workload.options().release;
        if (release == null) {
            out.println("Skipped, since it needs a checkout of a release: see --release.");
            return;
        }
        try (URLClassLoader earlier = loaderOf(release);
                URLClassLoader current = loaderOf(workload.checkout())) {
            InterleavedTimings times = InterleavedTimings.time(
                    evaluation(earlier, workload.largeDay()), evaluation(current, workload.largeDay()));
            double[] ratios = times.speedUps(0, 1);
            double unit = 1e3 * PLANS * REPLICATIONS;
            MarkdownTable table = new MarkdownTable("Release", "This checkout", "Ratio", "Target", "Result");
            table.row(
                    times.time(0, unit),
                    times.time(1, unit),
                    MarkdownTable.spread(ratios),
                    "at most " + MOST_RATIO,
                    TargetTable.verdict(Sample.of(ratios).quantile(0.5) <= MOST_RATIO));
            out.printf(
                    Locale.ROOT,
                    "Microseconds for one replication of one baseline of %s, in evaluations of %d days on the thread pool. %s%n%n%s%n",
                    workload.largeDay().getFileName(),
                    REPLICATIONS,
                    InterleavedTimings.METHOD,
                    table);
        }
    }

    /** The jars that a checkout's launcher has built. */
    private static URLClassLoader loaderOf(Path checkout) throws IOException {
        List<URL> jars = new ArrayList<>();
        for (String jar : Files.readString(checkout.resolve("target/launcher/classpath"))
                .strip()
                .split(File.pathSeparator, -1)) {
            jars.add(Path.of(jar).toUri().toURL());
        }
        return new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    private static Runnable evaluation(ClassLoader loader, Path day) {
        try {
            Class<?> scenarios = loader.loadClass("io.tailswap.api.Scenario");
            Class<?> options = loader.loadClass("io.tailswap.api.Options");
            Object scenario = scenarios.getMethod("read", Path.class).invoke(null, day);
            Object chosen = options.getMethod("withReplications", int.class)
                    .invoke(options.getMethod("defaults").invoke(null), REPLICATIONS);
            Method evaluate = loader.loadClass("io.tailswap.api.Tailswap").getMethod("evaluate", scenarios, options);
            return () -> {
                try {
                    evaluate.invoke(null, scenario, chosen);
                } catch (ReflectiveOperationException e) {
                    throw new IllegalStateException("the evaluation failed", e);
                }
            };
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the checkout does not offer the public API", e);
        }
    }
}
