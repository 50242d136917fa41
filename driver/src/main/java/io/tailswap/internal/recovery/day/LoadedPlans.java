package io.tailswap.internal.recovery.day;

import io.tailswap.internal.model.plan.NamedPlan;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A user's plans, read for one day but not yet checked against its rules.
 *
 * @param source where they came from, or null if no plans were given
 * @param warnings what was doubtful in the source
 */
public record LoadedPlans(List<NamedPlan> plans, @Nullable Source source, List<String> warnings) {
    public static final LoadedPlans NONE = new LoadedPlans(List.of(), null, List.of());

    /**
     * The origin of the plans, as run.json records it.
     *
     * @param checksum the SHA-256 of the plans file
     */
    public record Source(String name, String checksum) {}
}
