package io.tailswap.internal.studies.hangar;

import io.tailswap.internal.cluster.Cluster;
import io.tailswap.internal.hangar.EarliestDueFirst;
import io.tailswap.internal.hangar.HangarCheck;
import io.tailswap.internal.hangar.HangarFigures;
import io.tailswap.internal.hangar.HangarFleet;
import io.tailswap.internal.hangar.HangarPlan;
import io.tailswap.internal.hangar.HangarPlanner;
import io.tailswap.internal.hangar.HangarSchedule;
import io.tailswap.internal.hangar.HangarSimulation;
import io.tailswap.internal.hangar.Protection;
import io.tailswap.internal.hangar.RollingHorizon;
import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.stats.Sample;
import io.tailswap.internal.solver.Deadline;
import io.tailswap.internal.solver.Parallel;
import io.tailswap.internal.solver.Solver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Plans for a fleet's heavy checks, compared on the same sampled years.
 *
 * @param plans the rule of thumb, and then the integer program's
 * @param schedule of the recommended plan
 * @param perfectInformation the most that knowing the future would save on that plan's mean cost
 * @param cautions what a reader must know about the recommendation, in sentences
 */
public record HangarStudy(
        HangarFleet fleet,
        List<Judged> plans,
        Judged recommended,
        HangarSchedule schedule,
        double perfectInformation,
        List<String> cautions) {
    private static final List<Protection> USUAL_PROTECTIONS = List.of(
            Protection.against(0), Protection.against(1), Protection.against(Protection.ALL), Protection.BUFFERED);

    /** A recommendation draws a caution if every limit is kept on a smaller share of the runs. */
    private static final double SAFE_SHARE = 0.9;

    private static final int KNOWN_FUTURES = 4;
    private static final double PLANNING_SHARE = 0.88;

    /** A plan's figures if all goes as expected, and its means over the sampled years. */
    public record Judged(
            HangarPlan plan, HangarFigures figures, double meanCost, double groundedDays, double withinLimits) {}

    /**
     * How to plan. The time limit is for all the plans.
     *
     * @param overruns how many the plan must hold against, or null to try several protections
     */
    public record Settings(@Nullable Integer overruns, Duration timeLimit, int replications, long seed) {
        /** Any that is asked for comes last. */
        List<Protection> protections() {
            return overruns == null
                    ? USUAL_PROTECTIONS
                    : IntStream.of(0, overruns)
                            .distinct()
                            .mapToObj(Protection::against)
                            .toList();
        }
    }

    /** Throws an {@link IllegalStateException} if a plan fails the independent check. */
    public static HangarStudy of(HangarFleet fleet, Settings settings, Solver solver, Cluster cluster) {
        Deadline deadline = Deadline.after(settings.timeLimit());
        int threads = Runtime.getRuntime().availableProcessors();
        List<HangarPlan> plans = new ArrayList<>(List.of(EarliestDueFirst.plan(fleet)));
        plans.addAll(Parallel.onThreads(
                threads,
                () -> HangarPlanner.plans(fleet, settings.protections(), solver, deadline.share(PLANNING_SHARE))));
        List<HangarSchedule> schedules =
                plans.stream().map(plan -> vetted(fleet, plan)).toList();
        Replications years =
                Replications.common(RandomKey.of(settings.seed(), Purpose.EVALUATION, 0), 0, settings.replications());
        double hindsight = Parallel.onThreads(threads, () -> boundWithHindsight(fleet, years, deadline));
        double[][][] values = cluster.replicator(new HangarSimulation(fleet))
                .replicate(plans, years)
                .values();
        List<Judged> judged = IntStream.range(0, plans.size())
                .mapToObj(index -> judged(fleet, plans.get(index), values[index]))
                .toList();
        Judged asked = settings.overruns() == null ? null : judged.get(judged.size() - 1);
        Judged best = choose(judged, asked);
        HangarSchedule schedule = schedules.get(judged.indexOf(best));
        return new HangarStudy(
                fleet,
                judged,
                best,
                schedule,
                Math.max(0, best.meanCost() - hindsight),
                cautionsOf(fleet, best, schedule, asked));
    }

    /** The cheapest on the sampled years. One that was asked for is taken instead, unless it is sure to ground aircraft for longer. */
    private static Judged choose(List<Judged> plans, @Nullable Judged asked) {
        Judged cheapest = Collections.min(
                plans,
                Comparator.comparingLong((Judged row) -> Math.round(row.meanCost()))
                        .thenComparing(row -> row.equals(plans.get(0))));
        return asked != null
                        && asked.figures().groundedDays() <= cheapest.figures().groundedDays()
                ? asked
                : cheapest;
    }

    private static List<String> cautionsOf(
            HangarFleet fleet, Judged best, HangarSchedule schedule, @Nullable Judged asked) {
        List<String> cautions = new ArrayList<>();
        if (asked != null && !asked.equals(best)) {
            cautions.add(
                    "Plan %s is passed over: it grounds aircraft for %s days even if no check runs long, against %s. The recommended plan does not hold against those overruns."
                            .formatted(
                                    asked.plan().name(),
                                    asked.figures().groundedDays(),
                                    best.figures().groundedDays()));
        }
        if (best.withinLimits() < SAFE_SHARE && schedule.groundings().isEmpty()) {
            cautions.add("Under it, some aircraft passes a limit on %s%% of the simulated runs.%s"
                    .formatted(
                            Math.round(100 * (1 - best.withinLimits())),
                            asked == null ? "" : " Leave out --overruns to look for a safer plan."));
        }
        if (!schedule.retirements().isEmpty()) {
            cautions.add(schedule.retirements().entrySet().stream()
                    .sorted(Map.Entry.comparingByValue())
                    .map(leaves -> fleet.aircraft().get(leaves.getKey()).name() + " from "
                            + fleet.calendar().date(leaves.getValue()))
                    .collect(Collectors.joining(", ", "These retire when a check falls due, and must not fly: ", ".")));
        }
        return cautions;
    }

    /** What the recommended plan needs beyond the hangar's room, and whom it grounds, in words. */
    public List<String> shortages() {
        List<String> lines = new ArrayList<>(periods(schedule.extraBays(), "bays"));
        lines.addAll(periods(schedule.extraLineSlots(), "A-check slots"));
        schedule.groundings()
                .forEach(grounding -> lines.add("%s is past its limit for %s, and grounded from %s to %s"
                        .formatted(
                                fleet.aircraft().get(grounding.aircraft()).name(),
                                grounding.awaitsHeavyCheck() ? "a heavy check" : "an A-check",
                                fleet.calendar().date(grounding.from()),
                                fleet.calendar().date(grounding.to()))));
        return lines;
    }

    private List<String> periods(int[] extra, String what) {
        List<String> lines = new ArrayList<>();
        int from = 0;
        for (int day = 1; day <= extra.length; day++) {
            if (day == extra.length || extra[day] != extra[from]) {
                if (extra[from] > 0) {
                    lines.add("Extra %s from %s to %s: %s"
                            .formatted(
                                    what,
                                    fleet.calendar().date(from),
                                    fleet.calendar().date(day - 1),
                                    extra[from]));
                }
                from = day;
            }
        }
        return lines;
    }

    /** The mean over a few futures of the least that any plan could cost in each. */
    private static double boundWithHindsight(HangarFleet fleet, Replications years, Deadline deadline) {
        return Parallel.mapWithin(
                        deadline,
                        KNOWN_FUTURES,
                        (future, own) -> RollingHorizon.boundWithHindsight(fleet, years.key(0, future), own))
                .stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElseThrow();
    }

    private static Judged judged(HangarFleet fleet, HangarPlan plan, double[][] values) {
        double[] grounded = values[HangarSimulation.GROUNDED_DAYS];
        return new Judged(
                plan,
                plan.figures(fleet),
                Sample.of(values[HangarSimulation.COST]).mean(),
                Sample.of(grounded).mean(),
                (double) DoubleStream.of(grounded).filter(days -> days == 0).count() / grounded.length);
    }

    private static HangarSchedule vetted(HangarFleet fleet, HangarPlan plan) {
        HangarSchedule schedule = HangarSchedule.of(fleet, plan);
        List<String> breaches = HangarCheck.breaches(fleet, schedule);
        if (!breaches.isEmpty()) {
            throw new IllegalStateException("Plan " + plan.name() + " fails its check: " + breaches.get(0));
        }
        return schedule;
    }
}
