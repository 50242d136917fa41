package io.tailswap.internal.planner.routes;

import io.tailswap.internal.planner.network.Archive;
import io.tailswap.internal.planner.network.CostLine;
import io.tailswap.internal.planner.network.RouteRepair;
import io.tailswap.internal.solver.Deadline;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The work of a {@link CoolingMethod} on one goal: a descent for the bound, and then dives for solutions. */
public final class Cooling {
    /** A share of a solution's value, a little more than a descent leaves. */
    private static final double TIGHT = 0.004;

    /** How each dive differs from the first, which is the quickest. */
    private static final List<Manner> DIVES = List.of(
            new Manner(1, 0.2),
            new Manner(0.5, 0.1),
            new Manner(2, 0.1),
            new Manner(0.25, 0.15),
            new Manner(1, 0.05),
            new Manner(4, 0.05));

    /** A dive's temperature, as a multiple of its start's, and its pace. */
    private record Manner(double warmth, double pace) {}

    private final PenalisedProblem problem;
    private final Descent descent;
    private final Supplier<AircraftGraphs> graphs;
    private final RouteRepair repair;
    private final Archive archive;
    private @Nullable SmoothDive dive;
    private int dives;

    Cooling(
            PenalisedProblem problem,
            Descent descent,
            Supplier<AircraftGraphs> graphs,
            RouteRepair repair,
            Archive archive) {
        this.problem = problem;
        this.descent = descent;
        this.graphs = graphs;
        this.repair = repair;
        this.archive = archive;
    }

    /** No solution within the goal's caps has a lower value. */
    public double bound() {
        return descent.best().bound();
    }

    /** For the goal's shared rows, those of the {@link #bound}. */
    public double[] multipliers() {
        return descent.best().multipliers();
    }

    double[] multipliersInFines() {
        double[] inFines = Arrays.stream(multipliers())
                .map(multiplier -> multiplier / problem.fine())
                .toArray();
        inFines[problem.layout.breakRow()] = 0;
        return inFines;
    }

    public CostLine costLine() {
        return new CostLine(problem.goal, bound(), -multipliers()[problem.layout.exchangeRow()]);
    }

    /** Whether the bound is final and one dive is over. */
    public boolean hasFirstAnswer() {
        return dives > 0 && descent.isCold();
    }

    /** Whether a colder descent might prove a solution of this value, which it can only if the linear program is that tight. */
    public boolean mightProve(double value) {
        return !descent.isDeep() && value - bound() < TIGHT * value + (double) problem.goal.perCost();
    }

    /** Starts on a colder descent, and on dives from it. Until that is done there is no {@link #hasFirstAnswer answer}. */
    public void deepen() {
        descent.deepen();
        dive = null;
        dives = 0;
    }

    public boolean canDive() {
        return dives < DIVES.size();
    }

    /** Works until it {@link #hasFirstAnswer} or the deadline passes. */
    public void findFirstAnswer(Deadline deadline) {
        while (descent.divingStart().isEmpty() && !deadline.passed()) {
            descent.stage(deadline);
        }
        if (dives == 0) {
            dive(deadline);
        }
        while (!descent.isCold() && !deadline.passed()) {
            descent.stage(deadline);
        }
    }

    /** Makes another dive, or goes on with one that a deadline ended. */
    public void dive(Deadline deadline) {
        if (deadline.passed() || !canDive()) {
            return;
        }
        SmoothDive current = dive == null ? nextDive() : dive;
        while (!current.isOver() && !deadline.passed()) {
            current.round(deadline).ifPresent(archive::offer);
        }
        dive = current.isOver() ? null : current;
        dives += current.isOver() ? 1 : 0;
    }

    private SmoothDive nextDive() {
        Descent.Start start = descent.divingStart().orElseThrow();
        Manner manner = DIVES.get(dives);
        return new SmoothDive(
                problem,
                new FleetDual(problem, start.dual().copy(), graphs.get()),
                manner.warmth() * start.temperature(),
                manner.pace(),
                repair);
    }
}
