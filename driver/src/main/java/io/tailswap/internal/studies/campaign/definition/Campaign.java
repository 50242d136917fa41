package io.tailswap.internal.studies.campaign.definition;

import io.tailswap.internal.maths.search.Setting;
import io.tailswap.internal.planner.PlannerSettings;
import io.tailswap.internal.tasks.experiment.Protocol;
import io.tailswap.internal.tasks.experiment.Treatment;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The content of a campaign file.
 *
 * @param warnings about input that is suspicious but usable
 */
public record Campaign(
        String name,
        List<CampaignScenario> scenarios,
        PlannerSettings planner,
        List<Treatment> searches,
        Protocol protocol,
        int macroReplications,
        List<String> warnings) {
    /** The limit on scenarios, and on searches, after lists are expanded into all their combinations. */
    static final int MOST_COMBINATIONS = 1000;

    /**
     * Every input that affects a run's result, under names that a user will recognise. The number of macro-replications
     * is not included, so it may be changed when a campaign is resumed.
     */
    public Map<String, String> inputs() {
        Map<String, String> inputs = new LinkedHashMap<>();
        inputs.put("seed", String.valueOf(protocol.seed()));
        inputs.put("replications", String.valueOf(protocol.replications()));
        inputs.put("progress_points", String.valueOf(protocol.progressPoints()));
        inputs.putAll(inputsOf(scenarios, planner));
        inputs.put("searches", searches.stream().map(Treatment::name).toList().toString());
        for (Treatment treatment : searches) {
            String of = " of " + treatment.name();
            inputs.put("search" + of, treatment.search().name());
            inputs.put("budget" + of, String.valueOf(treatment.budget()));
            inputs.put("variables" + of, treatment.variables().name().toLowerCase(Locale.ROOT));
            if (treatment.rerouting() != null) {
                inputs.put("rerouting" + of, treatment.rerouting().label());
            }
            treatment.search().settings().forEach((setting, value) -> inputs.put(setting + of, value));
        }
        return inputs;
    }

    /** The part of a study's inputs that decides its subjects. */
    public static Map<String, String> inputsOf(List<CampaignScenario> scenarios, PlannerSettings planner) {
        Map<String, String> inputs = new LinkedHashMap<>();
        inputs.put("max_plans", String.valueOf(planner.maxPlans()));
        inputs.put("time_limit", Setting.format(planner.timeLimit().toMillis() / 1000.0));
        inputs.put(
                "scenarios",
                scenarios.stream().map(CampaignScenario::name).toList().toString());
        for (CampaignScenario scenario : scenarios) {
            scenario.fingerprint().forEach((part, print) -> inputs.put(part + " of " + scenario.name(), print));
        }
        return inputs;
    }
}
