package io.tailswap.internal.planner;

import io.tailswap.internal.model.plan.Baseline;
import io.tailswap.internal.model.plan.PlanFigures;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.planner.flow.DirectMethod;
import io.tailswap.internal.planner.network.AircraftRoute;
import io.tailswap.internal.planner.network.Archive;
import io.tailswap.internal.planner.network.Attempt;
import io.tailswap.internal.planner.network.Caps;
import io.tailswap.internal.planner.network.FerryOptions;
import io.tailswap.internal.planner.network.Goal;
import io.tailswap.internal.planner.network.Meetings;
import io.tailswap.internal.planner.network.Method;
import io.tailswap.internal.planner.network.Network;
import io.tailswap.internal.planner.network.NetworkBuilder;
import io.tailswap.internal.planner.network.OwnRotations;
import io.tailswap.internal.planner.network.Score;
import io.tailswap.internal.planner.network.Solution;
import io.tailswap.internal.planner.network.StartingPlan;
import io.tailswap.internal.planner.network.Subfleet;
import io.tailswap.internal.planner.network.TightArcs;
import io.tailswap.internal.solver.Deadline;
import io.tailswap.internal.solver.Solver;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** One run of the integer program, from the network to validated plans. */
final class Planning {
    /** Up to this size, a tie on cost and exchanges is searched for less delay. */
    private static final long SMALL_NETWORK = 200_000;

    private final PlannerSettings settings;
    private final Deadline deadline;
    private final Consumer<FrontierPlan> onFound;
    private final List<String> warnings = new ArrayList<>();
    private final Archive archive = new Archive();
    private final Set<Solution> announced = new HashSet<>();
    private final Solver solver;
    private final Network network;
    private final WeatherHolds weather;
    private final OwnRotations own;
    private final StartingPlan controller;
    private final SolutionValidator validator;
    private final Method method;
    private final Attempts attempts;
    private final Caps strict;

    Planning(
            Schedule schedule,
            PlannerSettings settings,
            SolverSource solvers,
            Deadline deadline,
            Consumer<FrontierPlan> onFound) {
        this.settings = settings;
        this.deadline = deadline;
        this.onFound = onFound;
        solver = solvers.choose(settings, warnings::add);
        controller = new StartingPlan(schedule, Baseline.CONTROLLER.planFor(schedule));
        weather = WeatherHolds.of(schedule, controller.plan(), settings.seed());
        FerryOptions ferries = FerryOptions.of(schedule, controller.plan());
        if (ferries.omitsAny()) {
            warnings.add(
                    "this day has too many possible ferries, so only those near the disruption were tried. A plan that costs more than one ferry is unproven");
        }
        Network printed = NetworkBuilder.build(schedule, weather.delays(), ferries);
        network = settings.method() == PlannerSettings.MethodName.DIRECT
                ? printed
                : TightArcs.of(printed, arc -> controller.uses(printed, arc));
        own = new OwnRotations(network);
        validator = new SolutionValidator(schedule, network, ferries, weather);
        method = methodFor(network, own.routes(), archive);
        attempts = new Attempts(method, archive, settings.tolerance());
        strict = new Caps(
                network.unavoidableBreaks(),
                Math.min(schedule.rules().maxExchanges(), network.tasks().size()),
                Caps.NONE);
    }

    Frontier run() {
        own.solution().ifPresent(archive::offer);
        // Wherever no-action keeps the rules, the controller plan is the same plan.
        controller.solutionIn(network).ifPresent(archive::offer);
        Optional<Frontier> reduced = own.solution()
                .filter(base -> settings.reduce())
                .flatMap(base -> planReduced(base, Meetings.sharingAnAirport(network, own.disturbed())));
        return reduced.orElseGet(this::planWhole);
    }

    private Frontier planWhole() {
        // The direct method cannot be put aside, so it has all the time. The fast one leaves some for other caps.
        Deadline first = settings.method() == PlannerSettings.MethodName.FAST ? deadline.share(0.6) : deadline;
        boolean finished = !first.passed() && attempts.advance(strict, 2 * Attempt.SHORT_EFFORT, first);
        if (!finished && network.size() > SMALL_NETWORK) { // Its proof may take all the time that there is.
            attempts.best(strict).map(best -> validated(best, false, strict)).ifPresent(onFound);
        }
        if (finished || (attempts.best(strict).isPresent() && attempts.advance(strict, Attempt.LONG_EFFORT, first))) {
            announce(strict);
        }
        MinimumViolations fewest = attempts.best(strict).isPresent()
                ? MinimumViolations.asKnown(network, archive, strict.exchanges())
                : MinimumViolations.find(network, method, archive, strict.exchanges(), deadline);

        if (fewest.proven() && attempts.best(strict).isEmpty()) {
            attempts.ruleOut(strict);
        }
        return planWithin(fewest);
    }

    private Frontier planWithin(MinimumViolations fewest) {
        boolean complete = fewest.proven();
        List<FrontierPlan> plans = new ArrayList<>();
        List<Caps> ways = fewest.loosest();
        for (int way = 0; way < ways.size(); way++) {
            Sweep sweep = sweep(attempts, archive, ways.get(way));
            sweep.run(deadline.share(1.0 / (ways.size() - way)), fewest.proven() ? this::announce : caps -> {});
            complete &= sweep.isComplete();
            Coverage settled = attempts.settled();
            // Exceeding the cap on exchanges is the second way, and is worth showing only where it is cheaper.
            double dearest = plans.stream()
                    .mapToDouble(plan -> plan.figures().cost())
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
            sweep.solutions().stream()
                    .map(solution -> validated(
                            solution,
                            fewest.proven() && settled.includes(sweep.capsOf(solution)),
                            sweep.capsOf(solution)))
                    .filter(plan -> plan.figures().cost() < dearest)
                    .forEach(plans::add);
        }
        MinimumViolations latest = MinimumViolations.asKnown(network, archive, strict.exchanges());
        if (!latest.loosest().equals(ways)) {
            // Looking for cheaper plans has turned up one that breaks fewer rules.
            return planWithin(latest);
        }
        if (strict.breaks() > 0 || !ways.equals(List.of(strict))) {
            warnings.add(
                    fewest.proven()
                            ? "no plan keeps every rule, so these break as few as possible"
                            : "no plan that keeps every rule was found in time, so these break the fewest found; a longer --time-limit may help");
        }
        return frontier(plans, complete);
    }

    /** Empty if the reduction is no use, and the whole fleet must be planned after all. */
    private Optional<Frontier> planReduced(Solution base, BitSet kept) {
        if (kept.isEmpty() || kept.cardinality() == network.tails().size()) {
            return Optional.empty();
        }
        Subfleet reduction = new Subfleet(network, base, kept);
        // Beginning the whole problem gives the pooled bound, against which the gaps are honest.
        attempts.advance(strict, 0, deadline.share(0.5));
        Archive found = new Archive();
        found.offer(reduction.base());
        Sweep sweep = sweep(
                new Attempts(
                        methodFor(reduction.network(), reduction.base().routes(), found), found, settings.tolerance()),
                found,
                strict);
        sweep.run(deadline, caps -> {});
        if (sweep.solutions().isEmpty()) {
            warnings.add("--reduce left no plan that keeps every rule, so the whole fleet was planned");
            return Optional.empty();
        }
        List<Solution> solutions =
                new ArrayList<>(sweep.solutions().stream().map(reduction::lift).toList());
        attempts.best(strict)
                .filter(start -> solutions.stream()
                        .allMatch(reduced ->
                                start.score().cost() < reduced.score().cost()))
                .ifPresent(solutions::add);
        return Optional.of(frontier(
                solutions.stream()
                        .map(solution -> validated(solution, false, strict))
                        .toList(),
                sweep.isComplete()));
    }

    private void announce(Caps caps) {
        attempts.best(caps).filter(best -> !announced.contains(best)).ifPresent(this::breakTie);
        attempts.best(caps)
                .filter(announced::add)
                .map(best -> validated(best, true, caps))
                .filter(FrontierPlan::proven)
                .ifPresent(onFound);
    }

    /** Another plan can match this one's cost with less delay only by paying that much more in compensation. */
    private void breakTie(Solution best) {
        Score score = best.score();
        if (network.size() <= SMALL_NETWORK && score.delay() > 0 && !deadline.passed()) {
            method.begin(Goal.leastDelayed(new Caps(score.breaks(), score.exchanges(), score.delay())))
                    .advance(Attempt.SHORT_EFFORT / 10, deadline);
        }
    }

    private Frontier frontier(List<FrontierPlan> plans, boolean complete) {
        Comparator<PlanFigures> order = Comparator.comparingDouble(PlanFigures::cost)
                .thenComparingInt(PlanFigures::exchanges)
                .thenComparingInt(PlanFigures::delay);
        return new Frontier(
                plans.stream()
                        .sorted(Comparator.comparing(FrontierPlan::figures, order))
                        .limit(settings.maxPlans())
                        .toList(),
                complete,
                weather,
                warnings);
    }

    private FrontierPlan validated(Solution solution, boolean proven, Caps caps) {
        return validator.plan(solution, proven, attempts.leastCost(caps));
    }

    private Sweep sweep(Attempts tried, Archive solutions, Caps loosest) {
        return new Sweep(
                tried,
                solutions,
                new CapOrder(loosest, settings.frontier() == PlannerSettings.Objectives.FULL),
                settings.maxPlans());
    }

    private Method methodFor(Network problem, List<AircraftRoute> known, Archive solutions) {
        return switch (settings.method()) {
            case DIRECT -> new DirectMethod(problem, solutions, solver);
            case FAST -> new HybridMethod(problem, known, own.disturbed().cardinality(), solutions, solver, deadline);
        };
    }
}
