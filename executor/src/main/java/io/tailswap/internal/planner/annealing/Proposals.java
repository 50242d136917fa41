package io.tailswap.internal.planner.annealing;

import io.tailswap.internal.model.passengers.LegTimetable;
import io.tailswap.internal.model.rules.AircraftRules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws revisions at random, with more of them where passengers are served badly or a rule is broken. */
final class Proposals {

    /** The kinds of revision, each with its share of the draws. */
    private enum Kind {
        /** Two aircraft trade some of their flights. */
        TRADE(22),
        /** An aircraft leaves out some flights. */
        SKIP(7),
        /** Two aircraft leave out opposite flights, and go on with each other's. */
        SKIP_PAIR(2),
        /** A cancelled flight is flown again. */
        REINSTATE(18),
        /** A flight is flown where some passengers need one. */
        SERVE(14),
        /** A flight waits for some passengers. */
        HOLD(5),
        /** A flight leaves sooner or later. */
        RETIME(24),
        /** A few aircraft go back to their scheduled flights. */
        RESTORE(2),
        /** An aircraft ends its day where it is wanted. */
        POSITION(6);

        private final int share;

        Kind(int share) {
            this.share = share;
        }
    }

    private static final List<Kind> DRAWS = Stream.of(Kind.values())
            .flatMap(kind -> Collections.nCopies(kind.share, kind).stream())
            .toList();

    /** While an aircraft breaks a rule, one draw in so many tries to mend that. It grows, since the breach may be unavoidable. */
    private static final int MENDING_ODDS = 2;

    private static final int DRAWS_PER_STEP = 20_000;
    private static final int MOST_EVICTIONS = 4;
    private static final int MOST_RESTORED = 5;

    private static final int HOUR = 60;
    private static final int NONE = RandomPicks.NONE;

    /** The most flights that are looked at to find a cancelled one. */
    private static final int MOST_LOOKS = 150;

    private final FleetState state;
    private final LegTimetable timetable;
    private final UnmetDemand demand;
    private final RuleBreaches breaches;
    private final RandomGenerator random;
    private final int[] allTails;
    private final RandomPicks picks;
    private int drawsWithBreach;

    Proposals(FleetState state, UnmetDemand demand, RuleBreaches breaches, RandomGenerator random) {
        this.state = state;
        this.demand = demand;
        this.breaches = breaches;
        this.random = random;
        timetable = state.timetable;
        allTails = IntStream.range(0, state.routes.length).toArray();
        picks = new RandomPicks(state, demand, random);
    }

    void focusOnChanges() {
        picks.focusOnChanges();
    }

    /** Looks again at which aircraft break a rule. */
    void refresh() {
        picks.noteBreaches(breaches);
    }

    /** Fills an editor's revision. Returns false if the draw came to nothing. */
    boolean draw(RouteEditor editor) {
        chooseTiming(editor.revision);
        if (picks.hasBreachingTail() && random.nextInt(MENDING_ODDS + drawsWithBreach++ / DRAWS_PER_STEP) == 0) {
            editor.revision.evictions = random.nextInt(MOST_EVICTIONS + 1);
            return mend(editor, picks.breachingTail());
        }
        return switch (DRAWS.get(random.nextInt(DRAWS.size()))) {
            case TRADE -> trade(editor, picks.anyLeg());
            case SKIP -> skip(editor, picks.anyLeg());
            case SKIP_PAIR -> skipPair(editor, picks.anyLeg());
            case REINSTATE -> reinstate(editor);
            case SERVE -> !demand.isEmpty() && insert(editor, picks.anyWish(), NONE);
            case HOLD -> !demand.isEmpty() && hold(editor, picks.anyWish());
            case RETIME -> retime(editor, picks.anyLeg());
            case RESTORE -> restore(editor);
            case POSITION -> position(editor, random.nextInt(allTails.length));
        };
    }

    private void chooseTiming(Revision revision) {
        revision.timing = oneIn(5)
                ? Revision.Timing.EARLIEST
                : oneIn(6) ? Revision.Timing.UNCHANGED : Revision.Timing.FOR_PASSENGERS;
        revision.patience = oneIn(3) ? random.nextInt(HOUR, 4 * HOUR) : LegTimetable.NEVER;
        revision.evictions = oneIn(3) ? random.nextInt(1, 3) : 0;
        revision.cancelsEvicted = oneIn(4);
        revision.longestHold = oneIn(2) ? random.nextInt(HOUR) : 0;
        revision.waitsForCrews = state.crews.size() > 0 && !oneIn(3);
    }

    private boolean trade(RouteEditor editor, int leg) {
        if (leg == NONE) {
            return false;
        }
        int tail = state.tails[leg];
        int position = state.positionOf(leg);
        int landed = Math.min(
                state.landingAt(tail, position),
                state.option(leg).isAdded()
                        ? LegTimetable.NEVER
                        : state.option(leg).earliest());
        int time = random.nextInt(
                Math.max(landed, timetable.departure(leg) - 4 * HOUR) - HOUR / 2, timetable.departure(leg) + HOUR);
        int[] candidates = oneIn(8) ? allTails : state.options.tailsLike(tail);
        int other = oneIn(12)
                ? candidates[random.nextInt(candidates.length)]
                : picks.aircraftAt(candidates, timetable.origin(leg), time, tail);
        if (other == NONE || other == tail) {
            return false;
        }
        int stop = state.positionAt(other, time);
        return editor.trade(
                editor.revision.cut(tail, position),
                new RouteEditor.Rest(tail, position),
                editor.revision.cut(other, stop),
                new RouteEditor.Rest(other, stop));
    }

    private boolean skip(RouteEditor editor, int leg) {
        if (leg == NONE) {
            return false;
        }
        int tail = state.tails[leg];
        int position = state.positionOf(leg);
        int resumed = oneIn(3)
                ? position + random.nextInt(1, 4)
                : picks.nextStopAt(tail, position + 1, timetable.origin(leg));
        return resume(editor, editor.revision.cut(tail, position), resumed);
    }

    private boolean skipPair(RouteEditor editor, int leg) {
        if (leg == NONE) {
            return false;
        }
        int tail = state.tails[leg];
        int time = timetable.departure(leg) + random.nextInt(-2 * HOUR, 2 * HOUR);
        int away = timetable.destination(leg);
        int home = timetable.origin(leg);
        int opposite = picks.nearestLeg(away, home, time);
        if (opposite == NONE || state.tails[opposite] == tail) {
            return false;
        }
        int other = state.tails[opposite];
        int position = state.positionOf(leg);
        int stop = state.positionOf(opposite);
        return editor.trade(
                editor.revision.cut(tail, position),
                new RouteEditor.Rest(tail, position + 1),
                editor.revision.cut(other, stop),
                new RouteEditor.Rest(other, stop + 1));
    }

    private boolean reinstate(RouteEditor editor) {
        List<FlightOption> open = state.options.open();
        for (int look = 0; look < MOST_LOOKS; look++) {
            FlightOption option =
                    open.get(look < 2 && !demand.isEmpty() ? picks.bookedLeg() : random.nextInt(open.size()));
            if (state.tails[option.number()] == FleetState.NO_TAIL && option.earliest() <= option.latest()) {
                CrewOffer offer = picks.offerFor(option.number());
                return insert(
                        editor,
                        new RandomPicks.Wish(
                                option.origin(),
                                option.destination(),
                                offer == null ? option.earliest() : editor.revision.accept(offer)),
                        option.number());
            }
        }
        return false;
    }

    /** Has some aircraft fly a cancelled leg, or with {@link #NONE} whatever meets the wish, and then find its way on. */
    private boolean insert(RouteEditor editor, RandomPicks.Wish wish, int leg) {
        int time = wish.time() + (oneIn(2) ? 0 : (int) (random.nextExponential() * (oneIn(3) ? 8 : 2) * HOUR));
        int scheduled = leg == NONE ? NONE : state.option(leg).scheduledTail();
        int[] candidates = scheduled == NONE ? allTails : state.options.tailsLike(scheduled);
        int tail = oneIn(8)
                ? candidates[random.nextInt(candidates.length)]
                : picks.idleAircraftAt(candidates, wish.origin(), time);
        if (tail == NONE) {
            return false;
        }
        int position = state.positionAt(tail, time);
        RouteDraft draft = editor.revision.cut(tail, position);
        if (!editor.reach(draft, wish.origin(), time)) {
            return false;
        }
        if (leg == NONE) {
            return editor.fly(draft, wish.destination(), time) && goOn(editor, draft, position);
        }
        if (!state.options.mayFly(tail, state.option(leg)) || editor.revision.newLegs.contains(leg)) {
            return false;
        }
        editor.addNew(draft, leg, oneIn(2) ? RouteDraft.ANY_TIME : time);
        return goOn(editor, draft, position);
    }

    /** Ends a draft that has left its route: it goes back to that, or trades with an aircraft that it meets. */
    private boolean goOn(RouteEditor editor, RouteDraft draft, int position) {
        int airport = editor.airportOf(draft);
        int skipped = Math.min(state.routes[draft.tail].length, oneIn(2) ? position : position + random.nextInt(1, 3));
        if (oneIn(4)) {
            int time = editor.freeFrom(draft) + random.nextInt(-2 * HOUR, HOUR);
            int other = picks.aircraftAt(state.options.tailsLike(draft.tail), airport, time, draft.tail);
            if (other != NONE) {
                int stop = state.positionAt(other, time);
                return editor.trade(
                        draft,
                        new RouteEditor.Rest(draft.tail, skipped),
                        editor.revision.cut(other, stop),
                        new RouteEditor.Rest(other, stop));
            }
        }
        return resume(
                editor,
                draft,
                oneIn(3) ? Math.min(skipped + 2, picks.nextStopAt(draft.tail, position, airport)) : skipped);
    }

    /** Ends a draft with its own route from a position on. If nothing is left of that, it may still go to where that ends. */
    private boolean resume(RouteEditor editor, RouteDraft draft, int position) {
        int length = state.routes[draft.tail].length;
        if (position < length) {
            return editor.append(draft, new RouteEditor.Rest(draft.tail, position));
        }
        return oneIn(3) || editor.reach(draft, state.airportAt(draft.tail, length), editor.freeFrom(draft) + 3 * HOUR);
    }

    private boolean hold(RouteEditor editor, RandomPicks.Wish wish) {
        int leg = picks.nearestLeg(wish.origin(), wish.destination(), wish.time() - random.nextInt(2 * HOUR));
        return leg != NONE && timetable.departure(leg) < wish.time() && askFor(editor, leg, wish.time());
    }

    private boolean retime(RouteEditor editor, int leg) {
        if (leg == NONE) {
            return false;
        }
        CrewOffer offer = picks.offerFor(leg);
        if (offer != null) {
            return askFor(editor, leg, editor.revision.accept(offer));
        }
        int departure = timetable.departure(leg);
        int earliest = state.option(leg).earliest();
        if (departure == earliest || oneIn(5)) {
            return askFor(editor, leg, departure + 1 + (int) (random.nextExponential() * HOUR));
        }
        if (oneIn(3)) {
            return askFor(editor, leg, Math.max(earliest, departure - 1 - (int) (random.nextExponential() * HOUR)));
        }
        editor.revision.retime(state.tails[leg], Math.max(0, state.positionOf(leg) - random.nextInt(3)));
        return true;
    }

    private boolean askFor(RouteEditor editor, int leg, int time) {
        int position = state.positionOf(leg);
        editor.revision.retime(state.tails[leg], position).notBefore[position] = time;
        editor.revision.offeredLeg = leg;
        return time <= state.option(leg).latest();
    }

    private boolean restore(RouteEditor editor) {
        List<Integer> tails = new ArrayList<>(random.ints(random.nextInt(1, 3), 0, allTails.length)
                .distinct()
                .boxed()
                .toList());
        for (int next = 0; next < tails.size() && tails.size() <= MOST_RESTORED; next++) {
            int tail = tails.get(next);
            IntStream.concat(
                            state.options.scheduledFor(tail).stream().mapToInt(option -> state.tails[option.number()]),
                            IntStream.of(state.routes[tail])
                                    .map(leg -> state.option(leg).scheduledTail()))
                    .filter(other -> other != FleetState.NO_TAIL && !tails.contains(other))
                    .forEachOrdered(tails::add);
        }
        return tails.size() <= MOST_RESTORED
                && tails.stream().allMatch(tail -> editor.appendScheduled(editor.revision.cut(tail, 0)));
    }

    private boolean mend(RouteEditor editor, int tail) {
        List<AircraftRules.Check> checks = state.options.rulesOf(tail).checks();
        return (checks.isEmpty() || oneIn(4))
                ? position(editor, tail)
                : attend(editor, tail, checks.get(random.nextInt(checks.size())));
    }

    private boolean position(RouteEditor editor, int tail) {
        int airport = state.options
                .schedule()
                .rules()
                .endPositions()
                .requiredAirport(tail)
                .orElseGet(() -> airportWanting(tail));
        RouteDraft draft = editor.revision.cut(tail, Math.max(0, state.routes[tail].length - random.nextInt(4)));
        return airport != NONE && arrive(editor, draft, airport, editor.freeFrom(draft) + random.nextInt(8 * HOUR));
    }

    /** Takes an aircraft to an airport by some time, directly or by way of one or two others. */
    private boolean arrive(RouteEditor editor, RouteDraft draft, int airport, int time) {
        for (int hops = oneIn(2) ? 0 : oneIn(4) ? 2 : 1; hops > 0; hops--) {
            if (!editor.hop(draft)) {
                return false;
            }
        }
        return editor.reach(draft, airport, time);
    }

    private boolean attend(RouteEditor editor, int tail, AircraftRules.Check check) {
        RouteDraft draft = editor.revision.cut(tail, random.nextInt(state.positionAt(tail, check.from()) + 1));
        if (!arrive(editor, draft, state.options.schedule().airportNumber(check.airport()), check.from())) {
            return false;
        }
        int before = draft.size;
        boolean done = resume(editor, draft, state.positionAt(tail, check.to()) + random.nextInt(3));
        if (draft.size > before) {
            draft.notBefore[before] = Math.max(draft.notBefore[before], check.to());
        }
        return done;
    }

    private int airportWanting(int tail) {
        int airports = state.options.airports();
        int first = random.nextInt(airports);
        return IntStream.range(first, first + airports)
                .map(airport -> airport % airports)
                .filter(airport -> breaches.positions.wants(tail, airport))
                .findFirst()
                .orElse(NONE);
    }

    private boolean oneIn(int draws) {
        return random.nextInt(draws) == 0;
    }
}
