package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Flight;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What has happened to a day since its scenario was written.
 *
 * @param base the plan in force, if any
 * @param now null to leave the window's start, or to move it to the latest movement that is reported
 * @param disruptions each grounding or delay among them replaces what was known of the same one
 * @param messages files of movement messages, from the oldest, as {@code actuals} are tables of times
 * @param pins by the name of a flight
 * @param messagesBeforeDelay by the name of a flight, how many of the files of messages are older than its delay among the
 *     disruptions. Any other delay gives way to a reported estimate.
 */
public record Updates(
        @Nullable Base base,
        @Nullable Instant now,
        List<Disruption> disruptions,
        List<GivenFile> messages,
        List<GivenFile> actuals,
        Map<String, Flight.Pin> pins,
        Map<String, Integer> messagesBeforeDelay) {
    public static final Updates NONE = new Updates(null, null, List.of(), List.of(), List.of(), Map.of(), Map.of());

    /**
     * A plan of a plans file.
     *
     * @param name null for the file's only one
     * @param rebookings the file beside it, if there is one
     * @param freed flights that it cancels, and that may be flown after all
     */
    public record Base(
            GivenFile plans,
            @Nullable String name,
            @Nullable GivenFile rebookings,
            List<String> freed,
            boolean isReconsidered) {}

    /** The checksum of each file, by the option that gave it. */
    public SortedMap<String, String> checksums() {
        SortedMap<String, String> checksums = new TreeMap<>();
        if (base != null) {
            checksums.put("--base", base.plans().checksum());
        }
        messages.forEach(file -> checksums.put("--messages " + file.name(), file.checksum()));
        actuals.forEach(file -> checksums.put("--actuals " + file.name(), file.checksum()));
        return checksums;
    }
}
