package io.tailswap.internal.studies.campaign.definition;

import io.tailswap.internal.data.scenarios.ScenarioFingerprint;
import io.tailswap.internal.maths.search.Setting;
import io.tailswap.internal.maths.search.function.NoisyFunction;
import io.tailswap.internal.model.scenario.Scenario;
import java.util.Map;

/** One of a campaign's scenarios, with a unique name. */
public sealed interface CampaignScenario {
    String name();

    /** A fingerprint of each of its parts. */
    Map<String, String> fingerprint();

    /** A day, read or generated, whose plans are yet to be found. */
    record OfDay(String name, Scenario scenario) implements CampaignScenario {
        @Override
        public Map<String, String> fingerprint() {
            return ScenarioFingerprint.of(scenario);
        }
    }

    /** A test function. */
    record OfFunction(String name, NoisyFunction function, int dimension) implements CampaignScenario {
        @Override
        public Map<String, String> fingerprint() {
            return Map.of("function", function.landscape() + " " + dimension + " " + Setting.format(function.noise()));
        }
    }
}
