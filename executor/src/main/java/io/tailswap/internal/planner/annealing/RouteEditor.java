package io.tailswap.internal.planner.annealing;

import io.tailswap.internal.model.passengers.LegTimetable;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;

/**
 * Puts the drafts of one revision together. Where two legs do not meet, it joins them with flights that are now cancelled, or
 * with an added one. Each method returns false if it cannot do what is asked, and the revision is then of no use.
 */
final class RouteEditor {

    /** How far a cancelled flight's time may be from the time wanted, for it to be flown again. */
    private static final int NEAR = 180;

    /** How many minutes of delay two aircraft may give each other, for them to count as meeting. */
    private static final int MEETING_SLACK = 30;

    private static final int USUAL_TURN = 30;
    private static final int MOST_DETOURS = 2;
    private static final double CHANCE_OF_REINSTATING = 0.9;

    final Revision revision;

    private final FleetState state;
    private final LegTimetable timetable;
    private final RandomGenerator random;

    /** The legs of an aircraft's present route from some position on. */
    record Rest(int tail, int position) {}

    RouteEditor(FleetState state, RandomGenerator random) {
        this.state = state;
        this.random = random;
        timetable = state.timetable;
        revision = new Revision(state);
    }

    /** Adds the legs of an aircraft's present route, from one position up to another. */
    boolean append(RouteDraft draft, int tail, int from, int to) {
        for (int position = from; position < to; position++) {
            int leg = state.routes[tail][position];
            FlightOption option = state.option(leg);
            if (!reach(draft, option.origin(), timetable.departure(leg))) {
                return false;
            }
            if (tail == draft.tail || state.options.mayFly(draft.tail, option)) {
                draft.add(leg, RouteDraft.ANY_TIME);
            } else if (to - from > 2 * MOST_DETOURS || !fly(draft, option.destination(), timetable.departure(leg))) {
                return false;
            }
        }
        return true;
    }

    boolean append(RouteDraft draft, Rest rest) {
        return append(draft, rest.tail(), rest.position(), state.routes[rest.tail()].length);
    }

    /** Adds the flights that the schedule gives the aircraft. Those that now fly them must be in the revision too. */
    boolean appendScheduled(RouteDraft draft) {
        for (FlightOption option : state.options.scheduledFor(draft.tail)) {
            int leg = option.number();
            if (!reach(draft, option.origin(), option.earliest())
                    || revision.newLegs.contains(leg)
                    || !state.options.mayFly(draft.tail, option)) {
                return false;
            }
            if (timetable.operates(leg)) {
                draft.add(leg, option.earliest());
            } else {
                addNew(draft, leg, option.earliest());
            }
        }
        return true;
    }

    /** Gives each of two drafts the other aircraft's rest. Where they meet again, they may go back to their own. */
    boolean trade(RouteDraft one, Rest ofOne, RouteDraft other, Rest ofOther) {
        for (int i = ofOne.position(); i <= state.routes[one.tail].length; i++) {
            for (int j = ofOther.position(); j <= state.routes[other.tail].length; j++) {
                if ((i > ofOne.position() || j > ofOther.position())
                        && meet(one.tail, i, other.tail, j)
                        && random.nextInt(3) > 0) {
                    return append(one, other.tail, ofOther.position(), j)
                            && append(one, new Rest(one.tail, i))
                            && append(other, one.tail, ofOne.position(), i)
                            && append(other, new Rest(other.tail, j));
                }
            }
        }
        return append(one, ofOther) && append(other, ofOne);
    }

    /** Takes an aircraft to an airport, if it is not there, in time for a departure if that is possible. */
    boolean reach(RouteDraft draft, int airport, int departure) {
        for (int detours = 0; airportOf(draft) != airport; detours++) {
            int free = freeFrom(draft);
            int block = state.options
                    .added(airportOf(draft), airport)
                    .map(FlightOption::block)
                    .orElse(0);
            int last = Math.max(free, departure - block - USUAL_TURN);
            if (!fly(draft, airport, random.nextInt(3) == 0 ? free : random.nextInt(free, last + 1))
                    && (detours == MOST_DETOURS || !reinstate(draft, state.options.openFrom(airportOf(draft)), free))) {
                return false;
            }
        }
        return true;
    }

    /** Adds a flight to some other airport, as soon as the aircraft is free. It may be the first hop to a place that is out of reach. */
    boolean hop(RouteDraft draft) {
        int from = airportOf(draft);
        List<FlightOption> usual = state.options.openFrom(from);
        int to = usual.isEmpty() || random.nextBoolean()
                ? random.nextInt(state.options.airports())
                : usual.get(random.nextInt(usual.size())).destination();
        return to != from && fly(draft, to, freeFrom(draft));
    }

    /** Adds one flight to an airport at about some time: a cancelled one, or else a new one. */
    boolean fly(RouteDraft draft, int destination, int time) {
        Optional<FlightOption> added = state.options
                .added(airportOf(draft), destination)
                .filter(option -> state.options.mayFly(draft.tail, option));
        if ((added.isEmpty() || random.nextDouble() < CHANCE_OF_REINSTATING)
                && reinstate(draft, state.options.openBetween(airportOf(draft), destination), time)) {
            return true;
        }
        OptionalInt leg = added.isEmpty() ? OptionalInt.empty() : state.newLeg(added.get());
        leg.ifPresent(number -> addNew(draft, number, time));
        return leg.isPresent();
    }

    /** Adds a leg that does not operate now. */
    void addNew(RouteDraft draft, int leg, int notBefore) {
        revision.newLegs.add(leg);
        draft.add(leg, notBefore);
    }

    int airportOf(RouteDraft draft) {
        return draft.size == 0
                ? state.options.startAirport(draft.tail)
                : timetable.destination(draft.legs[draft.size - 1]);
    }

    /** About when the aircraft could leave again. */
    int freeFrom(RouteDraft draft) {
        if (draft.size == 0) {
            return state.landingAt(draft.tail, 0);
        }
        int leg = draft.legs[draft.size - 1];
        FlightOption option = state.option(leg);
        return (timetable.operates(leg)
                        ? timetable.departure(leg)
                        : Math.max(option.earliest(), draft.notBefore[draft.size - 1]))
                + option.block()
                + USUAL_TURN;
    }

    /** Adds the one of some flights that is cancelled and is nearest to a time, give or take a random amount. */
    private boolean reinstate(RouteDraft draft, List<FlightOption> flights, int time) {
        FlightOption best = null;
        int least = Integer.MAX_VALUE;
        for (FlightOption option : flights) {
            if (state.tails[option.number()] == FleetState.NO_TAIL
                    && option.earliest() <= time + NEAR
                    && time <= option.latest()
                    && state.options.mayFly(draft.tail, option)
                    && !revision.newLegs.contains(option.number())) {
                int distance = Math.abs(option.earliest() - time) + random.nextInt(NEAR);
                if (distance < least) {
                    least = distance;
                    best = option;
                }
            }
        }
        if (best != null) {
            addNew(
                    draft,
                    best.number(),
                    best.earliest() >= time - NEAR && random.nextBoolean() ? RouteDraft.ANY_TIME : time);
        }
        return best != null;
    }

    private boolean meet(int one, int i, int other, int j) {
        return state.airportAt(one, i) == state.airportAt(other, j)
                && state.landingAt(one, i) < state.leavingAt(other, j) + MEETING_SLACK
                && state.landingAt(other, j) < state.leavingAt(one, i) + MEETING_SLACK;
    }
}
