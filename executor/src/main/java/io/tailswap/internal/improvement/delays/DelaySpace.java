package io.tailswap.internal.improvement.delays;

import io.tailswap.internal.maths.design.Box;
import io.tailswap.internal.maths.design.Vectors;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replicator;
import io.tailswap.internal.maths.replication.Sensitivity;
import io.tailswap.internal.model.plan.Assignment;
import io.tailswap.internal.model.plan.Leg;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Schedule;
import io.tailswap.internal.simulator.SimulatedPlan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;

/**
 * The variables of a search over a plan: the planned delays of chosen legs, their box, and the way back to a plan.
 *
 * <p>An aircraft's departures must keep their order, which ties neighbouring variables together as no box can without
 * giving up most of their range. So a point that would swap two departures stands for the plan in which the second is
 * pushed back to follow the first, and the box leaves room for that.
 */
public final class DelaySpace {
    private final Schedule schedule;
    private final Plan plan;
    private final List<Leg> legs = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final Box box;

    /** Successive variables of one aircraft: the delay of {@code earlier} may exceed the next by at most {@code lead}. */
    private record Link(int earlier, int lead) {}

    /** Varies the delay of each flown leg that is {@code chosen}. */
    public DelaySpace(Schedule schedule, Plan plan, Predicate<Leg> chosen) {
        this.schedule = schedule;
        this.plan = plan;
        Collection<List<Leg>> rotations = plan.rotations(schedule).values();
        rotations.forEach(rotation -> rotation.stream().filter(chosen).forEach(legs::add));
        Box bounds = DelayBounds.of(schedule, plan, legs);
        double[] lower = bounds.lower().clone();
        double[] upper = bounds.upper().clone();
        for (List<Leg> rotation : rotations) {
            for (int i = 1; i < rotation.size(); i++) {
                keepOrder(rotation.get(i - 1), rotation.get(i), lower, upper);
            }
        }
        for (int i = links.size() - 1; i >= 0; i--) {
            Link link = links.get(i);
            upper[link.earlier] = Math.min(upper[link.earlier], upper[link.earlier + 1] + link.lead);
        }
        box = new Box(lower, upper);
    }

    private void keepOrder(Leg first, Leg second, double[] lower, double[] upper) {
        int earlier = legs.indexOf(first);
        int later = legs.indexOf(second);
        int slack = Math.max(0, new Period(first.block().from(), second.block().from()).minutes() - 1);
        if (earlier >= 0 && later >= 0) {
            links.add(new Link(earlier, first.delay() - second.delay() + slack));
        } else if (earlier >= 0) {
            upper[earlier] = Math.min(upper[earlier], first.delay() + slack);
        } else if (later >= 0) {
            lower[later] = Math.max(lower[later], second.delay() - slack);
        }
    }

    public Box box() {
        return box;
    }

    /** The plan's own delays. */
    public double[] start() {
        return legs.stream().mapToDouble(Leg::delay).toArray();
    }

    /** Each variable's position among the open flights. */
    int[] flights() {
        return legs.stream().mapToInt(Leg::index).toArray();
    }

    /** The delays for which a point of the box stands. They lie in the box too. */
    double[] delaysAt(double[] point) {
        double[] delays = point.clone();
        for (Link link : links) {
            delays[link.earlier + 1] = Math.max(delays[link.earlier + 1], delays[link.earlier] - link.lead);
        }
        return delays;
    }

    /** The simulation as a search sees it: a function of the points of the box. */
    public Replicator<double[]> objective(Replicator<SimulatedPlan> simulation) {
        SimulatedPlan start = SimulatedPlan.of(schedule, plan);
        int[] flights = flights();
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

    /** The chain rule through {@link #delaysAt}: a flight that is pushed back moves with the one that pushes it. */
    private Sensitivity byVariable(Sensitivity byFlight, int[] flights, double[] point) {
        double[] slopes = Vectors.of(flights.length, k -> byFlight.slopes()[flights[k]]);
        double[] delays = delaysAt(point);
        for (int i = links.size() - 1; i >= 0; i--) {
            int later = links.get(i).earlier + 1;
            if (delays[later] > point[later]) {
                slopes[later - 1] += slopes[later];
                slopes[later] = 0;
            }
        }
        return new Sensitivity(
                slopes, Vectors.of(flights.length, k -> byFlight.kinks()[flights[k]]), byFlight.criticalRatio());
    }

    /** The plan for a point of the box, in whole minutes. */
    public Plan planAt(double[] point) {
        double[] delays = delaysAt(Arrays.stream(point).map(Math::rint).toArray());
        List<Assignment> assignments = new ArrayList<>(plan.assignments());
        for (int k = 0; k < delays.length; k++) {
            int flight = legs.get(k).index();
            assignments.set(flight, new Assignment(plan.get(flight).aircraft(), (int) delays[k]));
        }
        return new Plan(assignments);
    }
}
