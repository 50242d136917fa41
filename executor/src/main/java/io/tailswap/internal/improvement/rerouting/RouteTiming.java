package io.tailswap.internal.improvement.rerouting;

import io.tailswap.internal.model.rules.AircraftRules;
import java.util.stream.IntStream;

/**
 * The times at which the legs of one route may be planned under the rules. It holds the latest route that it was given. For one thread at a time.
 */
final class RouteTiming {
    /** The check of a stop that has none. */
    static final int NO_CHECK = -1;

    private final RoutingProblem problem;
    private final int[][] checkAirports;
    private int[] earliest = new int[0];
    private int[] latest = new int[0];
    private int[] turns = new int[0];
    private int[] checkStops = new int[0];
    private int breaks;

    RouteTiming(RoutingProblem problem) {
        this.problem = problem;
        checkAirports = IntStream.range(0, problem.tails())
                .mapToObj(tail -> problem.aircraft(tail).checks().stream()
                        .mapToInt(problem::airportOf)
                        .toArray())
                .toArray(int[][]::new);
    }

    /** Times a route whose legs connect. False if no times make it legal. A missed check or a broken lock is counted instead. */
    boolean time(int tail, int[] route) {
        AircraftRules aircraft = problem.aircraft(tail);
        makeRoom(route.length, checkAirports[tail].length);
        breaks = 0;
        int landed = aircraft.landed();
        int nextCheck = 0;
        for (int stop = 0; stop < route.length; stop++) {
            RoutedLeg leg = problem.leg(route[stop]);
            RoutingProblem.Pairing pairing = problem.pairing(tail, route[stop]);
            turns[stop] = stop == 0 ? pairing.firstTurn() : pairing.turnAfter(route[stop - 1]);
            int departure = inService(
                    aircraft,
                    leg,
                    Math.max(earliestOf(tail, route, stop), stop == 0 ? pairing.firstReady() : landed + turns[stop]));
            for (;
                    nextCheck < checkAirports[tail].length
                            && aircraft.checks().get(nextCheck).from() < departure + leg.block();
                    nextCheck++) {
                if (attends(tail, nextCheck, leg.origin(), landed, stop)) {
                    departure = inService(
                            aircraft,
                            leg,
                            Math.max(departure, aircraft.checks().get(nextCheck).to()));
                }
            }
            landed = departure + leg.block();
            int last = latestOf(route, stop);
            if (departure > last || landed > aircraft.availableUntil() || Double.isInfinite(pairing.cost())) {
                return false;
            }
            earliest[stop] = departure;
            latest[stop] = lastInService(
                    aircraft, leg, departure, nextCheck, Math.min(last, lastUnderLock(tail, leg, departure)));
        }
        for (; nextCheck < checkAirports[tail].length; nextCheck++) {
            attends(tail, nextCheck, problem.airportAt(tail, route, route.length), landed, route.length);
        }
        leaveTimeForLaterLegs(route);
        return true;
    }

    private int earliestOf(int tail, int[] route, int stop) {
        int own = problem.leg(route[stop]).earliest();
        return problem.crews().isActive() ? Math.max(own, problem.crews().earliest(tail, route, stop)) : own;
    }

    private int latestOf(int[] route, int stop) {
        RoutedLeg leg = problem.leg(route[stop]);
        return problem.crews().isActive()
                ? Math.min(leg.latest(), problem.crews().latest(route, stop, leg.block()))
                : leg.latest();
    }

    private void makeRoom(int legs, int checks) {
        if (earliest.length < legs) {
            earliest = new int[legs];
            latest = new int[legs];
            turns = new int[legs];
        }
        if (checkStops.length < checks) {
            checkStops = new int[checks];
        }
    }

    /** Counts what a leg breaks of its lock, and returns its last departure that breaks no more. */
    private int lastUnderLock(int tail, RoutedLeg leg, int departure) {
        boolean late = departure > leg.lockedUntil();
        breaks += (late ? 1 : 0) + (leg.flight().isLocked() && leg.isExchangeFor(tail) ? 1 : 0);
        return late ? leg.latest() : Math.min(leg.latest(), leg.lockedUntil());
    }

    private void leaveTimeForLaterLegs(int[] route) {
        for (int stop = route.length - 1; stop >= 0; stop--) {
            RoutedLeg leg = problem.leg(route[stop]);
            latest[stop] = leg.previousOpen(
                    stop == route.length - 1
                            ? latest[stop]
                            : Math.min(latest[stop], latest[stop + 1] - turns[stop + 1] - leg.block()));
        }
    }

    int earliest(int stop) {
        return earliest[stop];
    }

    /** The last departure that leaves the rest of the route legal. */
    int latest(int stop) {
        return latest[stop];
    }

    /** The least turn before a stop's leg. */
    int turn(int stop) {
        return turns[stop];
    }

    /** How many legs come before a check, or {@link #NO_CHECK} if it is missed. */
    int stopOf(int check) {
        return checkStops[check];
    }

    /** The checks missed and the halves of locks broken. */
    int breaks() {
        return breaks;
    }

    private boolean attends(int tail, int check, int airport, int landed, int stop) {
        boolean attends = airport == checkAirports[tail][check]
                && landed <= problem.aircraft(tail).checks().get(check).from();
        checkStops[check] = attends ? stop : NO_CHECK;
        breaks += attends ? 0 : 1;
        return attends;
    }

    /** The first departure, from this one on, that no closure, curfew or grounding bars. */
    static int inService(AircraftRules aircraft, RoutedLeg leg, int from) {
        int open = leg.nextOpen(from);
        int repaired = aircraft.groundings().isEmpty()
                ? open
                : aircraft.clearOfGroundings(open, leg.block(), AircraftRules.Repairs.MAY_BE_EARLY);
        return repaired == open ? open : inService(aircraft, leg, repaired);
    }

    /** The last departure, up to {@code limit}, that lands before whatever next takes the aircraft out of service. */
    private static int lastInService(AircraftRules aircraft, RoutedLeg leg, int departure, int nextCheck, int limit) {
        int landing = nextCheck < aircraft.checks().size()
                ? aircraft.checks().get(nextCheck).from()
                : Integer.MAX_VALUE;
        for (int i = 0; i < aircraft.groundings().size(); i++) {
            int from = aircraft.groundings().get(i).from();
            landing = from >= departure + leg.block() ? Math.min(landing, from) : landing;
        }
        return Math.min(limit, Math.min(landing, aircraft.availableUntil()) - leg.block());
    }
}
