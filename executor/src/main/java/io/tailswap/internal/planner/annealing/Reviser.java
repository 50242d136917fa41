package io.tailswap.internal.planner.annealing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Tries revisions on a state, at their true cost. One that breaks fewer rules is always kept, and one that breaks more never. */
final class Reviser {

    private static final double ROUNDING = 1e-7;

    /** A twin counts as this part of a broken rule, so that it is kept only where nothing else mends one. */
    private static final double TWIN = 0.5;

    /** What mending a rule is worth against crews. It outweighs every remedy, but not a leg without a crew once that is prohibited. */
    private static final double WORTH_OF_MENDING = CrewRepair.PROHIBITIVE / 100;

    /** How often a crew is sought for a leg before that is cancelled. */
    private static final int SEARCHES_FOR_A_CREW = 10;

    final RuleBreaches breaches;

    private final FleetState state;
    private final SlotBookings bookings;
    private final RouteTimer timer;
    private final TwinFlights twins;
    private final PassengerRepair passengers;
    private final CrewRepair crews;

    /** By leg, the number of the last listing of drafts that held it. */
    private final long[] listings;

    private long listing;
    private int exchanges;

    Reviser(FleetState state, PassengerRepair passengers, CrewRepair crews, int maxExchanges, RandomGenerator random) {
        this.state = state;
        this.passengers = passengers;
        this.crews = crews;
        bookings = new SlotBookings(state);
        timer = new RouteTimer(state, bookings, random);
        breaches = new RuleBreaches(state, maxExchanges);
        twins = new TwinFlights(state);
        listings = new long[state.tails.length];
        exchanges = (int) state.options.open().stream()
                .filter(option -> option.isExchangedTo(state.tails[option.number()]))
                .count();
    }

    /**
     * Times every route again, whatever that costs, so that it keeps the rules about times and slots. In an overfull slot the
     * aircraft that is timed first gives way, so small ones come first. Locked flights keep their places until all others are timed.
     *
     * @param patience a flight that would get more minutes of new delay than this is cancelled
     */
    void mendTimes(int patience) {
        List<FlightOption> locked = state.options.open().stream()
                .filter(option -> option.flight().isLocked() && state.tails[option.number()] != FleetState.NO_TAIL)
                .toList();
        locked.forEach(option ->
                bookings.set(option.number(), Math.max(option.earliest(), state.timetable.departure(option.number()))));
        bookings.commit();
        IntStream.range(0, state.routes.length)
                .boxed()
                .sorted(Comparator.comparingInt(state.options::seatCount))
                .forEach(tail ->
                        mend(tail, patience, leg -> !state.option(leg).flight().isLocked()));
        locked.stream()
                .mapToInt(option -> state.tails[option.number()])
                .filter(tail -> tail != FleetState.NO_TAIL)
                .distinct()
                .forEach(tail -> mend(tail, patience, leg -> true));
    }

    private void mend(int tail, int patience, IntPredicate givesUpSlots) {
        Revision revision = new Revision(state);
        revision.patience = patience;
        revision.retime(tail, 0);
        IntStream.of(state.routes[tail]).filter(givesUpSlots).forEach(leg -> bookings.set(leg, SlotBookings.NONE));
        impose(revision);
    }

    /** Finds a crew for every leg that has none, or else cancels its round trip. It goes in order of time, since that may strand other crews. */
    void mendCrews() {
        for (int[] legs = state.crews.uncrewed(); legs.length > 0; legs = state.crews.uncrewed()) {
            int leg = IntStream.of(legs)
                    .boxed()
                    .min(Comparator.comparingInt(state.timetable::departure))
                    .orElseThrow();
            for (int search = 0; search < SEARCHES_FOR_A_CREW && state.crews.lacksCrew(leg); search++) {
                crews.cover(leg);
            }
            if (state.crews.lacksCrew(leg)) {
                Revision revision = new Revision(state);
                int position = state.positionOf(leg);
                timer.cancelAround(revision.retime(state.tails[leg], position), position);
                impose(revision);
            }
        }
    }

    /** Times a revision of one aircraft and keeps it, whatever it costs or breaks. */
    private void impose(Revision revision) {
        timer.time(revision);
        List<LegChange> changes = changesOf(revision);
        breaches.movePosition(revision.drafts.get(0), false);
        passengers.follow(
                changes,
                Double.POSITIVE_INFINITY,
                added -> crews.follow(changes, revision.crewOffer, Double.POSITIVE_INFINITY));
        commit(revision, changes);
    }

    /**
     * Keeps a revision if it adds less than a sum to the cost. Returns whether it did.
     *
     * @param exchangePrice what each exchange counts for, beside the cost
     */
    boolean attempt(Revision revision, double allowance, double exchangePrice) {
        forEachDropped(revision, leg -> bookings.set(leg, SlotBookings.NONE));
        timer.time(revision);
        List<LegChange> changes = changesOf(revision);
        if (changes.isEmpty()) {
            discard(revision);
            return false;
        }
        double positionCost = -breaches.positions.cost();
        double broken = -breaches.ofPositions();
        for (RouteDraft draft : revision.drafts) {
            breaches.movePosition(draft, false);
            broken += breaches.of(draft) - breaches.ofTail(draft.tail);
        }
        int exchanged = exchangesAddedBy(changes);
        broken += breaches.ofPositions()
                + breaches.ofExchanges(exchanges + exchanged)
                - breaches.ofExchanges(exchanges)
                + locksBrokenBy(changes)
                + TWIN * twins.addedBy(changes);
        positionCost += breaches.positions.cost();
        boolean mends = broken < -ROUNDING;
        double left = mends ? WORTH_OF_MENDING : allowance - positionCost - costOf(changes) - exchangePrice * exchanged;
        if (broken < ROUNDING
                && passengers.follow(
                        changes,
                        mends ? Double.POSITIVE_INFINITY : left + crews.hopeOf(changes, revision.crewOffer),
                        added -> crews.follow(changes, revision.crewOffer, left - added))) {
            commit(revision, changes);
            return true;
        }
        revision.drafts.forEach(draft -> breaches.movePosition(draft, true));
        discard(revision);
        return false;
    }

    /** Whether the present routes break no rule, and have no twin. */
    boolean keepsAircraftRules() {
        return breaches.ofPositions() == 0
                && breaches.ofExchanges(exchanges) == 0
                && !hasTwins()
                && IntStream.range(0, state.routes.length).allMatch(tail -> breaches.ofTail(tail) == 0)
                && state.options.open().stream()
                        .allMatch(option -> state.options.locksBroken(
                                        option,
                                        state.tails[option.number()],
                                        state.timetable.departure(option.number()))
                                == 0);
    }

    int exchanges() {
        return exchanges;
    }

    boolean hasTwins() {
        return twins.exist();
    }

    /** Forgets a revision that is not kept. */
    void discard(Revision revision) {
        bookings.undo();
        freeUnusedLegs(revision);
    }

    private void commit(Revision revision, List<LegChange> changes) {
        bookings.commit();

        state.seating.commit();
        twins.commit(changes);
        exchanges += exchangesAddedBy(changes);
        for (RouteDraft draft : revision.drafts) {
            breaches.commit(draft);
            state.routes[draft.tail] = Arrays.copyOf(draft.legs, draft.size);
        }
        for (LegChange change : changes) {
            state.tails[change.leg()] = change.tail();
            if (change.tail() == FleetState.NO_TAIL
                    && state.option(change.leg()).isAdded()) {
                state.freeLeg(change.leg());
            }
        }
        freeUnusedLegs(revision);
    }

    private void freeUnusedLegs(Revision revision) {
        for (int leg : revision.newLegs) {
            if (state.tails[leg] == FleetState.NO_TAIL && state.option(leg).isAdded()) {
                state.freeLeg(leg);
            }
        }
    }

    private List<LegChange> changesOf(Revision revision) {
        List<LegChange> changes = new ArrayList<>();
        for (RouteDraft draft : revision.drafts) {
            for (int i = draft.kept; i < draft.size; i++) {
                int leg = draft.legs[i];
                int before = state.timetable.departure(leg);
                if (state.tails[leg] != draft.tail || before != draft.times[i]) {
                    changes.add(new LegChange(
                            leg,
                            state.tails[leg],
                            before,
                            draft.tail,
                            draft.times[i],
                            state.tails[leg] == FleetState.NO_TAIL || leg == revision.offeredLeg));
                }
            }
        }
        forEachDropped(
                revision,
                leg -> changes.add(new LegChange(
                        leg, state.tails[leg], state.timetable.departure(leg), FleetState.NO_TAIL, 0, false)));
        return changes;
    }

    /** Visits the legs that the revised aircraft fly now, and that no draft holds. */
    private void forEachDropped(Revision revision, IntConsumer action) {
        listing++;
        for (RouteDraft draft : revision.drafts) {
            for (int i = draft.kept; i < draft.size; i++) {
                listings[draft.legs[i]] = listing;
            }
        }
        for (RouteDraft draft : revision.drafts) {
            int[] route = state.routes[draft.tail];
            for (int i = draft.kept; i < route.length; i++) {
                if (listings[route[i]] != listing) {
                    action.accept(route[i]);
                }
            }
        }
    }

    private double costOf(List<LegChange> changes) {
        double cost = 0;
        for (LegChange change : changes) {
            FlightOption option = state.option(change.leg());
            cost += state.options.costOf(option, change.tail(), change.time())
                    - state.options.costOf(option, change.tailBefore(), change.timeBefore());
        }
        return cost;
    }

    private int exchangesAddedBy(List<LegChange> changes) {
        int added = 0;
        for (LegChange change : changes) {
            FlightOption option = state.option(change.leg());
            added +=
                    (option.isExchangedTo(change.tail()) ? 1 : 0) - (option.isExchangedTo(change.tailBefore()) ? 1 : 0);
        }
        return added;
    }

    private int locksBrokenBy(List<LegChange> changes) {
        int broken = 0;
        for (LegChange change : changes) {
            FlightOption option = state.option(change.leg());
            broken += state.options.locksBroken(option, change.tail(), change.time())
                    - state.options.locksBroken(option, change.tailBefore(), change.timeBefore());
        }
        return broken;
    }
}
