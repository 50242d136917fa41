package io.tailswap.api;

import io.tailswap.internal.files.output.OutputFolder;
import io.tailswap.internal.files.output.Provenance;
import io.tailswap.internal.files.output.Timings;
import io.tailswap.internal.model.scenario.Schedule;
import io.tailswap.internal.recovery.results.ResultFiles;
import io.tailswap.internal.recovery.run.RunResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a run found. It is immutable. */
public final class Result {
    private final Schedule schedule;
    private final RunResult found;
    private final Provenance provenance;
    private final Timings timings;
    private final List<Plan> plans;

    Result(Schedule schedule, RunResult found, Provenance provenance, Timings timings) {
        this.schedule = schedule;
        this.found = found;
        this.provenance = provenance;
        this.timings = timings;
        plans = found.plans().stream().map(plan -> Values.of(plan, schedule)).toList();
    }

    /** The baselines and all other plans, in the order of summary.csv. */
    public List<Plan> plans() {
        return plans;
    }

    /** The plan of a name such as {@code no-action}, {@code 1} or {@code 1-improved}. */
    public Optional<Plan> plan(String name) {
        return plans.stream().filter(plan -> plan.name().equals(name)).findFirst();
    }

    /** The plan that the report recommends; empty if it can recommend none. */
    public Optional<Plan> recommended() {
        return found.recommendation().flatMap(choice -> plan(choice.plan().name()));
    }

    /** False if the integer program ran out of time, so that more time may find more or cheaper plans. */
    public boolean complete() {
        return found.frontier() == null || found.frontier().complete();
    }

    /** Every warning, about the input and about the plans. */
    public List<String> warnings() {
        return Stream.concat(provenance.warnings().stream(), found.warnings().stream())
                .toList();
    }

    /**
     * Writes the files that the command line would, all or none.
     *
     * @throws IOException if the folder cannot be written, or holds earlier results
     */
    public void write(Path folder) throws IOException {
        write(OutputFolder.claim(folder, ResultFiles.NAMES, false));
    }

    /** Writes as {@link #write(Path)} does, but replaces earlier results. Other files in the folder are kept. */
    public void overwrite(Path folder) throws IOException {
        write(OutputFolder.claim(folder, ResultFiles.NAMES, true));
    }

    private void write(OutputFolder folder) throws IOException {
        ResultFiles.write(folder, schedule, found, provenance, timings);
    }
}
