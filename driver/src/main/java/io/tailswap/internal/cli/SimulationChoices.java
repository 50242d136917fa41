package io.tailswap.internal.cli;

import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.improvement.delays.Variables;
import io.tailswap.internal.maths.search.Search;
import io.tailswap.internal.maths.search.catalogue.Searches;
import io.tailswap.internal.maths.search.risk.Objective;
import io.tailswap.internal.recovery.run.SelectionConfidence;
import io.tailswap.internal.recovery.run.SimulationOptions;
import io.tailswap.internal.studies.preset.Preset;
import io.tailswap.internal.studies.preset.PresetFile;
import java.util.Iterator;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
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

    /** The preset that {@link #search} names. It is read once, so that run.json cannot differ from the run. */
    private @Nullable Preset preset;

    @Mixin
    private SearchSetOption searchSettings;

    @Mixin
    private BudgetOption budget;

    @Option(
            names = "--variables",
            paramLabel = "WHICH",
            description = "The flights whose delays are searched: delayed or all (delayed).")
    private Variables variables = Variables.DELAYED;

    @Option(
            names = "--reroute",
            description = "Also choose the aircraft against simulated days. It is the default of recover.")
    private boolean reroute;

    @Option(names = "--no-reroute", description = "Keep the aircraft that the plans have.")
    private boolean noReroute;

    @Mixin
    private RerouteEffortOption rerouteEffort;

    @Mixin
    private ReplicationsOption replications;

    @Option(
            names = "--objective",
            paramLabel = "NAME",
            description = "What to minimise: mean, or a tail's mean such as cvar:0.95 (mean).")
    private String objective = Objective.MEAN.label();

    @Option(
            names = "--confidence",
            paramLabel = "P",
            description = "The probability that the best plan is recommended (${DEFAULT-VALUE}).")
    private double confidence = SelectionConfidence.DEFAULT.confidence();

    @Option(
            names = "--indifference",
            paramLabel = "AMOUNT",
            description = "The smallest difference between plans that matters: money, or a share of the cost (0.5%%).")
    private String indifference = SelectionConfidence.DEFAULT.zoneLabel();

    SimulationOptions with(long seed) {
        int days = replications.atLeastOne();

        if (reroute && noReroute) {
            throw new ParameterException(command.commandLine(), "Give --reroute or --no-reroute, not both");
        }
        OptionalLong givenBudget = budget.value();
        Preset base = preset();
        Search chosen = OptionChecks.parsed(command, "--search-set", () -> base.with(searchSettings.values()));
        Objective goal = OptionChecks.parsed(command, "--objective", () -> Objective.parse(objective));
        SelectionConfidence confident = OptionChecks.parsed(
                command, "--confidence", () -> SelectionConfidence.DEFAULT.withConfidence(confidence));
        return new SimulationOptions(
                seed,
                days,
                chosen,
                goal,
                givenBudget.orElseGet(() -> base.budgetFor(goal)),
                variables,
                OptionChecks.parsed(command, "--indifference", () -> confident.withZone(indifference)),
                (reroute || noReroute) ? Boolean.valueOf(reroute) : null,
                rerouteEffort.value());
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
