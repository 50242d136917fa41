package io.tailswap.internal.planner.routes;

import io.tailswap.internal.solver.Deadline;
import io.tailswap.internal.solver.Parallel;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The {@link SmoothDual} over each aircraft's own graph, a stage at a time. */
final class FleetDual {
    /** In temperatures. */
    private static final double RADIUS = 2;

    private static final int STEPS = 30;

    /** Under this much pressure, multipliers move so fast that shortlists are drawn twice as often. */
    private static final double HIGH_PRESSURE = 10;

    private static final int FEWEST_STAGES_A_SURVEY = 4;
    private static final int MOST_STAGES_A_SURVEY = 16;

    private final PenalisedProblem problem;
    private final SmoothDual dual;
    private final AircraftGraphs graphs;
    private List<RouteGraph> built = List.of();
    private int stagesSinceSurvey = MOST_STAGES_A_SURVEY;

    FleetDual(PenalisedProblem problem, SmoothDual dual, AircraftGraphs graphs) {
        this.problem = problem;
        this.dual = dual;
        this.graphs = graphs;
    }

    SmoothDual dual() {
        return dual;
    }

    AircraftGraphs graphs() {
        return graphs;
    }

    /** Returns a bound if the stage began with a {@link #survey}. */
    Optional<Lagrangian> stage(double temperature, Deadline deadline) {
        stagesSinceSurvey++;
        boolean due = stagesSinceSurvey >= MOST_STAGES_A_SURVEY
                || (stagesSinceSurvey >= FEWEST_STAGES_A_SURVEY / 2 && dual.pressure() > HIGH_PRESSURE)
                || (stagesSinceSurvey >= FEWEST_STAGES_A_SURVEY
                        && graphs.areShortlistsStale(dual.multipliers(), temperature));
        Optional<Lagrangian> bound = due ? Optional.of(survey(temperature)) : Optional.empty();
        built = graphs.build(dual.coast(temperature), temperature);
        dual.solve(built, temperature, RADIUS, STEPS, deadline);
        return bound;
    }

    /** Draws new shortlists, and returns a bound that holds unless an aircraft has a {@link Leaning}. */
    Lagrangian survey(double temperature) {
        stagesSinceSurvey = 0;
        double[] multipliers = dual.multipliers();
        return problem.bound(multipliers, graphs.survey(multipliers, temperature));
    }

    /** After the last stage, the surest first. */
    List<RouteGraph.Likeliest> likeliestRoutes() {
        return Parallel.map(built.size(), tail -> built.get(tail).likeliest(tail, problem.moves)).stream()
                .sorted(Comparator.comparingDouble(RouteGraph.Likeliest::probability)
                        .reversed())
                .toList();
    }

    /** In temperatures, what the fleet paid above its cheapest routes at the last stage. */
    double excess() {
        return Parallel.map(built.size(), tail -> built.get(tail).excess()).stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    }
}
