package io.tailswap.internal.improvement.holds;

import io.tailswap.internal.improvement.delays.DelaySpace;
import io.tailswap.internal.improvement.delays.TimingRule;
import io.tailswap.internal.maths.design.Box;
import io.tailswap.internal.maths.design.Vectors;
import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.replication.Replicator;
import io.tailswap.internal.maths.replication.StochasticModel;
import io.tailswap.internal.maths.search.SearchProblem;
import io.tailswap.internal.maths.search.SearchResult;
import io.tailswap.internal.maths.search.spsa.Constraint;
import io.tailswap.internal.maths.stats.Sample;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.simulator.DaySimulation;
import io.tailswap.internal.simulator.Detail;
import io.tailswap.internal.simulator.SimulatedPlan;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Chooses gate holds for every flight of a plan (Hutchison and Hill, sections 2 and 3). */
public final class HoldSearch {
    /**
     * How far beyond the goal the search aims, because a penalty method approaches its constraint from the infeasible
     * side.
     */
    private static final double OVERSHOOT = 0.02;

    /** The search pays this share of the gate weight for each minute of a hold, whether or not it delays anything. */
    private static final double HOLD_CHARGE = 0.1;

    /** The holds are multiplied by each of these factors, so that one of the rounded plans just meets the goal. */
    private static final double[] SCALES = {0.7, 0.8, 0.9, 1, 1.1, 1.2, 1.4};

    /** Holds shorter than each of these, in minutes, are dropped: many are only the noise of the last steps. */
    private static final double[] SHORTEST = {0.5, 1.5, 2.5};

    /** The replications of each rounded plan, in addition to the budget. */
    private static final int ROUNDING_REPLICATIONS = 400;

    /** A rounded plan must exceed the goal by this many half-widths, so that the final evaluation will agree. */
    private static final double CLEARANCE = 2;

    private final Schedule schedule;
    private final Plan unheld;
    private final HoldSettings settings;
    private final DelaySpace space;
    private final SearchProblem problem;

    private record Rounding(Plan plan, double weightedDelay, Reduction airDelay) {}

    public HoldSearch(Schedule schedule, Plan unheld, HoldSettings settings) {
        this.schedule = schedule;
        this.unheld = unheld;
        this.settings = settings;
        space = new DelaySpace(schedule, unheld, leg -> true, TimingRule.ISSUABLE);
        double[] start = space.start();
        Box box = new Box(start, space.box().around(start, settings.maxHold()).upper());
        problem = new SearchProblem(box, start, settings.budget(), settings.seed(), 0);
    }

    /** The model whose replicator {@link #run} needs. */
    public StochasticModel<SimulatedPlan> model() {
        return new HoldModel(
                DaySimulation.tuned(schedule, Detail.FULL),
                settings.weights(),
                SimulatedPlan.of(schedule, unheld),
                1 - settings.goal().orElse(0) - OVERSHOOT);
    }

    public Holds run(Replicator<SimulatedPlan> replicator) {
        List<Constraint> constraints =
                settings.goal().isPresent() ? List.of(new Constraint(HoldModel.AIR_EXCESS, 0)) : List.of();
        SearchResult result = settings.search().minimise(problem, constraints, charged(space.objective(replicator)));
        Rounding best = Collections.min(
                simulated(roundings(result.point()), replicator),
                Comparator.comparingDouble(this::shortfall).thenComparingDouble(Rounding::weightedDelay));
        return new Holds(best.plan(), result);
    }

    /**
     * Adds a small charge per minute of hold. Without it, the hold of a flight that is late anyway has no slope, and
     * stays at a random value.
     */
    private Replicator<double[]> charged(Replicator<double[]> objective) {
        double[] rates = Vectors.of(
                problem.start().length, k -> HOLD_CHARGE * settings.weights().gate());
        return (points, replications) -> {
            Observations observations = objective.replicate(points, replications);
            for (int point = 0; point < points.size(); point++) {
                double charge = Vectors.dot(rates, Vectors.minus(points.get(point), problem.start()));
                double[] delays = observations.objective(point);
                Arrays.setAll(delays, day -> delays[day] + charge);
            }
            return observations;
        };
    }

    /** The plan without holds comes first, and so wins a tie. */
    private List<Plan> roundings(double[] point) {
        double[] start = problem.start();
        Set<Plan> plans = new LinkedHashSet<>(List.of(unheld));
        for (double scale : SCALES) {
            for (double shortest : SHORTEST) {
                double[] delays = Vectors.of(point.length, k -> {
                    double hold = scale * (point[k] - start[k]);
                    return start[k] + (hold < shortest ? 0 : hold);
                });
                plans.add(space.planAt(problem.box().project(delays)));
            }
        }
        return List.copyOf(plans);
    }

    private List<Rounding> simulated(List<Plan> plans, Replicator<SimulatedPlan> replicator) {
        double[][][] values = replicator
                .<Plan>through(plan -> SimulatedPlan.of(schedule, plan))
                .replicate(plans, Replications.common(problem.key(Purpose.CONFIRMATION), 0, ROUNDING_REPLICATIONS))
                .values();
        Sample before = Sample.of(values[0][HoldModel.AIR_DELAY]);
        return IntStream.range(0, plans.size())
                .mapToObj(i -> new Rounding(
                        plans.get(i),
                        Sample.of(values[i][0]).mean(),
                        Reduction.of(before, Sample.of(values[i][HoldModel.AIR_DELAY]))))
                .toList();
    }

    private double shortfall(Rounding rounding) {
        double assured =
                rounding.airDelay().share() - CLEARANCE * rounding.airDelay().halfWidth();
        return settings.goal().isPresent() ? Math.max(0, settings.goal().getAsDouble() - assured) : 0;
    }
}
