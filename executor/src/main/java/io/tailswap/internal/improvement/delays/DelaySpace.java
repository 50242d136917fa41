package io.tailswap.internal.improvement.delays;

import io.tailswap.internal.maths.design.Box;
import io.tailswap.internal.maths.design.Vectors;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replicator;
import io.tailswap.internal.maths.replication.Sensitivity;
import io.tailswap.internal.model.plan.Leg;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.RuleSet;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.simulator.SimulatedPlan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The variables of a search over a plan: the planned delays of chosen legs, their box, and the way back to a plan.
 *
 * <p>A leg must leave its aircraft time for the next one, which ties neighbouring delays together as no box can. So a
 * point that would leave too little time stands for the plan in which the later legs are pushed back, and the box leaves
 * room for that. For times that can be issued, legs that are not chosen are pushed too.
 */
public final class DelaySpace {
    private final Schedule schedule;
    private final RuleSet rules;
    private final Plan plan;
    private final TimingRule timing;

    /** The legs whose delays can change: those chosen, and those that they can push. */
    private final List<Leg> legs = new ArrayList<>();

    /** By variable, its position in {@link #legs}. */
    private final int[] variables;

    private final List<Link> links = new ArrayList<>();
    private final Box box;

    /** Successive legs of one aircraft: the delay of {@code earlier} may exceed the next by at most {@code lead}. */
    private record Link(int earlier, int lead) {}

    /** Varies the delay of each flown leg that is {@code wanted}. A ferry is only ever pushed. */
    public DelaySpace(Schedule schedule, Plan plan, Predicate<Leg> wanted, TimingRule timing) {
        Predicate<Leg> chosen = wanted.and(leg -> !leg.flight().isFerry());
        this.schedule = schedule;
        this.rules = schedule.rules();
        this.plan = plan;
        this.timing = timing;
        for (List<Leg> rotation : plan.rotations().values()) {
            Stream<Leg> all = rotation.stream();
            (timing == TimingRule.ISSUABLE ? all.dropWhile(chosen.negate()) : all.filter(chosen)).forEach(legs::add);
        }
        variables = IntStream.range(0, legs.size())
                .filter(leg -> chosen.test(legs.get(leg)))
                .toArray();
        Box bounds = DelayBounds.of(schedule, plan, legs, timing);
        double[] lower = bounds.lower().clone();
        double[] upper = bounds.upper().clone();
        Map<Leg, Integer> positions = new HashMap<>();
        legs.forEach(leg -> positions.put(leg, positions.size()));
        plan.rotations().forEach((tail, rotation) -> link(tail, rotation, positions, lower, upper));
        for (int i = links.size() - 1; i >= 0; i--) {
            Link link = links.get(i);
            upper[link.earlier] = Math.min(upper[link.earlier], upper[link.earlier + 1] + link.lead);
        }
        box = new Box(ofVariables(lower), ofVariables(upper));
    }

    private void link(String tail, List<Leg> rotation, Map<Leg, Integer> positions, double[] lower, double[] upper) {
        for (int stop = 0; stop < rotation.size(); stop++) {
            Leg second = rotation.get(stop);
            Leg first = stop == 0 ? null : rotation.get(stop - 1);
            int later = positions.getOrDefault(second, -1);
            int earlier = first == null ? -1 : positions.getOrDefault(first, -1);
            int slack = Math.max(0, rules.departure(second.flight(), second.delay()) - earliest(tail, first, second));
            if (first != null && earlier >= 0 && later >= 0) {
                int lead = first.delay() - second.delay() + slack;
                links.add(new Link(earlier, lead));
                lower[later] = Math.max(lower[later], lower[earlier] - lead);
            } else if (first != null && earlier >= 0) {
                upper[earlier] = Math.min(upper[earlier], first.delay() + slack);
            } else if (later >= 0) {
                lower[later] = Math.max(lower[later], second.delay() - slack);
            }
        }
    }

    /** The earliest departure of a leg, given the aircraft's leg before it. */
    private int earliest(String tail, @Nullable Leg first, Leg second) {
        if (timing == TimingRule.PUBLISHED) {
            return first == null
                    ? rules.departure(second.flight(), 0)
                    : rules.departure(first.flight(), first.delay()) + 1;
        }
        return first == null
                ? rules.firstReady(tail, second.flight())
                : rules.readyAfter(tail, first.flight(), first.delay(), second.flight());
    }

    public Box box() {
        return box;
    }

    /** The plan's own delays. */
    public double[] start() {
        return Vectors.of(variables.length, k -> legs.get(variables[k]).delay());
    }

    /** The simulation as a search sees it: a function of the points of the box. */
    public Replicator<double[]> objective(Replicator<SimulatedPlan> simulation) {
        SimulatedPlan start = SimulatedPlan.of(schedule, plan);
        int[] flights = legs.stream()
                .mapToInt(leg -> plan.positionOf(schedule, leg.flight()))
                .toArray();
        Replicator<double[]> byFlight = simulation.through(point -> start.withDelays(flights, delaysAt(point)));
        return (points, replications) -> {
            Observations batch = byFlight.replicate(points, replications);
            Sensitivity[][] byVariable = new Sensitivity[points.size()][];
            Arrays.setAll(
                    byVariable,
                    point -> Arrays.stream(batch.sensitivities()[point])
                            .map(day -> byVariable(day, flights, points.get(point)))
                            .toArray(Sensitivity[]::new));
            return new Observations(batch.values(), batch.tallies(), byVariable);
        };
    }

    /** The plan for a point of the box, in whole minutes. */
    public Plan planAt(double[] point) {
        double[] delays = delaysAt(Arrays.stream(point).map(Math::rint).toArray());
        Map<Leg, Integer> changed = new HashMap<>();
        legs.forEach(leg -> changed.put(leg, (int) delays[changed.size()]));
        return plan.withDelays(leg -> changed.getOrDefault(leg, leg.delay()));
    }

    /** By leg, the delay that a point asks for, before any leg is pushed. */
    private double[] wantedAt(double[] point) {
        double[] delays = Vectors.of(legs.size(), leg -> legs.get(leg).delay());
        for (int k = 0; k < variables.length; k++) {
            delays[variables[k]] = point[k];
        }
        return delays;
    }

    /** By leg, the delay for which a point stands. */
    private double[] delaysAt(double[] point) {
        double[] delays = wantedAt(point);
        for (Link link : links) {
            delays[link.earlier + 1] = Math.max(delays[link.earlier + 1], delays[link.earlier] - link.lead);
        }
        return delays;
    }

    /** The chain rule through {@link #delaysAt}: a flight that is pushed back moves with the one that pushes it. */
    private Sensitivity byVariable(Sensitivity byFlight, int[] flights, double[] point) {
        double[] slopes = Vectors.of(flights.length, leg -> byFlight.slopes()[flights[leg]]);
        double[] wanted = wantedAt(point);
        double[] delays = delaysAt(point);
        for (int i = links.size() - 1; i >= 0; i--) {
            int later = links.get(i).earlier + 1;
            if (delays[later] > wanted[later]) {
                slopes[later - 1] += slopes[later];
                slopes[later] = 0;
            }
        }
        double[] kinks = Vectors.of(variables.length, k -> byFlight.kinks()[flights[variables[k]]]);
        return new Sensitivity(ofVariables(slopes), kinks, byFlight.criticalRatio());
    }

    private double[] ofVariables(double[] byLeg) {
        return Vectors.of(variables.length, k -> byLeg[variables[k]]);
    }
}
