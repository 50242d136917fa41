package io.tailswap.internal.cli;

import io.tailswap.internal.cluster.Cluster;
import io.tailswap.internal.cluster.Master;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.output.OutputFolder;
import io.tailswap.internal.files.output.Provenance;
import io.tailswap.internal.files.output.Timings;
import io.tailswap.internal.hangar.HangarCalendar;
import io.tailswap.internal.planner.PlannerSettings;
import io.tailswap.internal.recovery.run.RunSettings;
import io.tailswap.internal.recovery.solvers.Solvers;
import io.tailswap.internal.solver.Solver;
import io.tailswap.internal.studies.hangar.HangarFiles;
import io.tailswap.internal.studies.hangar.HangarStudy;
import io.tailswap.internal.studies.hangar.LoadedFleet;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Plans a fleet's heavy checks. */
@Command(
        name = "hangar",
        description = "Plan a fleet's heavy checks over years, when their lengths are uncertain.",
        footer = {"", "Examples:", "  tailswap hangar examples/hangar --overruns 1 --out out/hangar"})
final class HangarCommand implements Callable<Integer> {
    private static final int SHORTAGES_SHOWN = 8;

    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "FLEET", description = "A folder of tables, or a workbook.")
    private @Nullable Location fleet;

    @Option(
            names = "--overruns",
            paramLabel = "N",
            description =
                    "Make the plan hold when any N checks run long (try several kinds of plan, and recommend one).")
    private @Nullable Integer overruns;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For all the planning (${DEFAULT-VALUE}).")
    private int timeLimit = 120;

    @Option(
            names = "--replications",
            paramLabel = "N",
            description = "How often to simulate the years (${DEFAULT-VALUE}).")
    private int replications = RunSettings.REPLICATIONS;

    @Option(
            names = "--day",
            paramLabel = "DATE",
            description = "Write maintenance.csv for this day, such as 2026-05-04.")
    private @Nullable LocalDate day;

    @Option(names = "--airport", paramLabel = "CODE", description = "The hangar's airport, for --day.")
    private @Nullable String airport;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description =
                    "Give input.date_order, input.decimal_mark or input.encoding for a folder's tables. Repeatable.")
    private List<String> overrides = new ArrayList<>();

    @Mixin
    private OutputOptions output;

    @Mixin
    private SeedOption seed;

    @Mixin
    private MasterOption master;

    @Override
    public Integer call() throws IOException {
        OptionChecks.require(command, overruns == null || overruns >= 0, "--overruns", overruns, "at least 0");
        OptionChecks.require(command, timeLimit > 0, "--time-limit", timeLimit, "at least 1");
        OptionChecks.require(command, replications > 0, "--replications", replications, "at least 1");
        Master workers = master.value();
        OutputFolder folder = output.claim(HangarFiles.NAMES);
        Timings timings = new Timings();
        LoadedFleet input = Objects.requireNonNull(fleet).read(path -> LoadedFleet.read(path, overrides));
        HangarFiles.OneDay oneDay = oneDay(input.fleet().calendar());
        PrintWriter err = command.commandLine().getErr();
        Warnings.printFirst(err, input.warnings());
        Solver solver = Solvers.choose(
                PlannerSettings.DEFAULTS.withMethod(PlannerSettings.MethodName.FAST, PlannerSettings.SolverName.SCIP),
                warning -> Warnings.print(err, warning));
        HangarStudy.Settings settings =
                new HangarStudy.Settings(overruns, Duration.ofSeconds(timeLimit), replications, seed.value());
        err.println("Planning...");
        try (Cluster cluster = Cluster.start(workers)) {
            HangarStudy study = HangarStudy.of(input.fleet(), settings, solver, cluster);
            Map<String, Object> inForce = new TreeMap<>(Map.of(
                    "overruns",
                    overruns == null ? "several" : overruns.toString(),
                    "time_limit",
                    timeLimit,
                    "replications",
                    replications));
            HangarFiles.write(
                    folder,
                    study,
                    oneDay,
                    new Provenance("hangar", seed.value(), inForce, input.checksums(), input.warnings()),
                    timings);
            print(study, folder);
        }
        return ExitStatus.DONE;
    }

    private HangarFiles.@Nullable OneDay oneDay(HangarCalendar calendar) {
        if (day == null && airport == null) {
            return null;
        }
        if (day == null || airport == null) {
            throw new ParameterException(
                    command.commandLine(), "--day and --airport go together. Give both, or neither.");
        }
        LocalDate last = calendar.date(calendar.horizon() - 1);
        OptionChecks.require(
                command,
                !day.isBefore(calendar.date(0)) && !day.isAfter(last),
                "--day",
                day,
                "from " + calendar.date(0) + " to " + last);
        return new HangarFiles.OneDay(day, airport);
    }

    private void print(HangarStudy study, OutputFolder folder) {
        PrintWriter out = command.commandLine().getOut();
        out.println("%-18s %6s %12s %11s %6s %13s %13s"
                .formatted("plan", "checks", "wasted_hours", "extra_slots", "gap", "grounded_days", "within_limits"));
        for (HangarStudy.Judged row : study.plans()) {
            double gap = row.plan().gap();
            out.println(String.format(
                    Locale.ROOT,
                    "%-18s %6d %12.0f %11d %6s %13.1f %12.1f%%",
                    row.plan().name(),
                    row.figures().checks(),
                    row.figures().wastedHours(),
                    row.figures().extraSlots(),
                    Double.isNaN(gap) ? "" : String.format(Locale.ROOT, "%.1f%%", 100 * gap),
                    row.groundedDays(),
                    100 * row.withinLimits()));
        }
        out.println("Recommended: " + study.recommended().plan().name() + ".");
        study.cautions().forEach(out::println);
        out.println(String.format(
                Locale.ROOT,
                "Knowing the future would save at most %.0f of its mean cost of %.0f, in flying hours.",
                study.perfectInformation(),
                study.recommended().meanCost()));
        List<String> shortages = study.shortages();
        if (!shortages.isEmpty()) {
            out.println("The fleet does not fit its hangar under this plan:");
            shortages.stream().limit(SHORTAGES_SHOWN).forEach(line -> out.println("  " + line));
            out.println("shortage.csv has every date, and report.html every line of this list.");
        }
        out.println("Results are in " + folder.path());
    }
}
