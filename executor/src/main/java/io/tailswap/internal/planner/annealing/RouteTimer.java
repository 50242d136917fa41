package io.tailswap.internal.planner.annealing;

import io.tailswap.internal.model.passengers.LegTimetable;
import io.tailswap.internal.model.passengers.Party;
import io.tailswap.internal.model.rules.AircraftRules;
import io.tailswap.internal.model.rules.CrewLeg;
import io.tailswap.internal.model.rules.DutyState;
import io.tailswap.internal.model.rules.Seats;
import io.tailswap.internal.model.scenario.Flight;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Gives the legs of a revision the first times that the rules allow, and books their slots. It cancels what cannot be timed.
 * It may add aircraft to the revision: those that lose a slot, and those that are held for passengers or a crew.
 */
final class RouteTimer {

    private static final int MOST_DRAFTS = 6;

    /** A delay spreads further through crews. */
    private static final int MOST_DRAFTS_WITH_CREWS = 12;

    private final FleetState state;
    private final FlightOptions options;
    private final LegTimetable timetable;
    private final SlotBookings bookings;
    private final RandomGenerator random;

    RouteTimer(FleetState state, SlotBookings bookings, RandomGenerator random) {
        this.state = state;
        this.bookings = bookings;
        this.random = random;
        options = state.options;
        timetable = state.timetable;
    }

    void time(Revision revision) {
        for (int next = 0; next < revision.drafts.size(); next++) {
            RouteDraft draft = revision.drafts.get(next);
            int position = draft.kept;
            while (position < draft.size) {
                position = place(revision, draft, position) ? position + 1 : cancelAround(draft, position);
            }
        }
    }

    /** Times one leg, unless that would break a rule or exceed the revision's patience. */
    private boolean place(Revision revision, RouteDraft draft, int position) {
        int leg = draft.legs[position];
        FlightOption option = state.option(leg);
        int wanted = Math.max(
                option.earliest(),
                draft.notBefore[position] == RouteDraft.ANY_TIME
                        ? usualTime(
                                revision.timing == Revision.Timing.EARLIEST && position > draft.kept + 1
                                        ? Revision.Timing.FOR_PASSENGERS
                                        : revision.timing,
                                leg)
                        : draft.notBefore[position]);
        long patient = (long) Math.max(wanted, timetable.operates(leg) ? timetable.departure(leg) : wanted)
                + revision.patience;
        int latest = (int) Math.min(
                patient, Math.min(option.latest(), options.rulesOf(draft.tail).availableUntil() - option.block()));
        int time = inService(
                draft.tail,
                option,
                Math.max(
                        wanted,
                        Math.max(
                                readyTime(draft, position),
                                revision.waitsForCrews ? crewReadyTime(draft, position) : 0)));
        while (time <= latest && time != bookings.timeOf(leg)) {
            bookings.set(leg, SlotBookings.NONE);
            int cleared = firstWithRoom(revision, option, time);
            time = inService(draft.tail, option, cleared);
            if (time == cleared) {
                bookings.set(leg, time);
            }
        }
        if (time > latest) {
            return false;
        }
        draft.times[position] = time;
        if (revision.waitsForCrews) {
            retimeOnwardCrews(revision, draft, position);
        }
        if (revision.longestHold > 0 && timetable.operates(leg) && time > timetable.departure(leg)) {
            holdConnections(revision, leg, time + option.block());
        }
        return true;
    }

    private int usualTime(Revision.Timing timing, int leg) {
        FlightOption option = state.option(leg);
        if (!timetable.operates(leg) || timetable.departure(leg) <= option.earliest()) {
            return option.earliest();
        }
        if (timing == Revision.Timing.UNCHANGED) {
            return timetable.departure(leg);
        }
        int time = option.earliest();
        if (timing == Revision.Timing.FOR_PASSENGERS || option.isAdded()) {
            for (Party party : state.seating.partiesOn(leg)) {
                time = Math.max(time, timetable.readyFor(party.group(), party.journey(), party.positionOf(leg)));
            }
        }
        return time;
    }

    private int readyTime(RouteDraft draft, int position) {
        FlightOption outbound = state.option(draft.legs[position]);
        if (position == 0) {
            return options.firstReady(draft.tail, outbound);
        }
        FlightOption inbound = state.option(draft.legs[position - 1]);
        return Math.max(draft.times[position - 1] + inbound.block(), inbound.weatherArrival())
                + options.turn(draft.tail, inbound, outbound);
    }

    /** When the crews that are now on a leg could be ready for it, given the times that their legs before it have so far. */
    private int crewReadyTime(RouteDraft draft, int position) {
        int leg = draft.legs[position];
        int ready = 0;
        for (int crew : state.crews.aboard(leg)) {
            CrewLine line = state.crews.lineOf(crew).upTo(leg);
            CrewLine before = line.before();
            if ((!line.rides() || state.crews.lineOf(crew).legAfter(leg) != CrewRoster.NONE)
                    && (!before.hasLegs() || bookings.timeOf(before.leg()) != SlotBookings.NONE)) {
                DutyState arrived = before.hasLegs()
                        ? state.crews.rules.get(crew).after(before.before().state(), drafted(before, draft))
                        : before.state();
                ready = Math.max(
                        ready,
                        state.crews
                                .rules
                                .get(crew)
                                .restedFor(
                                        arrived,
                                        line.last()
                                                .on(
                                                        options.nameOf(draft.tail),
                                                        line.last().departure())));
            }
        }
        return ready;
    }

    /** The last leg of a line at its booked time. It counts as on another aircraft unless the draft holds it. */
    private CrewLeg drafted(CrewLine line, RouteDraft draft) {
        return line.last()
                .on(
                        draft.holds(line.leg()) ? options.nameOf(draft.tail) : Flight.NO_AIRCRAFT,
                        bookings.timeOf(line.leg()));
    }

    /** Adds to the revision the aircraft that the crews of a leg change to, if their legs must or could now leave at another time. */
    private void retimeOnwardCrews(Revision revision, RouteDraft draft, int position) {
        int leg = draft.legs[position];
        if (state.crews.aboard(leg).isEmpty()
                || (draft.times[position] == timetable.departure(leg) && draft.tail == state.tails[leg])) {
            return;
        }
        for (int crew : state.crews.aboard(leg)) {
            int onward = state.crews.lineOf(crew).legAfter(leg);
            if (onward != CrewRoster.NONE
                    && !revision.changes(state.tails[onward])
                    && revision.drafts.size() < MOST_DRAFTS_WITH_CREWS) {
                revision.retime(state.tails[onward], state.positionOf(onward));
            }
        }
    }

    /** The first departure, from this one on, that overlaps no grounding and no check at the flight's origin. */
    private int inService(int tail, FlightOption option, int from) {
        AircraftRules aircraft = options.rulesOf(tail);
        int time = aircraft.clearOfGroundings(from, option.block(), AircraftRules.Repairs.ON_TIME);
        for (AircraftRules.Check check : aircraft.checks()) {
            if (check.overlaps(time, time + option.block())
                    && check.airport().equals(option.flight().origin())) {
                return inService(tail, option, check.to());
            }
        }
        return time;
    }

    private int firstWithRoom(Revision revision, FlightOption option, int from) {
        int time = (int) bookings.ledger.earliest(option.slots(), from);
        if (time == from || revision.evictions == 0) {
            return time;
        }
        int open = (int) option.slots().nextOpen(random.nextBoolean() ? from : random.nextInt(from, time));
        if (open >= time || open > option.latest()) {
            return time;
        }
        revision.evictions--;
        for (int slot : option.slots().usedAt(open)) {
            if (bookings.ledger.isFull(slot)) {
                evictFrom(revision, slot);
            }
        }
        return (int) bookings.ledger.earliest(option.slots(), from);
    }

    private void evictFrom(Revision revision, int slot) {
        List<Integer> holders = bookings.holdersOf(slot);
        if (holders.isEmpty() || revision.drafts.size() >= MOST_DRAFTS) {
            return;
        }
        int leg = holders.get(random.nextInt(holders.size()));
        if (!revision.changes(state.tails[leg])) {
            int position = state.positionOf(leg);
            RouteDraft draft = revision.retime(state.tails[leg], position);
            bookings.set(leg, SlotBookings.NONE);
            if (revision.cancelsEvicted) {
                cancelAround(draft, position);
            }
        }
    }

    private void holdConnections(Revision revision, int leg, int arrival) {
        for (Party party : state.seating.partiesOn(leg)) {
            int next = party.positionOf(leg) + 1;
            if (next < party.journey().length && revision.drafts.size() < MOST_DRAFTS) {
                int onward = Seats.legOf(party.journey()[next]);
                int tail = state.tails[onward];
                int ready = arrival + timetable.connection(party.group(), leg, onward);
                int hold = ready - timetable.departure(onward);
                if (hold > 0
                        && hold <= revision.longestHold
                        && tail != FleetState.NO_TAIL
                        && !revision.changes(tail)
                        && ready <= state.option(onward).latest()) {
                    int position = state.positionOf(onward);
                    revision.retime(tail, position).notBefore[position] = ready;
                }
            }
        }
    }

    /**
     * Cancels the shortest round trip that holds a leg, or failing that all the legs from it on. Returns the position at which
     * timing goes on.
     */
    int cancelAround(RouteDraft draft, int position) {
        for (int length = 1; length <= draft.size; length++) {
            for (int first = Math.min(position, draft.size - length);
                    first >= 0 && first + length > position;
                    first--) {
                if (timetable.origin(draft.legs[first]) == timetable.destination(draft.legs[first + length - 1])
                        && !holdsOtherLock(draft, first, first + length, position)) {
                    return cancel(draft, first, first + length);
                }
            }
        }
        return cancel(draft, position, draft.size);
    }

    private boolean holdsOtherLock(RouteDraft draft, int from, int to, int except) {
        for (int position = from; position < to; position++) {
            if (position != except
                    && state.option(draft.legs[position]).flight().isLocked()) {
                return true;
            }
        }
        return false;
    }

    private int cancel(RouteDraft draft, int from, int to) {
        for (int position = from; position < to; position++) {
            bookings.set(draft.legs[position], SlotBookings.NONE);
        }
        draft.remove(from, to);
        return from;
    }
}
