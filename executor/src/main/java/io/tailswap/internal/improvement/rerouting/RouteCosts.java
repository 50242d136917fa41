package io.tailswap.internal.improvement.rerouting;

import io.tailswap.internal.model.rules.AircraftRules;
import io.tailswap.internal.model.scenario.Costs;
import io.tailswap.internal.simulator.SampledDays;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The mean cost of one aircraft's route on sampled days. It follows the simulation, but takes each block time as sampled and
 * leaves out competition for slots. For one thread at a time.
 *
 * <p>On the way it plans each delay where a minute more would cost as much as it saves in surcharge: at the quantile overrun / (delay +
 * overrun) of the aircraft's readiness, as in the newsvendor problem.
 */
final class RouteCosts {
    /** The cost of a missed check or a broken lock. No saving outweighs it. */
    static final double BREAK = 1e11;

    /** A time can be issued if the aircraft is ready for it on one day in ten. This leaves a margin for the error of sampling. */
    private static final double LEAST_READY_SHARE = 0.16;

    private static final int TICKS = SampledDays.TICKS;

    private final RoutingProblem problem;
    private final SampledDays days;
    private final Costs costs;
    private final RouteTiming timing;
    private final int daysReadyAtBest;
    private final int daysReadyAtLeast;

    /** By aircraft, its shortest flying time to a failure on any day. */
    private final int[] shortestLives;

    /** By day: when the aircraft arrives, is ready or leaves, as the route unfolds. */
    private final int[] times;

    private final int[] checksEnd;
    private int[] departures = new int[0];

    RouteCosts(RoutingProblem problem, SampledDays days) {
        this.problem = problem;
        this.days = days;
        costs = problem.schedule().scenario().costs();
        timing = new RouteTiming(problem);
        double both = costs.delayMinute() + costs.overrunMinute();
        daysReadyAtLeast = (int) Math.ceil(LEAST_READY_SHARE * days.count());
        daysReadyAtBest = Math.max(
                daysReadyAtLeast, both == 0 ? 0 : (int) Math.ceil(days.count() * costs.overrunMinute() / both));
        shortestLives = IntStream.range(0, problem.tails())
                .map(tail -> Arrays.stream(days.aircraft(tail).life()).min().orElseThrow())
                .toArray();
        times = new int[days.count()];
        checksEnd = new int[days.count()];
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
                                            .due(delay, leg.flight().passengers()));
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
        System.arraycopy(days.aircraft(tail).firstArrival(), 0, times, 0, times.length);
        double cost = BREAK * timing.breaks();
        int flying = 0;
        for (int stop = 0; stop < route.length; stop++) {
            cost += standAtGate(tail, route, stop) + fly(tail, route, stop);
            int flown = flying + TICKS * problem.leg(route[stop]).block();
            if (flown > shortestLives[tail] && stop + 1 < route.length) {
                repairFailures(tail, flying, flown);
            }
            flying = flown;
        }
        return cost
                + carryOutChecks(tail, route.length)
                + (route.length == 0 ? 0 : shareAfter(problem.aircraft(tail).availableUntil()) * costs.lateCheck());
    }

    /** The planned departures of a route, or null if it is illegal. */
    int @Nullable [] departuresOf(int tail, int[] route) {
        return Double.isInfinite(of(tail, route)) ? null : Arrays.copyOf(departures, route.length);
    }

    /** Takes the times from the aircraft's arrival to its readiness, and returns the cost of late checks. */
    private double standAtGate(int tail, int[] route, int stop) {
        AircraftRules aircraft = problem.aircraft(tail);
        RoutedLeg leg = problem.leg(route[stop]);
        SampledDays.LegTimes sampled = days.leg(route[stop]);
        double cost = carryOutChecks(tail, stop);
        int flown = problem.rotation(tail).history().size() + stop;
        int[] turns = flown > 0 && flown % 2 == 0 ? sampled.refuelTurn() : sampled.turn();
        int airportTurn = problem.pairing(tail, route[stop]).airportTurn();
        DayArithmetic.addTurns(
                times,
                turns,
                TICKS * (timing.turn(stop) - airportTurn),
                TICKS * Math.max(leg.earliest(), aircraft.availableFrom()));
        if (!aircraft.checks().isEmpty()) {
            Arrays.setAll(times, day -> Math.max(times[day], checksEnd[day]));
        }
        for (int grounding = 0; grounding < aircraft.groundings().size(); grounding++) {
            AircraftRules.Outage outage = aircraft.groundings().get(grounding);
            int[] repairs = days.aircraft(tail).repairs()[grounding];
            for (int day = 0; day < times.length; day++) {
                if (times[day] > TICKS * (outage.from() - leg.block())) {
                    times[day] = Math.max(
                            times[day],
                            TICKS * outage.from()
                                    + repairs[day]
                                    + Math.max(0, turns[day] + TICKS * (outage.turn() - airportTurn)));
                }
            }
        }
        return cost;
    }

    /** Finds when the checks of a stop end on each day, and returns the cost of those that begin late. */
    private double carryOutChecks(int tail, int stop) {
        List<AircraftRules.Check> checks = problem.aircraft(tail).checks();
        if (checks.isEmpty()) {
            return 0;
        }
        Arrays.fill(checksEnd, Integer.MIN_VALUE);
        double cost = 0;
        for (int i = 0; i < checks.size(); i++) {
            AircraftRules.Check check = checks.get(i);
            if (timing.stopOf(i) == stop) {
                cost += check.postponed() ? 0 : shareAfter(check.from()) * costs.lateCheck();
                Arrays.setAll(
                        checksEnd,
                        day -> Math.max(
                                checksEnd[day], Math.max(times[day], TICKS * check.from()) + TICKS * check.minutes()));
            }
        }
        return cost;
    }

    /** Plans a leg's departure, takes the times from readiness to arrival, and returns the leg's cost. */
    private double fly(int tail, int[] route, int stop) {
        RoutedLeg leg = problem.leg(route[stop]);
        SampledDays.LegTimes sampled = days.leg(route[stop]);
        int earliest = leg.nextOpen(
                stop == 0
                        ? timing.earliest(stop)
                        : Math.max(
                                timing.earliest(stop),
                                departures[stop - 1]
                                        + problem.leg(route[stop - 1]).block()
                                        + timing.turn(stop)));
        int planned = leg.nextOpen(firstOftenReady(earliest, timing.latest(stop)));
        departures[stop] = planned;
        // Such a flight would have to be cancelled before the plan could be issued.
        boolean unready =
                planned == timing.latest(stop) && DayArithmetic.countUpTo(times, TICKS * planned) < daysReadyAtLeast;
        DayArithmetic.raiseTo(times, TICKS * planned);
        if (sampled.gateDelay() != null) {
            DayArithmetic.add(times, sampled.gateDelay());
        }
        for (int i = 0; i < leg.barred().length; i += 2) {
            DayArithmetic.waitOut(times, TICKS * leg.barred()[i], TICKS * leg.barred()[i + 1]);
        }
        double overrun = (double) DayArithmetic.sumFrom(times, TICKS * planned) / (TICKS * times.length);
        double perPassenger = compensation(costs.departureCompensation(), leg.scheduled());
        DayArithmetic.add(times, sampled.block());
        perPassenger += compensation(costs.arrivalCompensation(), leg.scheduled() + leg.block());
        double ofDelay = costs.delayMinute() * (planned - leg.scheduled() + overrun)
                + costs.overrunMinute() * overrun
                + perPassenger * leg.flight().passengers();
        return problem.pairing(tail, route[stop]).cost()
                + (leg.flight().isFerry() ? 0 : ofDelay)
                + (unready ? leg.cancellationCost() : 0);
    }

    /** The first minute of a range by which the aircraft is ready on enough days, or else its last. */
    private int firstOftenReady(int first, int last) {
        int tooEarly = first - 1;
        int enough = first;
        for (int stride = 4; enough < last && !isOftenReady(enough); stride *= 2) {
            tooEarly = enough;
            enough = Math.min(last, enough + stride);
        }
        while (enough - tooEarly > 1) {
            int middle = (tooEarly + enough) >> 1;
            if (isOftenReady(middle)) {
                enough = middle;
            } else {
                tooEarly = middle;
            }
        }
        return enough;
    }

    private boolean isOftenReady(int minute) {
        return DayArithmetic.countUpTo(times, TICKS * minute) >= daysReadyAtBest;
    }

    private double compensation(Costs.Compensation compensation, int scheduled) {
        return compensation.perPassenger()
                * (times.length
                        - DayArithmetic.countUpTo(
                                times, TICKS * scheduled + SampledDays.ticks(compensation.after()) - 1))
                / times.length;
    }

    private double shareAfter(int minute) {
        return minute == Integer.MAX_VALUE
                ? 0
                : 1 - (double) DayArithmetic.countUpTo(times, SampledDays.ticks(minute)) / times.length;
    }

    /** Adds a repair on the days on which the aircraft fails within this part of its flying time. */
    private void repairFailures(int tail, int from, int to) {
        SampledDays.AircraftTimes sampled = days.aircraft(tail);
        for (int day = 0; day < times.length; day++) {
            times[day] += sampled.life()[day] >= from && sampled.life()[day] < to ? sampled.failureRepair()[day] : 0;
        }
    }
}
