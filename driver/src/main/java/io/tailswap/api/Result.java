package io.tailswap.api;

import io.tailswap.internal.files.output.OutputFolder;
import io.tailswap.internal.recovery.day.FinishedRun;
import io.tailswap.internal.recovery.results.ResultFiles;
import io.tailswap.internal.recovery.run.RunResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a run found. It is immutable. */
public final class Result {
    private final FinishedRun run;
    private final RunResult found;
    private final List<Plan> plans;

    Result(FinishedRun run) {
        this.run = run;
        found = run.result();
        plans = found.plans().stream()
                .map(plan -> Values.of(plan, run.schedule()))
                .toList();
    }

    /** The baselines and all other plans, in the order of summary.csv. */
    public List<Plan> plans() {
        return plans;
    }

    /** The plan with this name, such as {@code no-action}, {@code 1} or {@code 1-improved}. */
    public Optional<Plan> plan(String name) {
        return plans.stream().filter(plan -> plan.name().equals(name)).findFirst();
    }

    /** The plan that the report recommends; empty if it can recommend none. */
    public Optional<Plan> recommended() {
        return found.recommendation().flatMap(choice -> plan(choice.plan().name()));
    }

    /** False if the integer program was stopped early, so that more time may find more or cheaper plans. */
    public boolean complete() {
        return found.frontier() == null || found.frontier().complete();
    }

    /** True if the run was cancelled while it was finding or improving plans, so that it may have missed better ones. */
    public boolean interrupted() {
        return found.interrupted();
    }

    /** Every warning, about the input and about the plans. */
    public List<String> warnings() {
        return Stream.concat(run.provenance().warnings().stream(), found.warnings().stream())
                .toList();
    }

    /**
     * Writes the same files as the command line. If one cannot be written, none is.
     *
     * @throws IOException if the folder cannot be written, or holds earlier results
     */
    public void write(Path folder) throws IOException {
        run.writeTo(OutputFolder.claim(folder, ResultFiles.NAMES, false));
    }

    /** Writes as {@link #write(Path)} does, but replaces earlier results. Other files in the folder are kept. */
    public void overwrite(Path folder) throws IOException {
        run.writeTo(OutputFolder.claim(folder, ResultFiles.NAMES, true));
    }

    FinishedRun run() {
        return run;
    }
}
