package io.tailswap.internal.cli;

import io.tailswap.internal.data.imports.roadef.RoadefExport;
import io.tailswap.internal.data.scenarios.Amendments;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.output.OutputFolder;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.model.plan.FeasibilityCheck;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.plan.PlanFigures;
import io.tailswap.internal.recovery.day.LoadedDay;
import io.tailswap.internal.recovery.day.LoadedPlans;
import io.tailswap.internal.recovery.results.ResultFiles;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes a plan as a solution to the ROADEF challenge. */
@Command(
        name = "roadef",
        description = "A solution to the ROADEF 2009 challenge.",
        footer = {
            "",
            "Examples:",
            "  tailswap import roadef examples/imports/roadef --complete --out out/whole",
            "  tailswap plan out/whole --max-plans 1 --out out/whole-plans",
            "  tailswap export roadef out/whole --run out/whole-plans --out out/solution"
        })
final class ExportRoadefCommand implements Callable<Integer> {

    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "SCENARIO", description = "The folder that import roadef --complete wrote.")
    private Location scenario;

    @Option(names = "--run", paramLabel = "DIR", required = true, description = "The results of a run on it.")
    private Location run;

    @Option(names = "--plan", paramLabel = "NAME", description = "Which plan of the run (default: ${DEFAULT-VALUE}).")
    private String planName = "1";

    @Mixin
    private OutputOptions output;

    @Override
    public Integer call() throws IOException {
        OutputFolder folder = output.claim(RoadefExport.FILES);
        LoadedDay day = LoadedDay.read(scenario, new Amendments(List.of(), null, List.of()));
        LoadedPlans plans = day.readPlans(run.resolve(ResultFiles.PLANS));
        Plan plan = plans.plans().stream()
                .filter(named -> named.name().equals(planName))
                .findFirst()
                .orElseThrow(() -> new ParameterException(
                        command.commandLine(),
                        "The run has no plan %s. Give --plan one of %s."
                                .formatted(
                                        Problems.quote(planName),
                                        plans.plans().stream()
                                                .map(NamedPlan::name)
                                                .collect(Collectors.joining(", ")))))
                .plan();
        folder.write(new RoadefExport(day.schedule(), plan)::writeTo);
        Stream.concat(
                        plans.warnings().stream(),
                        FeasibilityCheck.violations(day.schedule(), plan).stream()
                                .map(breach -> "the challenge will refuse this plan: " + breach.message()))
                .forEach(warning -> command.commandLine().getErr().println("warning: " + warning));
        command.commandLine()
                .getOut()
                .printf(
                        Locale.ROOT,
                        "Wrote plan %s to %s. Its cost is %.2f.%n",
                        planName,
                        folder.path(),
                        PlanFigures.of(day.schedule(), plan).cost());
        return ExitStatus.DONE;
    }
}
