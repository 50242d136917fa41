package io.tailswap.internal.planner.annealing;

import io.tailswap.internal.model.passengers.LegTimetable;
import io.tailswap.internal.model.passengers.Party;
import io.tailswap.internal.model.passengers.Seating;
import io.tailswap.internal.model.rules.PassengerGroup;
import io.tailswap.internal.model.rules.PassengerRules;
import io.tailswap.internal.model.rules.Seats;
import io.tailswap.internal.model.scenario.Cabin;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;

/** Changes the timetable, and moves the passengers who must move or who gain by it. Most revisions are bad, so it
 * gives up as soon as an estimate says so. It keeps a revision only at its true cost. */
final class PassengerRepair {

    /** Passengers look for another journey once their own costs this many minutes of delay more than it did. */
    private static final int TOLERATED_DELAY = 40;

    /** An offer of seats ends after this many groups have gained nothing by it. */
    private static final int MOST_REFUSALS = 3;

    /** The share of an expected loss that counts when a revision is judged before its passengers have been moved. */
    private static final double TRUST = 0.7;

    /** The same where a new leg may take the passengers of a cancelled one. */
    private static final double TRUST_WITH_REPLACEMENT = 0.2;

    /** The share of an estimated gain that counts then. */
    private static final double HOPE = 0.5;

    private static final Comparator<Party> DEAREST_FIRST =
            Comparator.comparingDouble(party -> -party.group().prices().givenUp());

    private final FleetState state;
    private final Seating seating;
    private final LegTimetable timetable;
    private final PassengerRules rules;
    private final SeatAuction auction;
    private final UnmetDemand demand;
    private final DeniedBoardings denials;

    /** By leg, the last revision in which its passengers' loss was estimated. */
    private final long[] countedAt;

    private long revision;

    /** Seats that some groups may want, and the most that those could gain. */
    private record Offer(List<UnmetDemand.Prospect> prospects, double gain) {}

    PassengerRepair(FleetState state, SeatAuction auction, UnmetDemand demand) {
        this.state = state;
        this.auction = auction;
        this.demand = demand;
        seating = state.seating;
        timetable = state.timetable;
        rules = timetable.rules();
        denials = new DeniedBoardings(seating);
        countedAt = new long[timetable.legs()];
    }

    /** Makes the changes if they add less than a sum to the passengers' cost. Returns whether it did.
     *
     * @param accepts has the last word. It is given what they add, once the timetable has them.
     */
    boolean follow(List<LegChange> changes, double allowance, DoublePredicate accepts) {
        double before = seating.cost();
        revision++;
        denials.beginRevision(changes);
        List<LegChange> offered = new ArrayList<>();
        List<LegChange> disturbing = new ArrayList<>();
        for (LegChange change : changes) {
            if (change.isOffered() || relievesFullCabin(change)) {
                offered.add(change);
            }
            if (!change.keepsTime() || !holdsEveryone(change)) {
                disturbing.add(change);
            }
        }
        changes.forEach(change -> set(change.leg(), change.tail(), change.time()));
        double ceiling = before + allowance + denials.mostCredit();
        double trust = replaces(changes) ? TRUST_WITH_REPLACEMENT : TRUST;
        List<Offer> offers = new ArrayList<>();
        offers.add(bookedSeatsIn(changes));
        offered.forEach(change -> offers.add(seatsOn(change.leg())));
        double hope = 0;
        for (Offer offer : offers) {
            hope += offer.gain();
        }
        if (expectedLoss(disturbing, trust) < ceiling - before + HOPE * hope) {
            List<Party> lifted = new ArrayList<>();
            disturbing.forEach(change -> lift(change.leg(), lifted));
            if (reseat(putBack(lifted), ceiling + HOPE * hope, trust)
                    && takeAll(offers, ceiling, hope)
                    && seating.cost() + denials.correction() < before + allowance
                    && accepts.test(seating.cost() + denials.correction() - before)) {
                return true;
            }
            seating.undoTo(0);
        }
        changes.forEach(change -> set(change.leg(), change.tailBefore(), change.timeBefore()));
        return false;
    }

    /** What the changed legs are expected to cost those who are on them. It changes nothing, and so is quick. */
    private double expectedLoss(List<LegChange> changes, double trust) {
        double loss = 0;
        for (LegChange change : changes) {
            int excess = 0;
            for (int cabin = 0; cabin < Seats.CABINS; cabin++) {
                excess -= seating.room(Seats.of(change.leg(), cabin));
            }
            double leastLoss = Double.POSITIVE_INFINITY;
            for (Party party : seating.partiesOn(change.leg())) {
                double moved = trust * auction.fallbackOf(party.group());
                leastLoss = Math.min(leastLoss, Math.max(0, moved - party.cost()));
                if (!change.keepsTime() && !isCounted(party)) {
                    double kept = change.tail() == FleetState.NO_TAIL
                            ? Double.POSITIVE_INFINITY
                            : timetable.costOf(party.group(), party.journey());
                    loss += party.passengers() * (Math.min(kept, Math.max(moved, trust * party.cost())) - party.cost());
                }
            }
            if (change.keepsTime()) {
                loss += excess > 0 ? excess * leastLoss : 0;
            } else {
                countedAt[change.leg()] = revision;
            }
        }
        return loss;
    }

    private boolean isCounted(Party party) {
        for (int seat : party.journey()) {
            if (countedAt[Seats.legOf(seat)] == revision) {
                return true;
            }
        }
        return false;
    }

    /** Whether a new leg has the route of one that is cancelled. */
    private boolean replaces(List<LegChange> changes) {
        for (LegChange added : changes) {
            for (int i = changes.size() - 1;
                    added.tailBefore() == FleetState.NO_TAIL
                            && i >= 0
                            && changes.get(i).tail() == FleetState.NO_TAIL;
                    i--) {
                int cancelled = changes.get(i).leg();
                if (timetable.origin(cancelled) == timetable.origin(added.leg())
                        && timetable.destination(cancelled) == timetable.destination(added.leg())) {
                    return true;
                }
            }
        }
        return false;
    }

    private double expectedCostOf(Party party) {
        return party.passengers()
                * Math.min(auction.fallbackOf(party.group()), timetable.costOf(party.group(), party.journey()));
    }

    /** Returns false once the cost is expected to reach a ceiling. */
    private boolean reseat(List<Party> stranded, double ceiling, double trust) {
        double[] expected = new double[stranded.size() + 1];
        for (int i = stranded.size() - 1; i >= 0; i--) {
            expected[i] = expected[i + 1] + trust * expectedCostOf(stranded.get(i));
        }
        for (int i = 0; i < stranded.size(); i++) {
            Party party = stranded.get(i);
            if (seating.cost() + expected[i] >= ceiling
                    || !auction.reseat(party.group(), party.passengers(), ceiling - expected[i + 1])) {
                return false;
            }
        }
        return true;
    }

    private boolean takeAll(List<Offer> offers, double ceiling, double totalGain) {
        double hope = totalGain;
        for (Offer offer : offers) {
            hope -= offer.gain();
            if (!take(offer, ceiling + hope)) {
                return false;
            }
        }
        return seating.cost() < ceiling;
    }

    /** Returns false once the rest of the offer cannot bring the cost below a ceiling. */
    private boolean take(Offer offer, double ceiling) {
        double hope = offer.gain();
        int refusals = 0;
        for (UnmetDemand.Prospect prospect : offer.prospects()) {
            if (seating.cost() - hope >= ceiling) {
                return false;
            }
            refusals += auction.improveInEmptySeats(prospect.group()) ? 0 : 1;
            hope = Math.max(0, hope - prospect.gain() * prospect.passengers());
            if (refusals == MOST_REFUSALS) {
                break;
            }
        }
        return true;
    }

    private void set(int leg, int tail, int time) {
        if (tail == FleetState.NO_TAIL) {
            timetable.cancel(leg);
        } else {
            FlightOption option = state.option(leg);
            timetable.operate(leg, time, time + option.block(), state.options.seatsOn(tail, option, time));
        }
    }

    private boolean holdsEveryone(LegChange change) {
        int[] seats = state.options.seatsOn(change.tail(), state.option(change.leg()), change.time());
        for (int cabin = 0; cabin < Seats.CABINS; cabin++) {
            if (seating.load(Seats.of(change.leg(), cabin)) > seats[cabin]) {
                return false;
            }
        }
        return true;
    }

    private boolean relievesFullCabin(LegChange change) {
        int economy = Cabin.ECONOMY.index();
        int seat = Seats.of(change.leg(), economy);
        return change.tail() != FleetState.NO_TAIL
                && seating.room(seat) == 0
                && state.options.seatsOn(change.tail(), state.option(change.leg()), change.time())[economy]
                        > timetable.capacity(seat);
    }

    /** Takes out everyone whose cost depends on a leg. A denied boarding depends on the booked legs. */
    private void lift(int leg, List<Party> lifted) {
        liftAll(seating.partiesOn(leg), lifted);
        if (rules.deniedBoarding() > 0) {
            for (int group : rules.groupsBookedOn(leg)) {
                liftAll(seating.partiesOf(rules.group(group)), lifted);
            }
        }
    }

    private void liftAll(List<Party> parties, List<Party> lifted) {
        while (!parties.isEmpty()) {
            Party party = parties.get(parties.size() - 1);
            lifted.add(party);
            seating.unseat(party, party.passengers());
        }
    }

    /** Returns those who cannot go back, or who may now do better elsewhere. */
    private List<Party> putBack(List<Party> lifted) {
        lifted.sort(DEAREST_FIRST);
        List<Party> stranded = new ArrayList<>();
        for (Party party : lifted) {
            PassengerGroup group = party.group();
            boolean isAsGood = timetable.costOf(group, party.journey())
                    <= Math.max(
                            TRUST * auction.fallbackOf(group),
                            party.cost() + TOLERATED_DELAY * group.prices().perMinute());
            int seated = isAsGood ? seating.seat(group, party.passengers(), party.journey()) : 0;
            if (seated < party.passengers()) {
                stranded.add(party.withPassengers(party.passengers() - seated));
            }
        }
        return stranded;
    }

    /** For those who have been moved off the changed legs, and could now come back. */
    private Offer bookedSeatsIn(List<LegChange> changes) {
        List<UnmetDemand.Prospect> prospects = new ArrayList<>();
        for (LegChange change : changes) {
            if (change.tail() != FleetState.NO_TAIL && !change.keepsTime() && !change.isOffered()) {
                for (int number : rules.groupsBookedOn(change.leg())) {
                    PassengerGroup group = rules.group(number);
                    Party dearest = SeatAuction.dearestOf(seating.partiesOf(group));
                    double gain = dearest == null || dearest.isAsBooked()
                            ? 0
                            : dearest.cost()
                                    - timetable.costOf(group, group.booking().seats());
                    if (dearest != null && gain > 0) {
                        prospects.add(new UnmetDemand.Prospect(group, dearest.passengers(), gain));
                    }
                }
            }
        }
        prospects.sort(UnmetDemand.Prospect.BEST_FIRST);
        return offerOf(prospects, Seats.UNLIMITED);
    }

    private Offer seatsOn(int leg) {
        int room = 0;
        for (int cabin = 0; cabin < Seats.CABINS; cabin++) {
            room += seating.room(Seats.of(leg, cabin));
        }
        return room <= 0 ? new Offer(List.of(), 0) : offerOf(demand.prospectsOf(leg), room);
    }

    private static Offer offerOf(List<UnmetDemand.Prospect> prospects, int room) {

        double gain = 0;
        int left = room;
        int count = 0;
        while (count < prospects.size() && left > 0) {
            UnmetDemand.Prospect prospect = prospects.get(count++);
            gain += prospect.gain() * Math.min(left, prospect.passengers());
            left -= prospect.passengers();
        }
        return new Offer(prospects.subList(0, Math.min(prospects.size(), count + MOST_REFUSALS)), gain);
    }
}
