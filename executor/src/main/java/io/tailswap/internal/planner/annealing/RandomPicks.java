package io.tailswap.internal.planner.annealing;

import io.tailswap.internal.model.passengers.LegTimetable;
import io.tailswap.internal.model.rules.PassengerGroup;
import io.tailswap.internal.model.rules.Seats;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Picks the legs, aircraft and passengers that {@link Proposals} work on. */
final class RandomPicks {

    /** In place of a leg or an aircraft, where none was found. */
    static final int NONE = -1;

    /** The most aircraft that are looked at to find one at an airport. */
    private static final int MOST_LOOKS = 150;

    private final FleetState state;
    private final LegTimetable timetable;
    private final UnmetDemand demand;
    private final RandomGenerator random;
    private int[] breachingTails = {};
    private int[] focus = {};

    /** Passengers who would like to fly from one airport to another, at some time or later. */
    record Wish(int origin, int destination, int time) {}

    RandomPicks(FleetState state, UnmetDemand demand, RandomGenerator random) {
        this.state = state;
        this.demand = demand;
        this.random = random;
        timetable = state.timetable;
    }

    void noteBreaches(RuleBreaches breaches) {
        breachingTails = IntStream.range(0, state.routes.length)
                .filter(tail -> breaches.ofTail(tail) > 0)
                .toArray();
    }

    /** From now on, most legs are of the aircraft that now fly late or fly others' flights, or have lost one of their own. */
    void focusOnChanges() {
        focus = IntStream.range(0, state.routes.length)
                .filter(tail -> !Arrays.equals(
                                state.routes[tail],
                                state.options.scheduledFor(tail).stream()
                                        .mapToInt(FlightOption::number)
                                        .toArray())
                        || IntStream.of(state.routes[tail])
                                .anyMatch(leg -> timetable.departure(leg)
                                        > state.option(leg).scheduled()))
                .toArray();
    }

    boolean hasBreachingTail() {
        return breachingTails.length > 0;
    }

    int breachingTail() {
        return breachingTails[random.nextInt(breachingTails.length)];
    }

    /** A leg that operates, or {@link #NONE}. */
    int anyLeg() {
        int ofCrew = state.crews.size() > 0 && random.nextInt(3) == 0 ? legOfTroubledCrew() : NONE;
        if (ofCrew != NONE) {
            return ofCrew;
        }
        if (!demand.isEmpty() && random.nextInt(4) == 0) {
            int leg = bookedLeg();
            if (state.tails[leg] != FleetState.NO_TAIL) {
                return leg;
            }
        }
        int[] route = state.routes[anyTail()];
        return route.length == 0 ? NONE : route[random.nextInt(route.length)];
    }

    /** A leg without a crew, or one of a crew that has a cost or a fault; or {@link #NONE}. */
    private int legOfTroubledCrew() {
        int[] legs = state.crews.uncrewed();
        if (legs.length == 0 || random.nextInt(3) == 0) {
            int crew = state.crews.troubledCrew(random);
            legs = crew == CrewRoster.NONE
                    ? legs
                    : IntStream.concat(
                                    IntStream.of(state.crews.ownLegsOf(crew)),
                                    state.crews.lineOf(crew).tasks().stream().mapToInt(CrewLine.Task::leg))
                            .filter(timetable::operates)
                            .toArray();
        }
        return legs.length == 0 ? NONE : legs[random.nextInt(legs.length)];
    }

    /** Another crew for a leg; or null, as it is for at least half the draws. */
    @Nullable
    CrewOffer offerFor(int leg) {
        return state.crews.size() > 0 && random.nextBoolean() ? state.crews.anyOfferFor(leg, random) : null;
    }

    private int anyTail() {
        if (hasBreachingTail() && random.nextInt(10) == 0) {
            return breachingTail();
        }
        return focus.length > 0 && random.nextInt(10) > 0
                ? focus[random.nextInt(focus.length)]
                : random.nextInt(state.routes.length);
    }

    /** An open flight, which is most often one that badly served passengers booked. */
    int bookedLeg() {
        int[] seats = demand.dearGroup(random).booking().seats();
        int leg = Seats.legOf(seats[random.nextInt(seats.length)]);
        return leg >= 0 && leg < state.options.open().size()
                ? leg
                : random.nextInt(state.options.open().size());
    }

    /** The whole journey of a badly served group, or one flight of its booking. */
    Wish anyWish() {
        PassengerGroup group = random.nextInt(3) == 0 ? demand.anyGroup(random) : demand.dearGroup(random);
        int[] seats = group.booking().seats();
        int position = random.nextInt(seats.length);
        int leg = Seats.legOf(seats[position]);
        if (leg < 0 || (group.farEnd() == null && random.nextInt(3) == 0)) {
            return new Wish(group.start(), UnmetDemand.goalOf(group), group.ready());
        }
        int inbound = position == 0 ? NONE : Seats.legOf(seats[position - 1]);
        int time = position == 0
                ? group.booking().ready()
                : timetable.rules().legs().get(leg).departure();
        if (inbound >= 0 && timetable.operates(inbound)) {
            time = timetable.readyFor(group, seats, position);
        }
        return new Wish(timetable.origin(leg), timetable.destination(leg), time);
    }

    /** The open flight on a route that operates nearest to a time, or {@link #NONE}. */
    int nearestLeg(int origin, int destination, int time) {
        int best = NONE;
        for (FlightOption option : state.options.openBetween(origin, destination)) {
            int leg = option.number();
            if (timetable.operates(leg)
                    && (best == NONE
                            || Math.abs(timetable.departure(leg) - time)
                                    < Math.abs(timetable.departure(best) - time))) {
                best = leg;
            }
        }
        return best;
    }

    /** The first position, from this one on, at which an aircraft is at an airport; or else the end of its route. */
    int nextStopAt(int tail, int from, int airport) {
        int position = from;
        while (position < state.routes[tail].length && state.airportAt(tail, position) != airport) {
            position++;
        }
        return position;
    }

    /** Of two aircraft at an airport, the one that stays longer; or {@link #NONE}. */
    int idleAircraftAt(int[] candidates, int airport, int time) {
        int one = aircraftAt(candidates, airport, time, NONE);
        int other = one == NONE || random.nextInt(3) == 0 ? NONE : aircraftAt(candidates, airport, time, one);
        return other != NONE
                        && state.leavingAt(other, state.positionAt(other, time))
                                > state.leavingAt(one, state.positionAt(one, time))
                ? other
                : one;
    }

    /** An aircraft that is at an airport at some time, or is flying there; or {@link #NONE}. */
    int aircraftAt(int[] candidates, int airport, int time, int except) {
        for (int look = Math.min(MOST_LOOKS, 2 * candidates.length); look > 0; look--) {
            int tail = candidates[random.nextInt(candidates.length)];
            if (tail != except && state.airportAt(tail, state.positionAt(tail, time)) == airport) {
                return tail;
            }
        }
        return NONE;
    }
}
