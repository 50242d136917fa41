package io.tailswap.internal.planner;

import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.model.plan.Baseline;
import io.tailswap.internal.model.plan.FeasibilityCheck;
import io.tailswap.internal.model.plan.PassengerDay;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.plan.PlanFigures;
import io.tailswap.internal.model.plan.Violation;
import io.tailswap.internal.model.rules.RuleSet;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Bookings;
import io.tailswap.internal.model.scenario.Crews;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.planner.annealing.PlanAnnealer;
import io.tailswap.internal.solver.Deadline;
import io.tailswap.internal.solver.Parallel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Plans a day that has itineraries or crews. The integer program, which knows only the aircraft, gives plans to start from. Annealing
 * then chooses aircraft, times, crews and rebookings together, once with no cap of its own and then under a few caps on exchanges.
 */
final class JointPlanning {

    private static final double PROGRAM_SHARE = 0.25;

    /** The integer program is left out on a day with more open flights times delay steps than this. */
    private static final long MOST_ARCS = 2_000_000;

    /** The share of the time that the cheapest plan gets, where other plans are wanted too. */
    private static final double CHEAPEST_SHARE = 0.5;

    /** The caps of the other plans, as shares of the cheapest one's exchanges. */
    private static final List<Double> CAP_SHARES = List.of(0.0, 0.5, 0.25, 0.75, 0.125);

    /** A run under a cap tries this part of the revisions. */
    private static final int CAPPED_PART = 3;

    private static final double ROUNDING = 1e-6;

    private static final Comparator<FrontierPlan> BEST_FIRST = Comparator.comparingInt(
                    (FrontierPlan plan) -> plan.broken().size())
            .thenComparingLong(plan -> Math.round(plan.figures().cost() * 100))
            .thenComparingInt(plan -> plan.figures().exchanges())
            .thenComparingInt(plan -> plan.figures().delay());

    private final Schedule schedule;
    private final PlannerSettings settings;
    private final Deadline deadline;
    private final AnnealingEffort effort;
    private final Frontier aircraftAlone;

    /** The integer program's plans, judged with the day's crews and passengers. */
    private final List<FrontierPlan> programPlans;

    private final List<FrontierPlan> found = new ArrayList<>();
    private boolean complete = true;

    /** The most revisions that any run has tried. */
    private long longestRun;

    /** One run of annealing. */
    private record AnnealingRun(int cap, double heat, long revisions) {}

    private record Outcome(List<FrontierPlan> plans, long revisions, boolean wasHurried) {}

    /**
     * Runs the integer program, if it knows every rule of the day.
     *
     * @param program plans a day without itineraries or crews
     */
    JointPlanning(
            Schedule schedule,
            PlannerSettings settings,
            Deadline deadline,
            BiFunction<Schedule, PlannerSettings, Frontier> program) {
        this.schedule = schedule;
        this.settings = settings;
        this.deadline = deadline;
        effort = new AnnealingEffort(schedule);
        Schedule plain = new Schedule(schedule.scenario().toBuilder()
                .bookings(Bookings.NONE)
                .crews(Crews.NONE)
                .build());
        aircraftAlone = suitsProgram(schedule)
                ? program.apply(
                        plain,
                        settings.withLimits(
                                deadline.share(PROGRAM_SHARE).remaining(),
                                Math.min(settings.maxPlans(), CAP_SHARES.size() + 1)))
                : new Frontier(
                        List.of(), true, WeatherHolds.of(plain, Plan.noAction(plain), settings.seed()), List.of());
        programPlans =
                aircraftAlone.plans().stream().map(plan -> judged(plan.plan())).toList();
    }

    Frontier run(Consumer<FrontierPlan> onFound) {
        long revisions = effort.revisionsWithin(settings.timeLimit());
        List<Double> heats = effort.heats(!programPlans.isEmpty());
        // These are no starts for the main runs, which do better from the integer program's plans.
        List<FrontierPlan> fallbacks =
                new ArrayList<>(legalController().stream().toList());
        if (schedule.scenario().hasCrews()) {
            fallbacks.addAll(runInFull(AnnealingEffort.COOL_HEATS, effort.repairRevisions()));
            FrontierPlan repaired = Collections.min(fallbacks, BEST_FIRST);
            if (repaired.broken().isEmpty() && !cancelsForCrews(repaired)) {
                onFound.accept(repaired);
            }
        }
        attempt(
                heats.stream()
                        .map(heat -> new AnnealingRun(schedule.rules().maxExchanges(), heat, revisions))
                        .toList(),
                settings.maxPlans() > 1 ? deadline.share(CHEAPEST_SHARE) : deadline);
        found.addAll(fallbacks);
        if (schedule.scenario().hasCrews()) {
            rescueCancelledFlights();
        }
        FrontierPlan cheapest = Collections.min(found, BEST_FIRST);
        onFound.accept(cheapest);
        if (!deadline.passed()) {
            attempt(
                    CAP_SHARES.stream()
                            .map(share -> (int) (share * cheapest.figures().exchanges()))
                            .filter(cap -> cap < cheapest.figures().exchanges())
                            .distinct()
                            .limit(settings.maxPlans() - 1L)
                            .sorted()
                            .map(cap -> new AnnealingRun(cap, heats.get(0), revisions / CAPPED_PART))
                            .toList(),
                    deadline);
        }
        List<FrontierPlan> plans = undominated();
        return new Frontier(
                plans,
                complete,
                aircraftAlone.weather(),
                plans.get(0).broken().isEmpty()
                        ? List.of()
                        : List.of("no plan that keeps every rule was found, so these break the fewest found"));
    }

    /** A short search gives up flights that another crew could fly. So that is never advised for lack of time alone. */
    private void rescueCancelledFlights() {
        for (long revisions : effort.rescueRevisions()) {
            if (longestRun < revisions && cancelsForCrews(Collections.min(found, BEST_FIRST))) {
                found.addAll(runInFull(AnnealingEffort.RESCUE_HEATS, revisions));
            }
        }
    }

    /** Whether a plan cancels more flights than the cheapest one for the aircraft alone. */
    private boolean cancelsForCrews(FrontierPlan plan) {
        int forAircraft = programPlans.isEmpty()
                ? Plan.noAction(schedule).cancellations().size()
                : programPlans.get(0).plan().cancellations().size();
        return plan.plan().cancellations().size() > forAircraft;
    }

    /** The plans of runs that go on past the deadline if they must. */
    private List<FrontierPlan> runInFull(List<Double> heats, long revisions) {
        int cap = schedule.rules().maxExchanges();
        Plan start = startFor(cap);
        return Parallel.map(
                heats.size(),
                i -> validated(annealerFrom(start, cap, heats.get(i) + " " + revisions)
                        .runInFull(heats.get(i), revisions, deadline)));
    }

    /** The rule of thumb's plan, if it can be flown. A search that has too little time must not do worse. */
    private Optional<FrontierPlan> legalController() {
        return Optional.of(Baseline.CONTROLLER.planFor(schedule))
                .filter(plan -> Baseline.violations(schedule, plan).isEmpty()
                        && aircraftAlone.weather().violations(schedule, plan).isEmpty())
                .filter(plan ->
                        plan.legs().noneMatch(leg -> schedule.rules().isCaughtTaxiing(leg.flight(), leg.delay())))
                .map(plan -> judged(plan.withRebookings(new PassengerDay(schedule, plan).rebookings())));
    }

    private static boolean suitsProgram(Schedule schedule) {
        Scenario scenario = schedule.scenario();
        long steps = scenario.recovery().maxDelay() / scenario.recovery().delayStep() + 1L;
        return steps * schedule.openFlights().size() <= MOST_ARCS
                && scenario.endPositions().isEmpty()
                && scenario.checks().stream().allMatch(check -> check.maxFlying() == null)
                && scenario.flights().stream()
                        .allMatch(flight -> flight.terms().continues().isEmpty());
    }

    /** Takes the runs two at a time. Both start from what was known before either, so the number of threads changes no result. */
    private void attempt(List<AnnealingRun> runs, Deadline end) {
        int pairs = (runs.size() + 1) / 2;
        for (int pair = 0; pair < pairs; pair++) {
            List<AnnealingRun> both = runs.subList(2 * pair, Math.min(runs.size(), 2 * pair + 2));
            List<Plan> starts = both.stream().map(run -> startFor(run.cap())).toList();
            Deadline share = end.share(1.0 / (pairs - pair));
            boolean inTurn = Parallel.threads() < both.size();
            for (Outcome outcome : Parallel.map(
                    both.size(),
                    i -> anneal(both.get(i), starts.get(i), inTurn && i == 0 ? share.share(0.5) : share))) {
                found.addAll(outcome.plans());
                longestRun = Math.max(longestRun, outcome.revisions());
                complete &= !outcome.wasHurried();
            }
        }
    }

    private Plan startFor(int cap) {
        return Stream.concat(found.stream(), programPlans.stream())
                .filter(plan -> plan.figures().exchanges() <= cap
                        || cap == schedule.rules().maxExchanges())
                .min(schedule.scenario().hasCrews() ? mostPromisingFirst() : BEST_FIRST)
                .map(FrontierPlan::plan)
                .orElseGet(() -> Plan.noAction(schedule));
    }

    /** An illegal duty is usually cheap to mend, so a start that has one may be far better than a legal one. */
    private Comparator<FrontierPlan> mostPromisingFirst() {
        Crews.Prices prices = schedule.scenario().crews().prices();
        return Comparator.comparingLong((FrontierPlan plan) -> plan.broken().stream()
                        .filter(breach -> !breach.concernsCrew())
                        .count())
                .thenComparingDouble(plan ->
                        plan.figures().cost() + (prices.reserve() + prices.away()) * Violation.dutiesIn(plan.broken()))
                .thenComparingInt(plan -> plan.figures().exchanges());
    }

    /** @param name tells the run's random numbers from those of others under the same cap */
    private PlanAnnealer annealerFrom(Plan start, int cap, String name) {
        return new PlanAnnealer(
                schedule,
                aircraftAlone.weather().delays(),
                start,
                cap,
                RandomKey.numberOf(settings.seed() + " " + cap + " " + name));
    }

    private Outcome anneal(AnnealingRun run, Plan start, Deadline end) {
        PlanAnnealer annealer = annealerFrom(start, run.cap(), String.valueOf(run.heat()));
        List<Plan> plans = new ArrayList<>();
        if (!programPlans.isEmpty()
                && !annealer.hasTwinFlights()
                && found.stream().noneMatch(known -> known.plan().equals(start))) {
            // Annealing can end worse than a start that was good already.
            plans.add(annealer.finish(end));
        }
        if (effort.isSmall() && !schedule.scenario().hasItineraries()) {
            annealer.rememberCheapest();
        }
        plans.add(annealer.run(run.heat(), run.revisions(), end));
        plans.addAll(annealer.cheapestSeen());
        return new Outcome(
                plans.stream().map(this::validated).toList(), annealer.revisionsTried(), annealer.wasHurried());
    }

    private FrontierPlan validated(Plan plan) {
        FrontierPlan judged = judged(plan);
        if (!judged.broken().stream().allMatch(this::mayBeUnavoidable)) {
            throw new IllegalStateException("An annealed plan failed its check: " + judged.broken());
        }
        return judged;
    }

    /** A crew may have no way to its flights after the window, which no plan can change. */
    private boolean mayBeUnavoidable(Violation violation) {
        return SolutionValidator.BREAKABLE.contains(violation.rule())
                || (violation.concernsCrew()
                        && schedule.fixedFlights().stream()
                                .anyMatch(flight -> flight.name().equals(violation.flight())));
    }

    /** There is no useful bound, so a plan is proven only if it adds nothing to what no plan can avoid. */
    private FrontierPlan judged(Plan plan) {
        PlanFigures figures = PlanFigures.of(schedule, plan);
        List<Violation> broken = FeasibilityCheck.violations(schedule, plan);
        boolean proven = broken.isEmpty() && figures.exchanges() == 0 && figures.cost() <= unavoidableCost() + ROUNDING;
        return new FrontierPlan(plan, figures, proven, proven ? 0 : Double.NaN, broken);
    }

    private double unavoidableCost() {
        RuleSet rules = schedule.rules();
        if (schedule.scenario().fleet().stream()
                .anyMatch(aircraft -> aircraft.details().hourlyCost() != null)) {
            return Double.NEGATIVE_INFINITY;
        }
        return rules.settledCost()
                + schedule.openFlights().stream()
                        .mapToDouble(flight -> schedule.isGivenCancelled(flight)
                                ? rules.costOfCancelling(flight)
                                : Math.min(
                                        rules.costOfCancelling(flight),
                                        rules.costOfDelay(flight, rules.leastDelay(flight))))
                        .sum();
    }

    /** Of the plans that break the fewest rules, each that has fewer exchanges than all the cheaper ones. */
    private List<FrontierPlan> undominated() {
        List<FrontierPlan> plans = new ArrayList<>();
        for (FrontierPlan plan : found.stream().sorted(BEST_FIRST).toList()) {
            FrontierPlan last = plans.isEmpty() ? null : plans.get(plans.size() - 1);
            if (plans.size() < settings.maxPlans()
                    && (last == null
                            || (plan.broken().size() == last.broken().size()
                                    && plan.figures().exchanges()
                                            < last.figures().exchanges()))) {
                plans.add(plan);
            }
        }
        return List.copyOf(plans);
    }
}
