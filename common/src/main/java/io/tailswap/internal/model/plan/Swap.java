package io.tailswap.internal.model.plan;

import io.tailswap.internal.model.scenario.Flight;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One time that aircraft trade lines of flying at an airport. A line is the flights that the schedule gives one aircraft.
 *
 * @param first the first leg to leave after it
 * @param parts one for each aircraft, in order of their next departure
 * @param lasts whether none of these aircraft has a later swap
 */
public record Swap(Leg first, List<Part> parts, boolean lasts) {
    /** An aircraft after so many of its legs. */
    public record Stop(String tail, int legs) {}

    /**
     * One aircraft's part in a swap.
     *
     * @param next the flight that it then flies, if any
     * @param instead the stop whose legs it would have flown without the swap
     */
    public record Part(Stop stop, @Nullable Flight next, Stop instead) {}

    public String airport() {
        return first.flight().origin();
    }

    /** The plan with this swap alone undone, at times that may no longer fit. Empty if its aircraft would then not fly every leg. */
    public Optional<Plan> undoneIn(Plan plan) {
        Map<Stop, Stop> redirected = parts.stream().collect(Collectors.toMap(Part::stop, Part::instead));
        Map<String, List<Leg>> rotations = new HashMap<>();
        for (String tail : plan.rotations().keySet()) {
            List<Leg> legs = new ArrayList<>();
            Stop source = redirected.getOrDefault(new Stop(tail, 0), new Stop(tail, 0));
            while (source.legs() < plan.legsOf(source.tail()).size()) {
                legs.add(plan.legsOf(source.tail()).get(source.legs()));
                Stop reached = new Stop(source.tail(), source.legs() + 1);
                source = redirected.getOrDefault(reached, reached);
            }
            rotations.put(tail, legs);
        }
        Plan undone = new Plan(rotations, plan.cancellations());
        return undone.legs().count() == plan.legs().count() ? Optional.of(undone) : Optional.empty();
    }
}
