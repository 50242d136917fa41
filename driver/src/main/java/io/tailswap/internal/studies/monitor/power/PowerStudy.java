package io.tailswap.internal.studies.monitor.power;

import io.tailswap.internal.cluster.Cluster;
import io.tailswap.internal.files.output.Phase;
import io.tailswap.internal.files.output.Timings;
import io.tailswap.internal.improvement.delays.PlanImprover;
import io.tailswap.internal.maths.calibration.Calibration;
import io.tailswap.internal.maths.calibration.Rank;
import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.replication.Replicator;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.recovery.run.Progress;
import io.tailswap.internal.recovery.run.SimulationOptions;
import io.tailswap.internal.simulator.DaySimulation;
import io.tailswap.internal.simulator.Detail;
import io.tailswap.internal.simulator.SimulatedPlan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Rhodes-Leader 2020, algorithm 7.2: one disruption is solved many times, and each solution's forecast is compared with
 * outcomes from perturbed models.
 *
 * <p>The tests assume independent ranks. So every forecast and every outcome of a sequence has sampled days of its own,
 * where the thesis gives all forecasts the same ones. The perturbed models use common random numbers, so their results
 * differ only because of their runways.
 *
 * @param options of the searches; its replications are N, the size of a forecast
 * @param decisions J, the outcomes in a sequence
 * @param repetitions M, the sequences in each world
 */
public record PowerStudy(Schedule schedule, SimulationOptions options, int decisions, int repetitions) {
    private static final int SEARCHES = 0;
    private static final int FORECASTS = 1;
    private static final int OUTCOMES = 2;
    private static final int SENSITIVITY = 3;

    /** Runs the study, with every search starting from one plan. */
    public PowerResult run(NamedPlan start, Cluster cluster, Timings timings, Progress progress) {
        Replicator<SimulatedPlan> model = simulatorOf(PerturbedModel.MODEL, cluster);
        progress.began(Phase.IMPROVE, decisions);
        List<Plan> plans = timings.time(Phase.IMPROVE, () -> solve(start.plan(), model, progress));
        progress.began(Phase.EVALUATE, PerturbedModel.ALL.size());
        List<DetectionResult> detections = timings.time(Phase.EVALUATE, () -> detect(plans, model, cluster, progress));
        return new PowerResult(this, start.name(), Set.copyOf(plans).size(), detections);
    }

    /** Line 2. */
    private List<Plan> solve(Plan start, Replicator<SimulatedPlan> model, Progress progress) {
        Schedule believed = PerturbedModel.MODEL.applyTo(schedule);
        List<Plan> plans = new ArrayList<>();
        for (int decision = 0; decision < decisions; decision++) {
            long seed = key(SEARCHES).child(decision).bits();
            PlanImprover improver = new PlanImprover(
                    believed, options.search(), options.objective(), options.budget(), options.variables(), seed);
            plans.add(improver.improve(start, model).plan());
            progress.stepped();
        }
        return plans;
    }

    /** Line 3, and lines 5 to 16. */
    private List<DetectionResult> detect(
            List<Plan> plans, Replicator<SimulatedPlan> model, Cluster cluster, Progress progress) {
        List<Plan> distinct = plans.stream().distinct().toList();
        Replications sameDays = Replications.common(key(SENSITIVITY), 0, options.replications());
        double[][] forecasts = costs(model, plans, Replications.independent(key(FORECASTS), 0, options.replications()));
        double[][] inModel = costs(model, distinct, sameDays);
        List<DetectionResult> detections = new ArrayList<>();
        for (PerturbedModel world : PerturbedModel.ALL) {
            boolean isModel = world.equals(PerturbedModel.MODEL);
            Replicator<SimulatedPlan> reality = isModel ? model : simulatorOf(world, cluster);
            double[][] outcomes = costs(reality, plans, Replications.independent(key(OUTCOMES), 0, repetitions));
            detections.add(new DetectionResult(
                    world,
                    CostSensitivity.of(isModel ? inModel : costs(reality, distinct, sameDays), inModel),
                    IntStream.range(0, repetitions)
                            .mapToObj(repetition -> test(outcomes, repetition, forecasts))
                            .toList()));
            progress.stepped();
        }
        return detections;
    }

    /** Lines 9 to 13. */
    private Calibration test(double[][] outcomes, int repetition, double[][] forecasts) {
        RandomKey ties = RandomKey.of(options.seed(), Purpose.TIE_BREAKING, repetition);
        double[] ranks = new double[decisions];
        Arrays.setAll(ranks, j -> Rank.of(outcomes[j][repetition], forecasts[j]).randomised(ties.uniform(j)));
        return Calibration.of(ranks);
    }

    /** By plan and replication. */
    private double[][] costs(Replicator<SimulatedPlan> simulator, List<Plan> plans, Replications days) {
        Observations costs = simulator.replicate(
                plans.stream().map(plan -> SimulatedPlan.of(schedule, plan)).toList(), days);
        return IntStream.range(0, plans.size()).mapToObj(costs::objective).toArray(double[][]::new);
    }

    private Replicator<SimulatedPlan> simulatorOf(PerturbedModel world, Cluster cluster) {
        return cluster.replicator(DaySimulation.tuned(world.applyTo(schedule), Detail.COST));
    }

    private RandomKey key(int use) {
        return RandomKey.of(options.seed(), Purpose.POWER_STUDY, 0).child(use);
    }
}
