package io.tailswap.internal.planner;

import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.model.plan.KnockOnDelays;
import io.tailswap.internal.model.plan.PassengerDay;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.plan.PlanAdoption;
import io.tailswap.internal.model.plan.PlanFigures;
import io.tailswap.internal.model.rules.AircraftRules;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.simulator.DaySimulation;
import io.tailswap.internal.simulator.Detail;
import io.tailswap.internal.simulator.FlightOutcomes;
import io.tailswap.internal.simulator.SimulatedPlan;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Decides whether a plan in force is left as it is. Without that, every run would find small savings, and the plan would never settle. */
public final class StandingPlan {
    private static final String NOTICE =
            "the plan in force can still be flown, so nothing changes. Ask to reconsider it (--reconsider) if you want a cheaper one";

    /** A flight that could leave more than this many minutes sooner is news too. */
    private static final int NEEDLESS_DELAY = 30;

    private static final int DAYS = 400;

    /** Half of the share on which an issued time must be met, so that the error of sampling is not taken for news. */
    private static final double LEAST_READY_SHARE = AircraftRules.LEAST_CHANCE / 2;

    private StandingPlan() {}

    /** A frontier of the plan in force alone, if there is one and no news calls for another. */
    public static Optional<Frontier> of(Schedule schedule, long seed) {
        if (!schedule.scenario().keepsPlanInForce() || !PlanAdoption.canStillBeFlown(schedule)) {
            return Optional.empty();
        }
        Plan plan = Plan.noAction(schedule);
        if (schedule.scenario().hasItineraries()) {
            plan = plan.withRebookings(new PassengerDay(schedule, plan).rebookings());
        }
        boolean hasWeather =
                !schedule.scenario().disruptions(Disruption.Weather.class).isEmpty();
        if (movesPassengers(plan)
                || (hasWeather ? isSeldomReady(schedule, plan, seed) : isNeedlesslyLate(schedule, plan))) {
            return Optional.empty();
        }
        FrontierPlan standing = new FrontierPlan(plan, PlanFigures.of(schedule, plan), false, Double.NaN, List.of());
        return Optional.of(new Frontier(List.of(standing), true, new WeatherHolds(Map.of()), List.of(NOTICE)));
    }

    private static boolean movesPassengers(Plan plan) {
        return plan.rebookings().stream().anyMatch(move -> !move.isGivenUp());
    }

    /** No rule says how late weather makes a flight, so this asks the simulation. */
    private static boolean isSeldomReady(Schedule schedule, Plan plan, long seed) {
        FlightOutcomes outcomes = FlightOutcomes.of(
                DaySimulation.tuned(schedule, Detail.FULL)
                        .replicate(
                                List.of(SimulatedPlan.of(schedule, plan)),
                                Replications.common(RandomKey.of(seed, Purpose.READINESS, 0), 0, DAYS)),
                0);
        return plan.legs()
                .anyMatch(leg -> outcomes.readyShare(plan.positionOf(schedule, leg.flight())) < LEAST_READY_SHARE);
    }

    /** A flight that waits for its passengers is not. */
    private static boolean isNeedlesslyLate(Schedule schedule, Plan plan) {
        PassengerDay passengers = schedule.scenario().hasItineraries() ? new PassengerDay(schedule, plan) : null;
        Plan soonest = KnockOnDelays.carried(
                schedule,
                plan.withDelays(leg -> passengers == null
                        ? 0
                        : Math.max(
                                0,
                                passengers.readyFor(leg.flight()).orElse(0)
                                        - schedule.rules().departure(leg.flight(), 0))),
                AircraftRules.Repairs.ON_TIME);
        return plan.legs()
                .anyMatch(
                        leg -> leg.delay() - soonest.assignmentOf(leg.flight()).delay() > NEEDLESS_DELAY);
    }
}
