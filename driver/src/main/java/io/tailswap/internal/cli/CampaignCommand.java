package io.tailswap.internal.cli;

import io.tailswap.internal.cluster.Master;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.studies.campaign.CampaignRun;
import io.tailswap.internal.studies.campaign.definition.Campaign;
import io.tailswap.internal.studies.campaign.definition.CampaignReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "campaign",
        description = "Repeat searches many times, to compare them and their settings.",
        customSynopsis = "tailswap campaign FILE --out=DIR [OPTIONS]",
        footer = {
            "",
            "Examples:",
            "Run a study, or whatever of it is still missing from its folder:",
            "  tailswap campaign examples/campaigns/quick.yaml --out out/study"
        })
final class CampaignCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "FILE", description = "The campaign, in YAML.")
    private Location file;

    @Mixin
    private StudyOptions options;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "In place of the file's time_limit.")
    private @Nullable String timeLimit;

    @Option(names = "--max-plans", paramLabel = "N", description = "In place of the file's max_plans.")
    private @Nullable String maxPlans;

    @Option(names = "--replications", paramLabel = "N", description = "In place of the file's replications.")
    private @Nullable String replications;

    @Override
    public Integer call() throws IOException {
        Location out = options.folder();
        Master chosen = options.master();
        Campaign campaign = CampaignReader.read(file, allOverrides());
        StudyProgressLog lines = new StudyProgressLog(command.commandLine().getErr());
        campaign.warnings().forEach(lines::warn);
        CampaignRun.Counts tally = CampaignRun.run(campaign, out, options.force(), chosen, lines);
        if (tally.failed() > 0) {
            lines.warn(tally.failed() + " of the runs failed. The failure column of runs.csv says why.");
        }
        PrintWriter results = command.commandLine().getOut();
        results.println("%s runs: %s done now, %s found stored, %s failed."
                .formatted(tally.runs(), tally.performed(), tally.runs() - tally.performed(), tally.failed()));
        results.println("Results are in " + out);
        return tally.failed() < tally.runs() ? ExitStatus.DONE : ExitStatus.FAILED;
    }

    private List<String> allOverrides() {
        List<String> all = options.overrides();
        Optional.ofNullable(timeLimit).ifPresent(value -> all.add("time_limit=" + value));
        Optional.ofNullable(maxPlans).ifPresent(value -> all.add("max_plans=" + value));
        Optional.ofNullable(replications).ifPresent(value -> all.add("replications=" + value));
        return all;
    }
}
