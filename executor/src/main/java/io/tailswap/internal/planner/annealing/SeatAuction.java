package io.tailswap.internal.planner.annealing;

import io.tailswap.internal.model.passengers.JourneySearch;
import io.tailswap.internal.model.passengers.LegTimetable;
import io.tailswap.internal.model.passengers.Party;
import io.tailswap.internal.model.passengers.Seating;
import io.tailswap.internal.model.rules.PassengerGroup;
import io.tailswap.internal.model.rules.Seats;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds seats for passengers, and lets them take those of others who lose less by moving. What a group loses is learnt from the
 * last time that it was moved, and a full cabin is priced at the least loss of anyone in it.
 */
final class SeatAuction {

    /** How many groups in a row may each displace the next. */
    private static final int DEPTH = 2;

    /** How often one placing may find that a displacement costs more than its price, before it keeps to empty seats. */
    private static final int MOST_MISJUDGED = 2;

    /** Until a group has been moved, it is expected to be this many minutes late. */
    private static final int FIRST_GUESS = 120;

    /** Added to every price, so that nobody is displaced for no gain. */
    private static final double LEAST_PRICE = 0.01;

    /** A displacement is undone if it costs more than this multiple of what was expected. */
    private static final double TOLERATED_OVERRUN = 1.2;

    private static final double FADING = 0.7;

    private final Seating seating;
    private final LegTimetable timetable;

    /** By group, the expected cost of a passenger who loses the present seat, apart from a denied boarding. */
    private final double[] fallbacks;

    // By seat.
    private final double[] prices;
    private final int[] pricedVersions;
    private final boolean[] taken;

    private final IntToDoubleFunction fullSeatPrices = this::priceOf;

    SeatAuction(Seating seating) {
        this.seating = seating;
        timetable = seating.timetable();
        fallbacks = timetable.rules().groups().stream()
                .mapToDouble(group -> group.prices().ofDelay(FIRST_GUESS))
                .toArray();
        prices = new double[timetable.legs() * Seats.CABINS];
        pricedVersions = new int[prices.length];
        taken = new boolean[prices.length];
    }

    /**
     * Puts passengers who have lost their journey in empty seats. It returns false, and leaves the work half done, once it sees that the
     * seating's cost will reach a ceiling.
     */
    boolean reseat(PassengerGroup group, int passengers, double ceiling) {
        return reseat(group, passengers, ceiling, 0);
    }

    /** Moves the group's dearest party, if that lowers the seating's cost. Returns whether it did. */
    boolean improve(PassengerGroup group) {
        return improve(group, DEPTH);
    }

    /** The same, but only into empty seats, which is quicker. */
    boolean improveInEmptySeats(PassengerGroup group) {
        return improve(group, 0);
    }

    private boolean improve(PassengerGroup group, int depth) {
        Party dearest = dearestOf(seating.partiesOf(group));
        if (dearest == null) {
            return false;
        }
        int[] journey = seating.search()
                .cheapestBelow(group, depth > 0 ? fullSeatPrices : JourneySearch.NO_FULL_SEATS, dearest.cost());
        double each = timetable.costOf(group, journey) + priceOf(journey);
        if (each >= dearest.cost() - LEAST_PRICE) {
            return false;
        }
        int mark = seating.mark();
        double before = seating.cost();
        seating.unseat(dearest, dearest.passengers());
        int moved = seating.room(journey) > 0
                ? seating.seat(group, dearest.passengers(), journey)
                : displace(group, dearest.passengers(), journey, each, depth);
        seating.seatCheapest(
                group,
                dearest.passengers() - moved - seating.seat(group, dearest.passengers() - moved, dearest.journey()));
        if (seating.cost() < before - LEAST_PRICE) {
            return true;
        }
        seating.undoTo(mark);
        return false;
    }

    /** Lowers what has been learnt. A move that looks too dear is never tried, so nothing else would correct a high estimate. */
    void fade() {
        for (int group = 0; group < fallbacks.length; group++) {
            fallbacks[group] *= FADING;
        }
    }

    /** What a passenger of a group is expected to cost after losing the present seat. */
    double fallbackOf(PassengerGroup group) {
        return fallbacks[group.number()];
    }

    static @Nullable Party dearestOf(List<Party> parties) {
        Party dearest = null;
        for (Party party : parties) {
            if (party.cost() > (dearest == null ? 0 : dearest.cost())) {
                dearest = party;
            }
        }
        return dearest;
    }

    private boolean reseat(PassengerGroup group, int passengers, double ceiling, int depth) {
        double before = seating.cost();
        boolean fits = place(group, passengers, ceiling, depth);
        int number = group.number();
        double each = Math.max(0, ((fits ? seating.cost() : ceiling) - before) / passengers - deniedBoardingOf(group));
        fallbacks[number] = fits ? each : Math.max(fallbacks[number], each);
        return fits;
    }

    private boolean place(PassengerGroup group, int passengers, double ceiling, int depth) {
        int left = passengers;
        int misjudged = 0;
        while (left > 0) {
            // Each later part of the group costs at least as much as this one.
            double limit = (ceiling - seating.cost()) / left;
            int[] journey = seating.search()
                    .cheapestBelow(
                            group,
                            depth > 0 && misjudged < MOST_MISJUDGED ? fullSeatPrices : JourneySearch.NO_FULL_SEATS,
                            limit);
            double each = timetable.costOf(group, journey) + priceOf(journey);
            if (Double.isInfinite(each)) {
                journey = LegTimetable.GIVEN_UP;
                each = timetable.costOf(group, journey);
            }
            if (each >= limit) {
                return false;
            }
            int seated = seating.room(journey) > 0
                    ? seating.seat(group, left, journey)
                    : displace(group, left, journey, each, depth);
            misjudged += seated == 0 ? 1 : 0;
            left -= seated;
        }
        return seating.cost() < ceiling;
    }

    /** Puts some passengers on a journey that has full cabins, unless it costs much more than expected. Returns how many. */
    private int displace(PassengerGroup group, int passengers, int[] journey, double expected, int depth) {
        int count = passengers;
        for (int seat : journey) {
            count = Math.min(
                    count,
                    seating.room(seat) > 0
                            ? seating.room(seat)
                            : cheapestIn(seat).passengers());
        }
        int mark = seating.mark();
        double ceiling = seating.cost() + count * expected * TOLERATED_OVERRUN;
        List<Party> displaced = new ArrayList<>();
        for (int seat : journey) {
            if (seating.room(seat) <= 0) {
                Party party = cheapestIn(seat);
                displaced.add(party.withPassengers(Math.min(count, party.passengers())));
                seating.unseat(party, Math.min(count, party.passengers()));
            }
        }
        int seated = seating.seat(group, count, journey);
        setTaken(journey, true);
        boolean fits = true;
        for (int i = 0; fits && i < displaced.size(); i++) {
            Party party = displaced.get(i);
            fits = reseat(party.group(), party.passengers(), ceiling, depth - 1);
            if (!fits) {
                // All that is known is that it loses more than the ceiling allowed.

                fallbacks[party.group().number()] = Math.min(
                        party.group().prices().givenUp(),
                        2 * fallbacks[party.group().number()]);
            }
        }
        setTaken(journey, false);
        if (!fits) {
            seating.undoTo(mark);
        }
        return fits ? seated : 0;
    }

    private void setTaken(int[] journey, boolean value) {
        for (int seat : journey) {
            taken[seat] = value;
        }
    }

    private double priceOf(int[] journey) {
        double price = 0;
        for (int seat : journey) {
            price += seating.room(seat) > 0 ? 0 : priceOf(seat);
        }
        return price;
    }

    private double priceOf(int seat) {
        if (taken[seat]) {
            return Double.POSITIVE_INFINITY;
        }
        if (pricedVersions[seat] != seating.version(seat)) {
            pricedVersions[seat] = seating.version(seat);
            prices[seat] = LEAST_PRICE + Math.max(0, lossOf(cheapestIn(seat)));
        }
        return prices[seat];
    }

    private Party cheapestIn(int seat) {
        int leg = Seats.legOf(seat);
        Party cheapest = null;
        for (Party party : seating.partiesOn(leg)) {
            if ((cheapest == null || lossOf(party) < lossOf(cheapest))
                    && party.journey()[party.positionOf(leg)] == seat) {
                cheapest = party;
            }
        }
        return Objects.requireNonNull(cheapest, "a full cabin has passengers");
    }

    private double lossOf(Party party) {
        double denied =
                party.group().keepsFlights(party.journey()) ? timetable.rules().deniedBoarding() : 0;
        return fallbacks[party.group().number()] + denied - party.cost();
    }

    private double deniedBoardingOf(PassengerGroup group) {
        double price = timetable.rules().deniedBoarding();
        return price == 0 || timetable.arrivalOf(group, group.booking().seats()) == LegTimetable.NEVER ? 0 : price;
    }
}
