package io.tailswap.internal.model.scenario;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/**
 * The crews on board a flight.
 *
 * @param crew the one that flies it, or {@link #NO_CREW}
 * @param riders those that ride on it as passengers
 */
public record Staffing(String crew, List<String> riders) implements Serializable {
    public static final String NO_CREW = "";
    public static final Staffing NONE = new Staffing(NO_CREW, List.of());

    public Staffing {
        riders = riders.stream().sorted().distinct().toList();
    }

    /** The crew that flies it, if any, and then the riders. */
    public List<String> names() {
        return Stream.concat(hasCrew() ? Stream.of(crew) : Stream.empty(), riders.stream())
                .toList();
    }

    public boolean hasCrew() {
        return !crew.equals(NO_CREW);
    }
}
