package io.tailswap.internal.improvement.rerouting;

import io.tailswap.internal.model.plan.CrewWindows;
import io.tailswap.internal.model.rules.AircraftRules;
import io.tailswap.internal.model.scenario.Costs;
import io.tailswap.internal.simulator.SampledDays;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The mean cost of one aircraft's route on sampled days. For one thread at a time.
 *
 * <p>On the way it plans each delay where a minute more would cost as much as it saves in surcharge: at the quantile overrun / (delay +
 * overrun) of the aircraft's readiness, as in the newsvendor problem.
 */
final class RouteCosts {
    /** The cost of a missed check or a broken lock. No saving outweighs it. */
    static final double BREAK = 1e11;

    /** A time can be issued if the aircraft is ready for it on one day in ten. This leaves a margin for the error of sampling. */
    private static final double LEAST_READY_SHARE = 0.16;

    private final RoutingProblem problem;
    private final Costs costs;
    private final SampledDays days;
    private final RouteTiming timing;
    private final AircraftDays aircraft;
    private final AircraftDays inCheck;
    private final double readyShare;

    /** By aircraft, its shortest flying time to a failure on any day, in ticks. */
    private final int[] shortestLives;

    private int[] departures = new int[0];

    RouteCosts(RoutingProblem problem, SampledDays days) {
        this.problem = problem;
        this.days = days;
        costs = problem.schedule().scenario().costs();
        timing = new RouteTiming(problem);
        aircraft = new AircraftDays(problem, days);
        inCheck = new AircraftDays(problem, days);
        readyShare = Math.max(LEAST_READY_SHARE, costs.criticalRatio());
        shortestLives = IntStream.range(0, problem.tails())
                .map(tail -> Arrays.stream(days.aircraft(tail).life()).min().orElseThrow())
                .toArray();
    }

    SampledDays days() {
        return days;
    }

    /** What a route costs at least on any days, which is quick to find. It is infinite if the route is illegal. */
    double leastOf(int tail, int[] route) {
        if (!timing.time(tail, route)) {
            return Double.POSITIVE_INFINITY;
        }
        double cost = BREAK * timing.breaks();
        for (int stop = 0; stop < route.length; stop++) {
            RoutedLeg leg = problem.leg(route[stop]);
            int delay = timing.earliest(stop) - leg.scheduled();
            cost += problem.pairing(tail, route[stop]).cost()
                    + (leg.flight().isFerry()
                            ? 0
                            : costs.delayMinute() * delay
                                    + costs.departureCompensation()
                                            .due(delay, problem.passengersCostedWith(route[stop])));
        }
        return cost;
    }

    /** The mean cost of a route whose legs connect, or infinity if it is illegal. */
    double of(int tail, int[] route) {
        if (!timing.time(tail, route)) {
            return Double.POSITIVE_INFINITY;
        }
        if (departures.length < route.length) {
            departures = new int[route.length];
        }
        aircraft.begin(tail);
        double cost = BREAK * timing.breaks();
        int flying = 0;
        for (int stop = 0; stop < route.length; stop++) {
            cost += standAtGate(tail, route, stop) + fly(route, stop);
            int flown = flying + SampledDays.TICKS * problem.leg(route[stop]).block();
            if (flown > shortestLives[tail] && stop + 1 < route.length) {
                aircraft.repairFailures(flying, flown);
            }
            flying = flown;
        }
        int until = problem.aircraft(tail).availableUntil();
        boolean mayOverstay = route.length > 0 && until < Integer.MAX_VALUE;
        return cost
                + (mayOverstay ? (1 - aircraft.shareBy(until)) * costs.lateCheck() : 0)
                + standAtGate(tail, route, route.length);
    }

    /** The planned departures of a route, or null if it is illegal. */
    int @Nullable [] departuresOf(int tail, int[] route) {
        return Double.isInfinite(of(tail, route)) ? null : Arrays.copyOf(departures, route.length);
    }

    /** Carries out a stop's checks, alongside the turn for any next leg. Returns the cost of those that begin late. */
    private double standAtGate(int tail, int[] route, int stop) {
        List<AircraftRules.Check> checks = problem.aircraft(tail).checks();
        boolean checked = false;
        double cost = 0;
        for (int i = 0; i < checks.size(); i++) {
            if (timing.stopOf(i) == stop) {
                cost += checks.get(i).postponed()
                        ? 0
                        : (1 - aircraft.shareBy(checks.get(i).from())) * costs.lateCheck();
                inCheck.copy(aircraft);
                inCheck.undergo(checks.get(i));
                checked = true;
            }
        }
        if (stop < route.length) {
            aircraft.turn(route[stop], stop, timing.turn(stop));
        }
        if (checked) {
            aircraft.waitFor(inCheck);
        }
        return cost;
    }

    /** Plans a leg's departure, flies it, and returns its cost. */
    private double fly(int[] route, int stop) {
        RoutedLeg leg = problem.leg(route[stop]);
        for (CrewWindows.AircraftChange change : problem.crews().changesInto(route, stop)) {
            aircraft.waitForCrew(days.arrivalsOf(change.inbound()), change.minutes());
        }
        int earliest = leg.nextOpen(
                stop == 0
                        ? timing.earliest(stop)
                        : Math.max(
                                timing.earliest(stop),
                                departures[stop - 1]
                                        + problem.leg(route[stop - 1]).block()
                                        + timing.turn(stop)));
        int planned = leg.nextOpen(aircraft.quantile(readyShare, earliest, timing.latest(stop)));
        departures[stop] = planned;
        // Such a flight would have to be cancelled before the plan could be issued.
        boolean unready = planned == timing.latest(stop) && aircraft.shareBy(planned) < LEAST_READY_SHARE;
        return aircraft.fly(route[stop], planned, costs.overrunMinute())
                + (unready ? leg.cancellationCost() : 0)
                + costToOtherAircraft(route, stop);
    }

    /** What the leg that has just been flown adds to the wait of the flights that its crews change to. Their own routes count the sampled wait. */
    private double costToOtherAircraft(int[] route, int stop) {
        double minutes = 0;
        for (CrewWindows.AircraftChange change : problem.crews().changesOutOf(route, stop)) {
            minutes += aircraft.meanBeyond(days.arrivalsOf(route[stop]), change.departure() - change.minutes());
        }
        return (costs.delayMinute() + costs.overrunMinute()) * minutes;
    }
}
