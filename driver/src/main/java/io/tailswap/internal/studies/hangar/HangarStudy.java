package io.tailswap.internal.studies.hangar;

import io.tailswap.internal.cluster.Cluster;
import io.tailswap.internal.hangar.EarliestDueFirst;
import io.tailswap.internal.hangar.HangarCheck;
import io.tailswap.internal.hangar.HangarFigures;
import io.tailswap.internal.hangar.HangarFleet;
import io.tailswap.internal.hangar.HangarPlan;
import io.tailswap.internal.hangar.HangarSchedule;
import io.tailswap.internal.hangar.HangarSimulation;
import io.tailswap.internal.hangar.HangarVisit;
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
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Plans for a fleet's heavy checks, compared on the same sampled years.
 *
 * @param plans the rule of thumb, and then the integer program's
 * @param schedule of the recommended plan
 * @param perfectInformation the most that knowing the future would save on that plan's mean cost
 */
public record HangarStudy(
        HangarFleet fleet, List<Judged> plans, Judged recommended, HangarSchedule schedule, double perfectInformation) {
    private static final int KNOWN_FUTURES = 4;
    private static final double PLANNING_SHARE = 0.85;

    /** A plan's figures if all goes as expected, and its means over the sampled years. */
    public record Judged(
            HangarPlan plan, HangarFigures figures, double meanCost, double groundedDays, double withinLimits) {}

    /** One plan is made for each number of overruns, and the time limit is for all of them. */
    public record Settings(List<Integer> overruns, Duration timeLimit, int replications, long seed) {}

    /** Throws an {@link IllegalStateException} if a plan fails the independent check. */
    public static HangarStudy of(HangarFleet fleet, Settings settings, Solver solver, Cluster cluster) {
        Deadline deadline = Deadline.after(settings.timeLimit());
        int threads = Runtime.getRuntime().availableProcessors();
        List<HangarPlan> plans = new ArrayList<>(List.of(EarliestDueFirst.plan(fleet)));
        Deadline planning = deadline.share(PLANNING_SHARE);
        for (int done = 0; done < settings.overruns().size(); done += threads) {
            List<Integer> batch =
                    settings.overruns().stream().skip(done).limit(threads).toList();
            Deadline own =
                    planning.share(1 / Math.ceil((double) (settings.overruns().size() - done) / threads));
            plans.addAll(Parallel.onThreads(
                    threads,
                    () -> Parallel.map(
                            batch.size(), index -> RollingHorizon.plan(fleet, batch.get(index), solver, own))));
        }
        plans.forEach(plan -> vetted(fleet, plan));
        Replications years =
                Replications.common(RandomKey.of(settings.seed(), Purpose.EVALUATION, 0), 0, settings.replications());
        double hindsight = Parallel.onThreads(
                        threads,
                        () -> Parallel.map(
                                KNOWN_FUTURES,
                                future -> RollingHorizon.boundWithHindsight(
                                        fleet,
                                        years.key(0, future),
                                        deadline.share(Math.min(
                                                1, (double) threads / (KNOWN_FUTURES - future / threads * threads))))))
                .stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElseThrow();
        double[][][] values = cluster.replicator(new HangarSimulation(fleet))
                .replicate(plans, years)
                .values();
        List<Judged> judged = IntStream.range(0, plans.size())
                .mapToObj(index -> judged(fleet, plans.get(index), values[index]))
                .toList();
        Judged best = Collections.min(
                judged.subList(1, judged.size()), Comparator.comparingLong(row -> Math.round(row.meanCost())));
        return new HangarStudy(
                fleet, judged, best, vetted(fleet, best.plan()), Math.max(0, best.meanCost() - hindsight));
    }

    /** What the recommended plan needs beyond the hangar's room, and whom it grounds, in words. */
    public List<String> shortages() {
        List<String> lines = new ArrayList<>(periods(schedule.extraBays(), "bays"));
        lines.addAll(periods(schedule.extraLineSlots(), "A-check slots"));
        schedule.visits().stream()
                .filter(visit -> visit.groundedDays() > 0)
                .forEach(visit -> lines.add("%s is past its limit, and grounded for %s days before its %s-check on %s"
                        .formatted(
                                fleet.aircraft().get(visit.aircraft()).name(),
                                visit.groundedDays(),
                                visit.kind(),
                                fleet.calendar().date(visit.start()))));
        int unchecked = schedule.groundedDays()
                - schedule.visits().stream().mapToInt(HangarVisit::groundedDays).sum();
        if (unchecked > 0) {
            lines.add("Aircraft whose checks fit nowhere before the plan ends are grounded for " + unchecked
                    + " days in all");
        }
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
