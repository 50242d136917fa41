package io.tailswap.internal.recovery.run;

import io.tailswap.internal.improvement.rerouting.SampledGap;
import io.tailswap.internal.improvement.rerouting.SwapSavings;
import io.tailswap.internal.model.rules.Schedule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * What sampled days say of the plans on the short list. Both maps are by the name of a plan.
 *
 * @param swapSavings what each of its swaps saves; empty for a swap that a rule demands
 * @param sampledGaps by {@link SampledGap}, for the rerouted plan that is recommended or else listed first
 */
public record Appraisal(Map<String, List<OptionalDouble>> swapSavings, Map<String, Double> sampledGaps) {
    static final Appraisal NONE = new Appraisal(Map.of(), Map.of());

    static Appraisal of(Schedule schedule, Recommendation recommendation, SimulationOptions options) {
        Map<String, List<OptionalDouble>> savings = new HashMap<>();
        recommendation
                .shortList()
                .forEach(plan ->
                        savings.put(plan.name(), SwapSavings.of(schedule, plan.plan(), plan.swaps(), options.seed())));
        Map<String, Double> gaps = new HashMap<>();
        Stream.concat(Stream.of(recommendation.plan()), recommendation.shortList().stream())
                .filter(plan -> plan.rerouted() && options.objective().isMean())
                .findFirst()
                .ifPresent(plan -> SampledGap.of(schedule, plan.plan(), options.seed(), options.effort())
                        .ifPresent(gap -> gaps.put(plan.name(), gap)));
        return new Appraisal(savings, gaps);
    }
}
