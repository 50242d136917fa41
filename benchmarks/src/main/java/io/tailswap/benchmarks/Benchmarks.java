package io.tailswap.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The program behind {@code benchmarks/run}. */
@Command(name = "benchmarks/run", description = "Measures Tailswap's speed. Run it on an otherwise idle machine.")
public final class Benchmarks implements Callable<Integer> {
    private static final List<Benchmark> ALL = List.of(
            new FirstPlan(),
            new SmallFrontiers(),
            new LargeFrontiers(),
            new LargeFleets(),
            new LargeDays(),
            new PlannerCores(),
            new ContestScores(),
            new ItinerarySavings(),
            new PassengerSpeed(),
            new CrewLegality(),
            new CrewTime(),
            new ConsoleSpeed(),
            new SimulatorSpeed(),
            new AgainstRelease(),
            new WholeRuns(),
            new Scaling(),
            new PathwiseSpeed(),
            new ReroutingGain(),
            new ReroutingTime(),
            new PhaseTimes(),
            new JobOverhead(),
            new ExecutorSpeedUp(),
            new CampaignPlanning(),
            new DriverMemory(),
            new TaskCosts());

    private final Path checkout = Path.of(System.getProperty("tailswap.root", "."));

    @Option(names = "--data", paramLabel = "DIR", description = "Holds scenarios/ and reference/ (../shared/data).")
    private @Nullable Path data;

    @Parameters(
            paramLabel = "NAME",
            completionCandidates = Names.class,
            description = "Any of ${COMPLETION-CANDIDATES} (all).")
    private List<String> names = new ArrayList<>();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Mixin
    private BenchmarkOptions options = new BenchmarkOptions();

    @Spec
    private CommandSpec command;

    private Benchmarks() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Benchmarks()).execute(args));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<Benchmark> chosen =
                names.isEmpty() ? ALL : names.stream().map(this::named).toList();
        Workload workload =
                new Workload(checkout, data != null ? data : checkout.resolveSibling("shared/data"), options);
        PrintStream out = System.out;
        out.printf(
                Locale.ROOT,
                "%d cores, %s %s, Java %s.%n",
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.version());
        if (!workload.hasRealData()) {
            out.println(
                    "No real data in " + workload.data() + ", so examples/grounding-125 stands in for mainline-125.");
        }
        for (Benchmark benchmark : chosen) {
            out.printf("%n## %s%n%n", benchmark.name());
            if (benchmark.needsRealData() && !workload.hasRealData()) {
                out.println("Skipped, since it needs the real days: see --data.");
            } else {
                benchmark.run(workload, out);
            }
        }
        return 0;
    }

    private Benchmark named(String name) {
        return ALL.stream()
                .filter(benchmark -> benchmark.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new ParameterException(command.commandLine(), "No benchmark is named " + name));
    }

    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return ALL.stream().map(Benchmark::name).iterator();
        }
    }
}
