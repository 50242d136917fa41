package io.tailswap.internal.cli;

import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.improvement.delays.Variables;
import io.tailswap.internal.maths.search.Search;
import io.tailswap.internal.maths.search.catalogue.Searches;
import io.tailswap.internal.maths.search.risk.Objective;
import io.tailswap.internal.recovery.run.RunSettings;
import io.tailswap.internal.recovery.run.SelectionConfidence;
import io.tailswap.internal.recovery.run.SimulationOptions;
import io.tailswap.internal.studies.preset.Preset;
import io.tailswap.internal.studies.preset.PresetFile;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say how plans are improved, evaluated and chosen. */
final class SimulationChoices {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--search",
            paramLabel = "NAME",
            completionCandidates = SearchNames.class,
            description = "One of ${COMPLETION-CANDIDATES}, or the file of a preset (${DEFAULT-VALUE}).")
    private String search = Searches.DEFAULT;

    /** What {@link #search} names. It is read once, so that run.json cannot differ from the run. */
    private @Nullable Preset preset;

    @Option(
            names = "--search-set",
            paramLabel = "KEY=VALUE",
            description = "Change a setting of the search. Repeatable.")
    private Map<String, String> searchSettings = new LinkedHashMap<>();

    @Option(
            names = "--budget",
            paramLabel = "N",
            description = "Replications for each plan's search (the search's own).")
    private @Nullable Long budget;

    @Option(
            names = "--variables",
            paramLabel = "WHICH",
            description = "The flights whose delays are searched: delayed or all (delayed).")
    private Variables variables = Variables.DELAYED;

    @Option(names = "--replications", paramLabel = "N", description = "Of the final evaluation (${DEFAULT-VALUE}).")
    private int replications = RunSettings.REPLICATIONS;

    @Option(
            names = "--objective",
            paramLabel = "NAME",
            description = "What to minimise: mean, or a tail's mean such as cvar:0.95 (mean).")
    private String objective = Objective.MEAN.label();

    @Option(
            names = "--confidence",
            paramLabel = "P",
            description = "That the best plan is recommended (${DEFAULT-VALUE}).")
    private double confidence = SelectionConfidence.DEFAULT.confidence();

    @Option(
            names = "--indifference",
            paramLabel = "AMOUNT",
            description = "The least lead that matters in that choice: money, or a share of the cost (0.5%%).")
    private String indifference = SelectionConfidence.DEFAULT.zoneLabel();

    SimulationOptions with(long seed) {
        OptionChecks.require(command, replications > 0, "--replications", replications, "at least 1");
        OptionChecks.require(command, budget == null || budget >= 0, "--budget", budget, "at least 0");
        Preset base = preset();
        Search chosen = OptionChecks.parsed(command, "--search-set", () -> base.with(searchSettings));
        Objective goal = OptionChecks.parsed(command, "--objective", () -> Objective.parse(objective));
        SelectionConfidence confident = OptionChecks.parsed(
                command, "--confidence", () -> SelectionConfidence.DEFAULT.withConfidence(confidence));
        return new SimulationOptions(
                seed,
                replications,
                chosen,
                goal,
                budget == null ? base.budgetFor(goal) : budget,
                variables,
                OptionChecks.parsed(command, "--indifference", () -> confident.withZone(indifference)));
    }

    private Preset preset() {
        if (preset == null) {
            preset = PresetFile.isPath(search)
                    ? PresetFile.read(Location.of(search))
                    : OptionChecks.parsed(command, "--search", () -> Preset.of(search));
        }
        return preset;
    }

    static final class SearchNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Searches.names().iterator();
        }
    }
}
