package io.tailswap.internal.studies.tune.definition;

import io.tailswap.internal.cluster.Cluster;
import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.maths.tuning.Parameter;
import io.tailswap.internal.planner.PlannerSettings;
import io.tailswap.internal.studies.campaign.CampaignProgress;
import io.tailswap.internal.studies.campaign.SubjectFactory;
import io.tailswap.internal.studies.campaign.definition.Campaign;
import io.tailswap.internal.studies.campaign.definition.CampaignScenario;
import io.tailswap.internal.studies.campaign.store.StudyFolder;
import io.tailswap.internal.studies.preset.Preset;
import io.tailswap.internal.studies.preset.PresetFile;
import io.tailswap.internal.tasks.experiment.Treatment;
import io.tailswap.internal.tasks.trial.CommandTarget;
import io.tailswap.internal.tasks.trial.SearchFamily;
import io.tailswap.internal.tasks.trial.SearchTarget;
import io.tailswap.internal.tasks.trial.Target;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a study tunes. */
public sealed interface Program {
    /** The file of the settings chosen for a search. */
    String PRESET = "preset.yaml";

    /** The same for a command. */
    String VALUES = "values.yaml";

    /** The program's inputs that affect the results. */
    Map<String, String> inputs();

    boolean accepts(double[] values);

    /** Whether its results depend on the version of the simulation's model. */
    boolean simulatesDays();

    /** Prepares the program to be run. For a search on days, this finds their plans. */
    Target target(Cluster cluster, StudyFolder folder, CampaignProgress progress) throws IOException;

    /** The name of the file that holds the chosen values. */
    String choiceFile();

    /** That file's text. */
    String choice(double[] values);

    /** A search on some scenarios. */
    record OfSearch(
            SearchFamily family,
            List<CampaignScenario> scenarios,
            PlannerSettings planner,
            List<String> outputs,
            int replications)
            implements Program {
        @Override
        public Map<String, String> inputs() {
            Map<String, String> inputs = new LinkedHashMap<>(Campaign.inputsOf(scenarios, planner));
            inputs.put("search", family.search());
            inputs.put("budget", String.valueOf(family.budget()));
            inputs.put("variables", Tuning.label(family.variables()));
            inputs.put("replications", String.valueOf(replications));
            family.settings().forEach((name, value) -> inputs.put("setting " + name, value));
            return inputs;
        }

        @Override
        public boolean accepts(double[] values) {
            return family.accepts(values);
        }

        @Override
        public boolean simulatesDays() {
            return scenarios.stream().anyMatch(CampaignScenario.OfDay.class::isInstance);
        }

        @Override
        public Target target(Cluster cluster, StudyFolder folder, CampaignProgress progress) throws IOException {
            return new SearchTarget(
                    family,
                    new SubjectFactory(planner, cluster, folder, progress).of(scenarios, "scenarios"),
                    outputs,
                    replications);
        }

        @Override
        public String choiceFile() {
            return PRESET;
        }

        /** Every setting is written, so that a later change of the defaults does not affect the preset. */
        @Override
        public String choice(double[] values) {
            Treatment chosen = family.at(values);
            return PresetFile.text(
                    new Preset(family.search(), chosen.search().settings(), OptionalLong.of(chosen.budget())));
        }
    }

    /** An external command. */
    record OfCommand(CommandTarget command) implements Program {
        @Override
        public Map<String, String> inputs() {
            Map<String, String> inputs = new LinkedHashMap<>();
            inputs.put(
                    "command",
                    command.arguments().stream()
                            .map(argument ->
                                    '"' + argument.replace("\\", "\\\\").replace("\"", "\\\"") + '"')
                            .collect(Collectors.joining(" ")));
            inputs.put("time_limit", ValueType.digits(command.timeLimit().toMillis() / 1000.0));
            return inputs;
        }

        @Override
        public boolean accepts(double[] values) {
            return true;
        }

        @Override
        public boolean simulatesDays() {
            return false;
        }

        @Override
        public Target target(Cluster cluster, StudyFolder folder, CampaignProgress progress) {
            return command;
        }

        @Override
        public String choiceFile() {
            return VALUES;
        }

        @Override
        public String choice(double[] values) {
            List<Parameter> parameters = command.parameters();
            return IntStream.range(0, values.length)
                    .mapToObj(k -> "  " + parameters.get(k).name() + ": "
                            + parameters.get(k).text(values[k]) + "\n")
                    .collect(Collectors.joining("", "format: 1\nvalues:\n", ""));
        }
    }
}
