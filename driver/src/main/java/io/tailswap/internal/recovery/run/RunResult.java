package io.tailswap.internal.recovery.run;

import io.tailswap.internal.improvement.rerouting.SampledGap;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.planner.Frontier;
import io.tailswap.internal.planner.FrontierPlan;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a run found.
 *
 * @param plans the baselines, then each plan followed by its improvement, then the rerouted plans
 * @param frontier null if the plans were given
 * @param recommendation empty if nothing was simulated, or no plan can be recommended
 *
 * @param interrupted whether the user stopped it while it was planning or searching
 */
public record RunResult(
        List<PlanResult> plans,
        @Nullable Frontier frontier,
        Optional<Recommendation> recommendation,
        Appraisal appraisal,
        boolean interrupted,
        List<String> warnings) {
    private static final int MOST_FLIGHTS_NAMED = 3;

    public RunResult {
        plans = List.copyOf(plans);
        warnings = List.copyOf(warnings);
    }

    public boolean isSimulated() {
        return plans.get(0).forecast() != null;
    }

    /** The plans to show first: the short list of a run that made plans of its own by simulation, and otherwise all. */
    public List<PlanResult> shownFirst() {
        boolean searched = plans.stream().anyMatch(plan -> plan.improvement() != null || plan.rerouted());
        return recommendation
                .filter(chosen -> searched)
                .map(Recommendation::shortList)
                .orElse(plans);
    }

    public PlanResult plan(String name) {
        return plans.stream()
                .filter(plan -> plan.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** What a reader must know before trusting a plan, beside the rules that it breaks. */
    public List<String> caveats(PlanResult plan) {
        return Stream.of(
                        readinessNotice(plan).stream(),
                        plan.handovers().stream()
                                .flatMap(handover -> Stream.ofNullable(handover.problem()))
                                .map(problem -> problem + "."),
                        proofNotice(plan).stream())
                .flatMap(Function.identity())
                .toList();
    }

    /** Names the rules that a plan breaks, if there are any. */
    public static Optional<String> breachNotice(PlanResult plan) {
        return plan.violations().isEmpty()
                ? Optional.empty()
                : Optional.of("Plan %s breaks these rules: %s.".formatted(plan.name(), plan.brokenRules()));
    }

    private static Optional<String> readinessNotice(PlanResult plan) {
        List<Flight> unready = plan.unreadyFlights();
        String named =
                unready.stream().limit(MOST_FLIGHTS_NAMED).map(Flight::name).collect(Collectors.joining(", "));
        String others =
                unready.size() > MOST_FLIGHTS_NAMED ? " and " + (unready.size() - MOST_FLIGHTS_NAMED) + " more" : "";
        return unready.isEmpty()
                ? Optional.empty()
                : Optional.of("Under plan %s, %s%s can leave at the planned time on fewer than one day in ten."
                        .formatted(plan.name(), named, others));
    }

    /** What the run as a whole may have missed. */
    public Optional<String> shortfall() {
        if (frontier != null && !frontier.complete()) {
            return Optional.of(
                    frontier.plans().isEmpty()
                            ? "No plan was found in the time that planning had."
                            : "The frontier is incomplete: more time for planning may find more or cheaper plans.");
        }
        return interrupted
                ? Optional.of("The run was interrupted, so it may have missed cheaper plans.")
                : Optional.empty();
    }

    /** What the simulation leaves out, if that makes every forecast of the run too sure. */
    public Optional<String> modelNotice(Schedule schedule) {
        return isSimulated() && schedule.scenario().primaryDelays().isEmpty()
                ? Optional.of("The scenario has no primary delays, so the intervals are too narrow for a real day."
                        + " Run fit to add them.")
                : Optional.empty();
    }

    /** A plan that was made from one of the integer program's shares any doubt about that one, unless it has a bound of its own. */
    private Optional<String> proofNotice(PlanResult plan) {
        Double sampledGap = appraisal.sampledGaps().get(plan.name());
        if (sampledGap != null) {
            return Optional.of(String.format(
                    Locale.ROOT,
                    "On %s sampled days, no plan with as few exchanges beats plan %s by more than %.1f%%.",
                    SampledGap.DAYS,
                    plan.name(),
                    Math.ceil(1000 * sampledGap) / 10));
        }
        PlanResult origin = plan;
        while (origin.solved() == null && origin.parent() != null) {
            origin = plan(origin.parent());
        }
        FrontierPlan solved = origin.solved();
        if (solved == null || solved.proven()) {
            return Optional.empty();
        }
        String doubt = solved.gap() > 0 && solved.gap() < 1
                ? String.format(
                        Locale.ROOT,
                        "a plan with no more exchanges might be up to %.1f%% cheaper on paper",
                        Math.ceil(1000 * solved.gap()) / 10)
                : "a cheaper plan, or one with fewer exchanges, may exist";
        return Optional.of("Plan %s is unproven: %s.".formatted(plan.name(), doubt));
    }
}
