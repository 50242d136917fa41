package io.tailswap.internal.data.scenarios;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a command line changes in a scenario.
 *
 * @param overrides each {@code key=value}, with keys such as {@code costs.delay_minute} or {@code disruptions.0.ready}
 * @param now the window's start as it was typed, or null to leave it
 * @param disruptions to add to the scenario's own
 * @param locks the names of flights to lock
 * @param bans each a tail and the airports that it may not fly to, such as {@code N123,ASE,EGE}
 */
public record Amendments(
        List<String> overrides,
        @Nullable String now,
        List<Added> disruptions,
        List<String> locks,
        List<String> bans,
        Updates updates) {
    /** The same with updates. */
    public Amendments with(Updates news) {
        return new Amendments(overrides, now, disruptions, locks, bans, news);
    }

    /** Changes with no locks, bans or updates. */
    public Amendments(List<String> overrides, @Nullable String now, List<Added> disruptions) {
        this(overrides, now, disruptions, List.of(), List.of(), Updates.NONE);
    }

    /**
     * One disruption as it was typed.
     *
     * @param option such as {@code --ground}, for messages
     * @param kind as scenario.yaml calls it
     * @param keys its subject and then its other keys, such as {@code N123,from=14:00,ready=17:30}
     */
    public record Added(String option, String kind, String keys) {
        @Override
        public String toString() {
            return option + " " + keys;
        }
    }
}
