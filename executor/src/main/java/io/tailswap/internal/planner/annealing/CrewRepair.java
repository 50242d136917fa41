package io.tailswap.internal.planner.annealing;

import io.tailswap.internal.model.rules.CrewLeg;
import io.tailswap.internal.model.scenario.Crews;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds crews for the legs of a revision. It takes a few crews off their legs and gives each a new line in turn, which
 * covers trading duties, calling a reserve and riding as passengers.
 *
 * <p>A leg without a crew has a price. A search raises that until no such leg is worth it.
 */
final class CrewRepair {
    /** A price that no saving outweighs. */
    static final double PROHIBITIVE = 1e11;

    /** How many other crews are asked to help, in one repair. */
    private static final int MOST_HELPERS = 4;

    /** How many crews are looked at to find one that could. */
    private static final int MOST_LOOKS = 200;

    /** A line is sought through at most this many legs beside the crew's own. */
    private static final int MOST_LEGS = 16;

    /** The prize of a leg is at most this multiple of the remedies' prices, so that sums stay exact. */
    private static final double MOST_PRIZE = 20;

    private static final double ROUNDING = 1e-6;

    private final FleetState state;
    private final CrewRoster roster;
    private final CrewLineSearch search;
    private final RandomGenerator random;
    private final int[] reserves;
    private final double dearestRemedy;

    /** The legs that have lost their crew, or never had one, and that the present repair works on. */
    private final BitSet freed = new BitSet();

    /** The crews that the present repair has taken off their legs, and that have yet to choose. */
    private final BitSet released = new BitSet();

    private double price = PROHIBITIVE;
    private double costBefore;
    private double faultsBefore;

    CrewRepair(FleetState state, RandomGenerator random) {
        this.state = state;
        this.random = random;
        roster = state.crews;
        search = new CrewLineSearch(state, roster);
        reserves = IntStream.range(0, roster.size())
                .filter(crew -> roster.ownLegsOf(crew).length == 0)
                .toArray();
        Crews.Prices prices = state.options.schedule().scenario().crews().prices();
        dearestRemedy = 1 + prices.change() + prices.reserve() + prices.deadhead() + prices.away();
    }

    /** Sets what a leg without a crew counts for. */
    void setPrice(double ofUncrewedLeg) {
        price = ofUncrewedLeg;
    }

    /** Gives each crew its tasks in a plan, or as many of them as are legal. */
    void begin(List<List<CrewLine.Task>> tasks) {
        List<Integer> broken = new ArrayList<>();
        for (int crew = 0; crew < roster.size(); crew++) {
            CrewLine line = roster.retimed(crew, tasks.get(crew));
            if (line == null) {
                broken.add(crew);
            } else {
                roster.set(crew, line);
            }
        }
        for (int crew : broken) {
            beginRepair();
            release(crew);
            rebuild(crew, CrewRoster.NONE);
        }
        roster.commit();
    }

    /** The most that some changes, which have not been made yet, are likely to save on crews. */
    double hopeOf(List<LegChange> changes, @Nullable CrewOffer offer) {
        double hope = 0;
        for (int crew : crewsOf(changes, offer)) {
            hope += roster.lineOf(crew).cost() + price * roster.faultsOf(crew);
        }
        for (LegChange change : changes) {
            hope += roster.lacksCrew(change.leg()) && roster.ownerOf(change.leg()) == CrewRoster.NONE ? price : 0;
        }
        return hope;
    }

    /** Follows changes that the timetable has already. Keeps them if they add less than a sum to the crews' cost, and returns whether it did. */
    boolean follow(List<LegChange> changes, @Nullable CrewOffer offer, double allowance) {
        if (roster.size() == 0) {
            return true;
        }
        beginRepair();
        List<Integer> troubled = new ArrayList<>();
        List<Integer> crews = crewsOf(changes, offer);
        changes.forEach(change -> setTail(change.leg(), change.tail()));
        for (int crew : crews) {
            CrewLine line = roster.retimed(crew, roster.lineOf(crew).tasks());
            if (line != null) {
                roster.set(crew, line);
            }
            if (line == null
                    || offer != null
                    || line.cost() > 0
                    || roster.faultsOf(crew) > 0
                    || roster.hasGivenAway(crew)) {
                release(crew);
                troubled.add(crew);
            }
        }
        changes.forEach(change -> freed.set(change.leg()));
        if (offer != null) {
            troubled.remove(Integer.valueOf(offer.crew()));
            rebuild(offer.crew(), offer.leg());
        }
        if (repair(troubled, allowance)) {
            return true;
        }
        changes.forEach(change -> setTail(change.leg(), change.tailBefore()));
        return false;
    }

    /** Looks for better lines for a few crews, with no change to any flight. Keeps them if they add less than a sum to the cost. */
    void improve(double allowance) {
        int first = roster.troubledCrew(random);
        if (first == CrewRoster.NONE) {
            return;
        }
        beginRepair();
        List<Integer> crews = new ArrayList<>(List.of(first));
        for (int next = 0; next < crews.size() && crews.size() <= MOST_HELPERS; next++) {
            int crew = crews.get(next);
            IntStream.concat(
                            IntStream.of(roster.ownLegsOf(crew)).map(roster::flierOf),
                            roster.lineOf(crew).tasks().stream()
                                    .mapToInt(task ->
                                            task.rides() ? roster.flierOf(task.leg()) : roster.ownerOf(task.leg())))
                    .distinct()
                    .filter(other -> other != CrewRoster.NONE && !crews.contains(other) && !oneIn(4))
                    .forEachOrdered(crews::add);
        }
        crews.forEach(this::release);
        int[] legs = freedLegs();
        int helper = legs.length == 0 || oneIn(2) ? CrewRoster.NONE : helperFor(legs[random.nextInt(legs.length)]);
        if (helper != CrewRoster.NONE && !crews.contains(helper)) {
            // It takes the place of one of the others, which then gets only what is left.
            release(helper);
            rebuild(helper, legs[random.nextInt(legs.length)]);
        }
        repair(crews, allowance);
    }

    /** Tries to find a crew for a leg that has none, at any cost. */
    void cover(int leg) {
        beginRepair();
        freed.set(leg);
        List<Integer> crews = new ArrayList<>();
        if (roster.ownerOf(leg) != CrewRoster.NONE) {
            crews.add(roster.ownerOf(leg));
        }
        crews.forEach(this::release);
        repair(crews, 0);
    }

    private void beginRepair() {
        costBefore = roster.cost();
        faultsBefore = roster.faults();
        released.clear();
        freed.clear();
    }

    /** What the repair has added so far. */
    private double added() {
        return roster.cost() - costBefore + price * (roster.faults() - faultsBefore);
    }

    /** Gives new lines to crews that have been released, and asks others for what they cannot fly. */
    private boolean repair(List<Integer> crews, double allowance) {
        rebuildAll(crews);
        for (int attempt = 0; attempt < MOST_HELPERS; attempt++) {
            int[] legs = freedLegs();
            if (legs.length == 0) {
                break;
            }
            askForHelp(legs[oneIn(3) ? random.nextInt(legs.length) : 0], crews);
        }
        boolean isKept = added() < allowance;
        if (isKept) {
            roster.commit();
        } else {
            roster.undoTo(0);
        }
        return isKept;
    }

    private void askForHelp(int leg, List<Integer> crews) {
        int helper = helperFor(leg);
        if (helper == CrewRoster.NONE) {
            return;
        }
        int mark = roster.mark();
        double before = added();
        List<Integer> others = new ArrayList<>(crews);
        others.remove(Integer.valueOf(helper));
        if (oneIn(2)) {
            others.forEach(this::release);
        }
        release(helper);
        rebuild(helper, leg);
        if (!roster.lacksCrew(leg)) {
            rebuildAll(others);
        }
        if (roster.lacksCrew(leg) || added() > before + ROUNDING + (oneIn(3) ? dearestRemedy : 0)) {
            roster.undoTo(mark);
            released.clear();
        } else if (!crews.contains(helper)) {
            crews.add(helper);
        }
    }

    private void rebuildAll(List<Integer> crews) {
        int first = crews.isEmpty() ? 0 : random.nextInt(crews.size());
        for (int i = 0; i < crews.size(); i++) {
            int crew = crews.get((first + i) % crews.size());
            release(crew);
            rebuild(crew, CrewRoster.NONE);
        }
    }

    /**
     * Gives a crew that has no legs the best line through the freed legs and its own. Most often it takes no leg of another
     * crew that has yet to choose.
     *
     * @param wanted a leg that it should take if it can, or {@link CrewRoster#NONE}
     */
    private void rebuild(int crew, int wanted) {
        released.clear(crew);
        double prize = Math.min(price, MOST_PRIZE * dearestRemedy);
        boolean isModest = wanted == CrewRoster.NONE && !oneIn(4);

        int[] legs = nearest(
                freed.stream()
                        .filter(leg -> roster.lacksCrew(leg)
                                && (!isModest || roster.ownerOf(leg) == crew || !isOwnerIdle(leg))),
                crew,
                wanted);
        boolean isChoosy = oneIn(8);
        roster.set(
                crew,
                search.best(
                        crew,
                        oneIn(4) ? anyRunOf(legs, wanted) : legs,
                        leg -> leg == wanted
                                ? MOST_LEGS * prize
                                : isChoosy ? random.nextDouble() * Math.min(prize, dearestRemedy) : prize,
                        prize));
    }

    /** The legs before or after a random one, and the wanted one. It leaves the others to the crews that choose later. */
    private int[] anyRunOf(int[] legs, int wanted) {
        int cut = random.nextInt(legs.length + 1);
        boolean takesLater = random.nextBoolean();
        return IntStream.range(0, legs.length)
                .filter(i -> legs[i] == wanted || (i >= cut) == takesLater)
                .map(i -> legs[i])
                .toArray();
    }

    private boolean isOwnerIdle(int leg) {
        int owner = roster.ownerOf(leg);
        return owner != CrewRoster.NONE && released.get(owner);
    }

    /** In order of departure. Of too many, it keeps the crew's own, the wanted one, and others at random. */
    private int[] nearest(IntStream candidates, int crew, int wanted) {
        int[] legs = candidates.toArray();
        return IntStream.of(legs)
                .filter(leg -> legs.length <= MOST_LEGS
                        || leg == wanted
                        || roster.ownerOf(leg) == crew
                        || random.nextInt(legs.length) < MOST_LEGS)
                .mapToLong(leg -> (long) state.timetable.departure(leg) << Integer.SIZE | leg)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
    }

    /** Those that still have no crew, in order of departure. */
    private int[] freedLegs() {
        return nearest(freed.stream().filter(roster::lacksCrew), CrewRoster.NONE, CrewRoster.NONE);
    }

    private void release(int crew) {
        for (CrewLine part = roster.lineOf(crew); part.hasLegs(); part = part.before()) {
            freed.set(part.leg());
        }
        IntStream.of(roster.ownLegsOf(crew)).forEach(freed::set);
        roster.release(crew);
        released.set(crew);
    }

    /** A crew that might fly a leg: most often one that is at its origin in time, and within its duty. It may be {@link CrewRoster#NONE}. */
    private int helperFor(int leg) {
        CrewLeg wanted = roster.legOf(leg, false);
        boolean asksReserve = reserves.length > 0 && oneIn(3);
        boolean mayRide = oneIn(3);
        int count = asksReserve ? reserves.length : roster.size();
        int first = random.nextInt(count);
        for (int look = 0; look < Math.min(count, MOST_LOOKS); look++) {
            int crew = asksReserve ? reserves[(first + look) % count] : random.nextInt(count);
            CrewLine line = roster.lineOf(crew);
            while (line.hasLegs() && line.state().landed() > wanted.departure()) {
                line = line.before();
            }
            boolean couldCome = line.state().airport() == wanted.origin()
                    ? line.then(leg, wanted) != null
                    : mayRide
                            && line.state().landed() < wanted.departure()
                            && !state.options
                                    .openBetween(line.state().airport(), wanted.origin())
                                    .isEmpty();
            if (couldCome
                    && !roster.rules.get(crew).isReleased()
                    && roster.rules.get(crew).isFitFor(wanted)) {
                return crew;
            }
        }
        return asksReserve ? reserves[first] : CrewRoster.NONE;
    }

    /** Those that are on the changed legs, or that the schedule has fly them, and any that is offered. */
    private List<Integer> crewsOf(List<LegChange> changes, @Nullable CrewOffer offer) {
        List<Integer> crews = new ArrayList<>(offer == null ? List.of() : List.of(offer.crew()));
        for (LegChange change : changes) {
            roster.aboard(change.leg()).forEach(crew -> addOnce(crew, crews));
            addOnce(roster.ownerOf(change.leg()), crews);
        }
        return crews;
    }

    private static void addOnce(int crew, List<Integer> crews) {
        if (crew != CrewRoster.NONE && !crews.contains(crew)) {
            crews.add(crew);
        }
    }

    private void setTail(int leg, int tail) {
        state.tails[leg] = tail;
        roster.refresh(leg);
    }

    private boolean oneIn(int draws) {
        return random.nextInt(draws) == 0;
    }
}
