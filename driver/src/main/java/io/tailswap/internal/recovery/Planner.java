package io.tailswap.internal.recovery;

import io.tailswap.internal.plan.Assignment;
import io.tailswap.internal.plan.FeasibilityCheck;
import io.tailswap.internal.plan.Plan;
import io.tailswap.internal.plan.PlanFigures;
import io.tailswap.internal.plan.Violation;
import io.tailswap.internal.recovery.flow.DirectMethod;
import io.tailswap.internal.recovery.flow.PooledRelaxation;
import io.tailswap.internal.recovery.network.Arc;
import io.tailswap.internal.recovery.network.Archive;
import io.tailswap.internal.recovery.network.Caps;
import io.tailswap.internal.recovery.network.Itinerary;
import io.tailswap.internal.recovery.network.Method;
import io.tailswap.internal.recovery.network.Network;
import io.tailswap.internal.recovery.network.NetworkBuilder;
import io.tailswap.internal.recovery.network.Solution;
import io.tailswap.internal.recovery.network.Task;
import io.tailswap.internal.recovery.network.TightArcs;
import io.tailswap.internal.recovery.routes.FastMethod;
import io.tailswap.internal.scenario.Schedule;
import io.tailswap.internal.solver.Deadline;
import io.tailswap.internal.solver.OrToolsSolver;
import io.tailswap.internal.solver.simplex.SimplexSolver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** Finds the frontier of cost against exchanges for one day. */
public final class Planner {
    private final Schedule schedule;
    private final PlannerSettings settings;
    private final AtomicBoolean stopped = new AtomicBoolean();

    public Planner(Schedule schedule, PlannerSettings settings) {
        this.schedule = schedule;
        this.settings = settings;
    }

    /** Makes {@link #run} return soon with what it has. Any thread may call this. */
    public void stop() {
        stopped.set(true);
    }

    /** Plans until the frontier is proved or the time is up. {@code found} is told of each plan as soon as it is proved. */
    public Frontier run(Consumer<FrontierPlan> found) {
        Deadline deadline = Deadline.after(settings.timeLimit(), stopped);
        Network printed = NetworkBuilder.build(schedule, Map.of());
        boolean direct = settings.method() == PlannerSettings.MethodName.DIRECT;
        Network network = direct ? printed : TightArcs.of(printed);
        Archive archive = new Archive();
        Method method = direct
                ? new DirectMethod(network, archive, new OrToolsSolver("SCIP"))
                : new FastMethod(
                        network,
                        archive,
                        goal -> PooledRelaxation.duals(network, goal, new SimplexSolver(), deadline.share(0.5)));
        Caps loosest = new Caps(
                0,
                Math.min(
                        schedule.scenario().recovery().maxExchanges(),
                        schedule.openFlights().size()),
                Caps.NONE);
        Ledger ledger = new Ledger(method, archive);
        Sweep sweep = new Sweep(
                ledger,
                archive,
                loosest,
                settings.maxPlans(),
                deadline,
                solution -> found.accept(
                        vetted(network, solution, true, solution.score().cost())));
        boolean complete = sweep.run();
        List<FrontierPlan> plans = sweep.solutions().stream()
                .map(solution -> {
                    Caps caps = loosest.withExchanges(solution.score().exchanges());
                    return vetted(network, solution, ledger.isSettled(caps), ledger.leastCost(caps));
                })
                .toList();
        return new Frontier(plans, complete, List.of());
    }

    private FrontierPlan vetted(Network network, Solution solution, boolean proven, long leastCost) {
        List<Assignment> assignments =
                new ArrayList<>(Collections.nCopies(schedule.openFlights().size(), Assignment.CANCELLED));
        for (Itinerary itinerary : solution.itineraries()) {
            String tail = schedule.scenario().fleet().get(itinerary.tail()).name();
            for (int index : itinerary.arcs()) {
                Arc arc = network.arcs().get(index);
                int flight = network.taskOf(arc).flight();
                if (flight != Task.NOT_A_FLIGHT) {
                    assignments.set(flight, new Assignment(tail, arc.delay()));
                }
            }
        }
        Plan plan = new Plan(assignments);
        List<Violation> violations = FeasibilityCheck.violations(schedule, plan);
        if (!violations.isEmpty()) {
            throw new IllegalStateException("A plan of the integer program failed its check: "
                    + violations.get(0).message());
        }
        PlanFigures figures = PlanFigures.of(schedule, plan);
        double excess = proven ? 0 : Math.max(0, solution.score().cost() - leastCost) * network.costUnit();
        return new FrontierPlan(plan, figures, proven, excess == 0 ? 0 : excess / figures.cost(), violations);
    }
}
