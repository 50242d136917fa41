package io.tailswap.internal.campaign.definition;

import io.tailswap.internal.io.ScenarioFingerprint;
import io.tailswap.internal.scenario.Scenario;
import io.tailswap.internal.search.Setting;
import io.tailswap.internal.search.function.NoisyFunction;
import java.util.Map;

/** One of a campaign's scenarios, under a name that no other has. */
public sealed interface Source {
    String name();

    /** What identifies each of its parts. */
    Map<String, String> fingerprint();

    /** A day, read or generated, whose plans are yet to be found. */
    record OfDay(String name, Scenario scenario) implements Source {
        @Override
        public Map<String, String> fingerprint() {
            return ScenarioFingerprint.of(scenario);
        }
    }

    /** A test function. */
    record OfFunction(String name, NoisyFunction function, int dimension) implements Source {
        @Override
        public Map<String, String> fingerprint() {
            return Map.of("function", function.landscape() + " " + dimension + " " + Setting.format(function.noise()));
        }
    }
}
