package io.tailswap.internal.planner.annealing;

import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.RuleSet;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.solver.Deadline;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * One run of simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983) on a plan, its passengers and its crews. Each
 * step revises a few aircraft's routes, and is judged after their passengers have been moved and their crews found. Now and then all passengers are rebooked together.
 * For one thread.
 */
public final class PlanAnnealer {

    /** While the first plan is mended, a flight that would get more minutes of new delay than this is cancelled. */
    private static final int FIRST_PATIENCE = 120;

    /** The revisions that are tried between two looks at the clock and at the passengers. */
    private static final int ROUND = 250;

    /** The last temperature of the cooling, in the unit of the first. */
    private static final double LAST_HEAT = 0.02;

    /** The share of a run after which only gains are kept, and needless exchanges are undone. */
    private static final double FREEZING = 0.95;

    /** Until this share of a run, an exchange must save the scenario's price for one. After it, any saving will do. */
    private static final double LAST_GAINS = 0.98;

    /** The temperature after {@link #FREEZING}. It is enough to break ties. */
    private static final double FROZEN = 0.01;

    /** What an exchange counts for, as a share of the temperature. Free exchanges would use up the cap on them. */
    private static final double EXCHANGE_PRICE = 0.1;

    /** It is far above {@link #FROZEN}, so that no exchange is made in a tie. */
    private static final double LEAST_EXCHANGE_PRICE = 0.2;

    /** How often in a run all passengers are rebooked together. */
    private static final int REBOOKINGS = 12;

    /** The share of the time that is left for the last rebooking. */
    private static final double FINISH = 0.05;

    /** The clock hurries a run only once this share of its time is gone, so a small day's result does not depend on it. */
    private static final double GRACE = 0.1;

    /** After this many revisions, one group looks for a better journey. */
    private static final int REVISIONS_PER_GROUP = 2;

    /** After this many revisions, a few crews look for better lines. */
    private static final int REVISIONS_PER_CREW = 4;

    /** From this share of a run on, every leg has a crew. */
    private static final double ALL_CREWED = 0.6;

    /** Until then, the price of a leg without one rises from the first of these multiples of an hour's delay to the second. */
    private static final double FIRST_UNCREWED = 15;

    private static final double LAST_UNCREWED = 60;

    private final FleetState state;
    private final CrewRepair crews;
    private final SeatAuction auction;
    private final Rebooker rebooker;
    private final UnmetDemand demand;
    private final Reviser reviser;
    private final Proposals proposals;
    private final RandomGenerator random;
    private @Nullable CheapestSeen cheapest;
    private long tried;
    private boolean wasHurried;

    /**
     * Starts from a plan whose aircraft may fly their legs. Its times are mended if they break a rule.
     *
     * @param weatherDelays by flight, how late the weather is expected to make it arrive
     */
    public PlanAnnealer(
            Schedule schedule, Map<Flight, Integer> weatherDelays, Plan start, int maxExchanges, long seed) {
        random = new SplittableRandom(seed);
        state = new FleetState(new FlightOptions(schedule, weatherDelays), start);
        auction = new SeatAuction(state.seating);
        rebooker = new Rebooker(state.seating, auction);
        demand = new UnmetDemand(state.seating);
        crews = new CrewRepair(state, random);
        crews.begin(state.plannedTasks);
        reviser = new Reviser(state, new PassengerRepair(state, auction, demand), crews, maxExchanges, random);
        proposals = new Proposals(state, demand, reviser.breaches, random);
        reviser.mendTimes(FIRST_PATIENCE);
    }

    /** The present plan, after each leg has been given a crew and all passengers have been rebooked together. */
    public Plan finish(Deadline deadline) {
        requireCrews();
        rebooker.finish(deadline);
        return state.toPlan();
    }

    /**
     * Cools through so many revisions, or through fewer if the deadline demands it, and then {@link #finish}es.
     *
     * @param heat the first temperature, as a multiple of what it costs to delay a typical flight by an hour. Below 1,
     *     the run keeps mostly to the aircraft that its start has changed.
     */
    public Plan run(double heat, long revisions, Deadline deadline) {
        Deadline cooling = deadline.share(1 - FINISH);
        cool(heat, revisions, cooling, cooling);
        return finish(deadline);
    }

    /** The same, but it tries every revision however late it is. Only rebooking keeps to the deadline. */
    public Plan runInFull(double heat, long revisions, Deadline deadline) {
        cool(heat, revisions, Deadline.never(), deadline);
        return finish(deadline);
    }

    private void cool(double heat, long revisions, Deadline cooling, Deadline rebooking) {
        double nanos = cooling.remaining().toNanos();
        if (heat < 1) {
            proposals.focusOnChanges();
        }
        double hour = costOfAnHour();
        double hottest = heat * hour;
        double worthOfExchange =
                state.options.schedule().scenario().costs().remedies().exchange();
        int rebookings = 0;
        for (tried = 0; tried < revisions && !cooling.passed(); tried += ROUND) {
            double byClock = (1 - cooling.remaining().toNanos() / nanos - GRACE) / (1 - GRACE);
            wasHurried |= byClock > (double) tried / revisions;
            double progress = Math.max((double) tried / revisions, byClock);
            if (progress * REBOOKINGS >= rebookings + 0.5 && progress < FREEZING) {
                rebooker.improve(rebooking);
                auction.fade();
                rebookings++;
            }
            if (progress < ALL_CREWED) {
                crews.setPrice(hour * FIRST_UNCREWED * Math.pow(LAST_UNCREWED / FIRST_UNCREWED, progress / ALL_CREWED));
            } else {
                requireCrews();
            }
            double temperature = progress < FREEZING ? hottest * Math.pow(LAST_HEAT / heat, progress) : FROZEN;
            round(
                    temperature,
                    Math.max(
                            Math.max(LEAST_EXCHANGE_PRICE, EXCHANGE_PRICE * temperature),
                            progress < LAST_GAINS ? worthOfExchange : 0));
        }
        wasHurried |= tried < revisions;
    }

    /** Makes a run on a small day remember the cheapest legal plans that it passes through. */
    public void rememberCheapest() {
        cheapest = new CheapestSeen(state, reviser);
    }

    /** Those plans, of which each has fewer exchanges than any that is cheaper. */
    public List<Plan> cheapestSeen() {
        return cheapest == null ? List.of() : cheapest.plans();
    }

    /** Whether the present plan cancels a flight and adds one that could have been it. */
    public boolean hasTwinFlights() {
        return reviser.hasTwins();
    }

    /** By the last run. */
    public long revisionsTried() {
        return tried;
    }

    /** Whether the clock cut a run short, so that more time might find a cheaper plan. */
    public boolean wasHurried() {
        return wasHurried;
    }

    private void requireCrews() {
        crews.setPrice(CrewRepair.PROHIBITIVE);
        reviser.mendCrews();
    }

    private void round(double temperature, double exchangePrice) {
        demand.refresh();
        proposals.refresh();

        for (int i = 0; i < ROUND; i++) {
            RouteEditor editor = new RouteEditor(state, random);
            if (proposals.draw(editor)) {
                reviser.attempt(editor.revision, temperature * random.nextExponential(), exchangePrice);
            } else {
                reviser.discard(editor.revision);
            }
            if (i % REVISIONS_PER_CREW == 0 && state.crews.size() > 0) {
                crews.improve(temperature * random.nextExponential());
            }
            if (cheapest != null) {
                cheapest.look();
            }
            if (i % REVISIONS_PER_GROUP == 0 && !demand.isEmpty()) {
                auction.improve(demand.anyGroup(random));
                state.seating.commit();
            }
        }
    }

    /** On average over the open flights, with their passengers. */
    private double costOfAnHour() {
        RuleSet rules = state.options.schedule().rules();
        double flights = state.options.open().stream()
                .mapToDouble(option -> rules.costOfDelay(option.flight(), 60))
                .sum();
        double passengers = rules.passengers().groups().stream()
                .mapToDouble(group -> group.passengers() * group.prices().ofDelay(60))
                .sum();
        return Math.max(1, (flights + passengers) / state.options.open().size());
    }
}
