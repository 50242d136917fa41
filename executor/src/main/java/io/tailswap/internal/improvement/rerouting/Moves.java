package io.tailswap.internal.improvement.rerouting;

import io.tailswap.internal.model.rules.Schedule;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Proposes changes to a routing at random. Every route of a move connects, and a move never misses a further end position. */
final class Moves {
    /** The share of moves that cancel or restore flights. */
    private static final double CANCELLING_SHARE = 0.08;

    /** The share of trades in which a third aircraft takes part. */
    private static final double THREE_WAY_SHARE = 0.25;

    /** The share of partners that are drawn from the whole day, and not from those near in time. */
    private static final double FAR_SHARE = 0.2;

    /** Near in time means within this part of the day's arrivals at an airport. */
    private static final int NEAR_PARTS = 14;

    /** The most flights that one move cancels, or restores. */
    private static final int LONGEST_TRIP = 4;

    private final RoutingProblem problem;
    private final SplittableRandom random;

    /** By leg, the ways in which an aircraft can come to its origin, in order of time: a leg, or ~tail for one that starts there. */
    private final int[][] inbounds;

    /** By leg, the last of those that is due before it. */
    private final int[] nearest;

    /** By airport, the legs that leave it. */
    private final int[][] outbounds;

    Moves(RoutingProblem problem, SplittableRandom random) {
        this.problem = problem;
        this.random = random;
        Schedule schedule = problem.schedule();

        Map<List<Object>, int[]> byPlace = IntStream.range(-problem.tails(), problem.legCount())
                .boxed()
                .sorted(Comparator.comparingInt(this::arrivalOf))
                .collect(Collectors.groupingBy(
                        inbound -> inbound < 0
                                ? place(
                                        problem.startAirport(~inbound),
                                        problem.rotation(~inbound).aircraft().type())
                                : place(problem.leg(inbound).destination(), typeOf(inbound)),
                        Collectors.collectingAndThen(
                                Collectors.toList(),
                                list -> list.stream()
                                        .mapToInt(Integer::intValue)
                                        .toArray())));
        inbounds = IntStream.range(0, problem.legCount())
                .mapToObj(leg -> byPlace.getOrDefault(place(problem.leg(leg).origin(), typeOf(leg)), new int[0]))
                .toArray(int[][]::new);
        nearest = IntStream.range(0, problem.legCount())
                .map(leg -> (int) Arrays.stream(inbounds[leg])
                                .filter(inbound -> arrivalOf(inbound)
                                                + schedule.scenario().recovery().minTurn()
                                        <= problem.leg(leg).earliest())
                                .count()
                        - 1)
                .toArray();
        outbounds = IntStream.range(0, schedule.scenario().airports().size())
                .mapToObj(airport -> IntStream.range(0, problem.legCount())
                        .filter(leg -> problem.leg(leg).origin() == airport
                                && problem.leg(leg).mayFly())
                        .toArray())
                .toArray(int[][]::new);
    }

    private String typeOf(int leg) {
        return problem.schedule().rules().fit().typeOf(problem.leg(leg).flight());
    }

    private List<Object> place(int airport, String type) {
        return problem.schedule().rules().remedies().typeSwaps() ? List.of(airport) : List.of(airport, type);
    }

    private int arrivalOf(int inbound) {
        return inbound < 0
                ? Math.max(0, problem.aircraft(~inbound).landed())
                : problem.leg(inbound).earliest() + problem.leg(inbound).block();
    }

    /** A move, or null if this draw found none. */
    @Nullable
    Move next(Routing routing) {
        int leg = drawLeg(routing);
        if (routing.tailOf(leg) == Routing.CANCELLED) {
            return restoring(routing, leg);
        }
        if (random.nextDouble() >= CANCELLING_SHARE) {
            return trade(routing, leg);
        }
        Move move = tradeOrNot(routing, routing.tailOf(leg), leg);
        int changed = random.nextInt(move.tails().length);
        return replacing(move, changed, random.nextInt(move.routes()[changed].length + 1), new int[0]);
    }

    /** Cancelling or restoring a trip often pays only together with a trade, so half of such moves begin with one. */
    private Move tradeOrNot(Routing routing, int tail, int leg) {
        Move trade = random.nextBoolean() ? trade(routing, leg) : null;
        return trade != null ? trade : new Move(new int[] {tail}, new int[][] {routing.route(tail)}, 0);
    }

    /** A trade that gives a flown leg to another aircraft. */
    private @Nullable Move trade(Routing routing, int leg) {
        Stop first = new Stop(routing.tailOf(leg), routing.stopOf(leg));
        Stop second = drawPartner(routing, leg);
        if (second == null || second.tail() == first.tail()) {
            return null;
        }
        Stop third = random.nextDouble() < THREE_WAY_SHARE ? drawPartner(routing, leg) : null;
        return third == null || third.tail() == first.tail() || third.tail() == second.tail()
                ? trade(routing, first, second)
                : rotation(routing, first, second, third);
    }

    /** An aircraft after so many legs. */
    private record Stop(int tail, int legs) {}

    /** Of two legs, the one whose route has more to gain. */
    private int drawLeg(Routing routing) {
        int one = random.nextInt(problem.legCount());
        int other = random.nextInt(problem.legCount());
        return stake(routing, one) >= stake(routing, other) ? one : other;
    }

    private static double stake(Routing routing, int leg) {
        int tail = routing.tailOf(leg);
        return tail == Routing.CANCELLED ? Double.MAX_VALUE : routing.cost(tail) * (1 + routing.exchanges(tail));
    }

    /** An aircraft that stops at a leg's origin, most likely at about its time. */
    private @Nullable Stop drawPartner(Routing routing, int leg) {
        int[] ways = inbounds[leg];
        if (ways.length == 0) {
            return null;
        }
        int reach = 2 + ways.length / NEAR_PARTS;
        int index = random.nextDouble() < FAR_SHARE
                ? random.nextInt(ways.length)
                : nearest[leg] + random.nextInt(-reach, reach / 2 + 1);
        if (index < 0 || index >= ways.length) {
            return null;
        }
        int inbound = ways[index];
        if (inbound < 0) {
            return new Stop(~inbound, 0);
        }
        return routing.tailOf(inbound) == Routing.CANCELLED
                ? null
                : new Stop(routing.tailOf(inbound), routing.stopOf(inbound) + 1);
    }

    /** Two aircraft trade their legs up to another meeting, or for the rest of the day. */
    private @Nullable Move trade(Routing routing, Stop first, Stop second) {
        int[] one = routing.route(first.tail());
        int[] other = routing.route(second.tail());
        int oneEnd = one.length;
        int otherEnd = other.length;
        int choices = 1;
        for (int i = first.legs(); i <= one.length; i++) {
            int airport = problem.airportAt(first.tail(), one, i);
            for (int j = second.legs(); j <= other.length; j++) {
                boolean trivial = (i == first.legs() && j == second.legs()) || (i == one.length && j == other.length);
                if (!trivial
                        && airport == problem.airportAt(second.tail(), other, j)
                        && random.nextInt(++choices) == 0) {
                    oneEnd = i;
                    otherEnd = j;
                }
            }
        }
        return keepingEnds(
                routing,
                new Move(
                        new int[] {first.tail(), second.tail()},
                        new int[][] {
                            spliced(one, first.legs(), oneEnd, other, second.legs(), otherEnd),
                            spliced(other, second.legs(), otherEnd, one, first.legs(), oneEnd)
                        },
                        0));
    }

    /** Three aircraft each take the rest of the next one's day. */
    private @Nullable Move rotation(Routing routing, Stop... stops) {
        int[] tails = new int[stops.length];
        int[][] routes = new int[stops.length][];
        for (int i = 0; i < stops.length; i++) {
            Stop next = stops[(i + 1) % stops.length];
            int[] own = routing.route(stops[i].tail());
            int[] taken = routing.route(next.tail());
            tails[i] = stops[i].tail();
            routes[i] = spliced(own, stops[i].legs(), own.length, taken, next.legs(), taken.length);
        }
        return keepingEnds(routing, new Move(tails, routes, 0));
    }

    /** The move, if it leaves the same kinds of aircraft at the same airports. */
    private @Nullable Move keepingEnds(Routing routing, Move move) {
        return problem.endAlike(
                        move.tails(), place -> routing.route(move.tails()[place]), place -> move.routes()[place])
                ? move
                : null;
    }

    /** An aircraft flies a cancelled leg, and perhaps cancelled ones that follow it. */
    private @Nullable Move restoring(Routing routing, int leg) {
        Stop stop = problem.leg(leg).mayFly() ? drawPartner(routing, leg) : null;
        if (stop == null) {
            return null;
        }
        int[] trip = {leg};
        while (trip.length < LONGEST_TRIP && random.nextInt(3) > 0) {
            int[] taken = trip;
            int[] onward = Arrays.stream(
                            outbounds[problem.leg(trip[trip.length - 1]).destination()])
                    .filter(next -> routing.tailOf(next) == Routing.CANCELLED
                            && Arrays.stream(taken).noneMatch(earlier -> earlier == next))
                    .toArray();
            if (onward.length == 0) {
                break;
            }
            trip = Arrays.copyOf(trip, trip.length + 1);
            trip[trip.length - 1] = onward[random.nextInt(onward.length)];
        }
        int[] own = routing.route(stop.tail());
        Move move = own.length == 0
                ? new Move(new int[] {stop.tail()}, new int[][] {own}, 0)
                : tradeOrNot(routing, stop.tail(), own[random.nextInt(own.length)]);
        if (move.tails().length == 1) {
            return replacing(move, 0, stop.legs(), trip);
        }
        int changed = random.nextInt(move.tails().length);
        int[] route = move.routes()[changed];
        int[] stops = IntStream.rangeClosed(0, route.length)
                .filter(legs -> problem.airportAt(move.tails()[changed], route, legs)
                        == problem.leg(leg).origin())
                .toArray();
        return stops.length == 0 ? null : replacing(move, changed, stops[random.nextInt(stops.length)], trip);
    }

    /** In one route of a move, cancels the legs from a stop until the aircraft is where a trip of cancelled ones would take it, and flies that trip instead. */
    private @Nullable Move replacing(Move move, int changed, int stop, int[] trip) {
        int tail = move.tails()[changed];
        int[] route = move.routes()[changed];
        int goal = trip.length == 0
                ? problem.airportAt(tail, route, stop)
                : problem.leg(trip[trip.length - 1]).destination();
        int[] ends = IntStream.rangeClosed(
                        trip.length == 0 ? stop + 1 : stop, Math.min(route.length, stop + LONGEST_TRIP))
                .filter(end -> problem.airportAt(tail, route, end) == goal)
                .toArray();
        if (ends.length == 0) {
            return null;
        }
        int end = ends[random.nextInt(ends.length)];
        double cost = 0;
        for (int i = stop; i < end; i++) {
            if (!problem.leg(route[i]).mayCancel()) {
                return null;
            }
            cost += problem.leg(route[i]).cancellationCost();
        }
        for (int leg : trip) {
            cost -= problem.leg(leg).cancellationCost();
        }
        int[][] routes = move.routes().clone();
        routes[changed] = spliced(route, stop, end, trip, 0, trip.length);
        return new Move(move.tails(), routes, cost);
    }

    /** A route with its legs from {@code from} to {@code to} replaced by a part of another. */
    private static int[] spliced(int[] route, int from, int to, int[] other, int otherFrom, int otherTo) {
        int taken = otherTo - otherFrom;
        int[] result = Arrays.copyOf(route, route.length - (to - from) + taken);
        System.arraycopy(other, otherFrom, result, from, taken);
        System.arraycopy(route, to, result, from + taken, route.length - to);
        return result;
    }
}
