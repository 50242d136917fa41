package io.tailswap.internal.simulator;

import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.replication.Differentiation;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.replication.Sensitivity;
import io.tailswap.internal.maths.replication.StochasticModel;
import io.tailswap.internal.model.rules.Schedule;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.jspecify.annotations.Nullable;

/**
 * The stochastic simulation of a disrupted day (Rhodes-Leader 2020, section 4.2 and appendix A).
 *
 * <p>Threads may call it at once. Its results depend on the plans and the replications' keys alone, to the last bit,
 * and are the same from the plain and the tuned version. On request it gives the cost's derivative by the planned delay
 * of every leg.
 */
public final class DaySimulation implements StochasticModel<SimulatedPlan> {
    private static final long serialVersionUID = 1;

    private final DayModel model;
    private final Detail detail;
    private final boolean tuned;

    private final transient List<QueueModel> queues;
    private final transient Deque<Workspace> idleWorkspaces = new ConcurrentLinkedDeque<>();

    /** What one thread needs to replicate. It is kept between calls, so that a small batch builds nothing. */
    private final class Workspace {
        final FleetRun fleet = new FleetRun(model);
        private @Nullable Engine usual;
        private @Nullable TracingEngine tracing;

        void run(SimulatedPlan plan, long day) {
            Engine engine = engineFor(null);
            fleet.sample(day);
            engine.sample(day);
            fleet.begin(plan);
            engine.run(fleet.aircraft());
        }

        Engine engineFor(@Nullable Differentiation request) {
            if (request != null) {
                tracing = tracing != null ? tracing : new TracingEngine(model, queues);
                tracing.smoothBy(request.smoothing());
                return tracing;
            }
            if (usual == null) {
                usual = tuned ? new TunedEngine(model, queues) : new EventListEngine(queues);
            }
            return usual;
        }
    }

    private DaySimulation(DayModel model, Detail detail, boolean tuned) {
        this.model = model;
        this.detail = detail;
        this.tuned = tuned;
        queues = QueueModel.allOf(model);
    }

    /** The fast simulator. */
    public static DaySimulation tuned(Schedule schedule, Detail detail) {
        return new DaySimulation(DayModel.of(schedule), detail, true);
    }

    /** The event-list simulator: the statement of the model, and the oracle and baseline of the tuned one. */
    public static DaySimulation plain(Schedule schedule, Detail detail) {
        return new DaySimulation(DayModel.of(schedule), detail, false);
    }

    /**
     * By leg and replication, the least delay with which the flight could have left under a plan. It is 0 for a
     * cancelled flight. This runs on the calling thread.
     */
    public double[][] leastDelays(SimulatedPlan plan, Replications replications) {
        requireSameSchedule(plan);
        Workspace workspace = takeWorkspace();

        double[][] delays = new double[plan.legs()][replications.count()];
        for (int replication = 0; replication < replications.count(); replication++) {
            workspace.run(plan, replications.key(0, replication).bits());
            for (int aircraft = 0; aircraft < plan.fleetSize(); aircraft++) {
                for (int flight : plan.route(aircraft).flights()) {
                    delays[flight][replication] = workspace.fleet.legs().log(flight).leastDelay - FlightLog.ROUNDING;
                }
            }
        }
        idleWorkspaces.addFirst(workspace);
        return delays;
    }

    /** Simulates a plan on the days with these keys, on the calling thread, and keeps what each leg and aircraft met. */
    public SampledDays sample(SimulatedPlan plan, List<RandomKey> days) {
        requireSameSchedule(plan);
        Workspace workspace = takeWorkspace();
        SampledDays sampled = new SampledDays(model, plan, days.size());
        for (int number = 0; number < days.size(); number++) {
            long day = days.get(number).bits();
            workspace.run(plan, day);
            sampled.keep(number, model, day, plan, workspace.fleet);
        }
        sampled.separateWeather(workspace.fleet.legs());
        sampled.priceJourneys(model, plan);
        idleWorkspaces.addFirst(workspace);
        return sampled;
    }

    /** Flies a plan on the day with this key, on the calling thread. */
    public ActualDay fly(SimulatedPlan plan, RandomKey day) {
        requireSameSchedule(plan);
        Workspace workspace = takeWorkspace();
        workspace.run(plan, day.bits());
        CostLedger ledger = new CostLedger(model, Detail.COST);
        ledger.settle(plan, workspace.fleet, new long[0]);
        ActualDay actual = ActualDay.of(ledger.total(Output.COST), plan, workspace.fleet);
        idleWorkspaces.addFirst(workspace);
        return actual;
    }

    @Override
    public Observations replicate(List<SimulatedPlan> points, Replications replications) {
        points.forEach(this::requireSameSchedule);
        Workspace workspace = takeWorkspace();
        Observations observations =
                replicate(points, replications, workspace.fleet, workspace.engineFor(replications.differentiation()));
        idleWorkspaces.addFirst(workspace);
        return observations;
    }

    private Observations replicate(
            List<SimulatedPlan> points, Replications replications, FleetRun fleet, Engine engine) {
        boolean full = detail == Detail.FULL;
        double[][][] values = new double[points.size()][full ? Output.values().length : 1][replications.count()];
        long[][] tallies =
                points.stream().map(plan -> new long[full ? plan.tallies() : 0]).toArray(long[][]::new);
        Sensitivity[][] sensitivities =
                new Sensitivity[points.size()][engine instanceof TracingEngine ? replications.count() : 0];
        CostLedger ledger = new CostLedger(model, detail);
        for (int replication = 0; replication < replications.count(); replication++) {
            for (int point = 0; point < points.size(); point++) {
                if (point == 0 || !replications.areCommon()) {
                    long day = replications.key(point, replication).bits();
                    fleet.sample(day);
                    engine.sample(day);
                }
                fleet.begin(points.get(point));
                engine.run(fleet.aircraft());
                ledger.settle(points.get(point), fleet, tallies[point]);
                ledger.copyTo(values[point], replication);
                if (engine instanceof TracingEngine tracing) {
                    sensitivities[point][replication] =
                            tracing.differentiate(fleet, ledger.passengersOf(points.get(point)));
                }
            }
        }
        return new Observations(values, tallies, sensitivities);
    }

    private Workspace takeWorkspace() {
        Workspace idle = idleWorkspaces.pollFirst();
        return idle != null ? idle : new Workspace();
    }

    private void requireSameSchedule(SimulatedPlan plan) {
        if (plan.openFlights() != model.flights().length || plan.fleetSize() != model.fleet().length) {
            throw new IllegalArgumentException("the plan was made for another schedule than the simulation");
        }
    }

    /** Only the model travels: tables and workspaces are built again where it arrives. */
    private Object readResolve() {
        return new DaySimulation(model, detail, tuned);
    }
}
