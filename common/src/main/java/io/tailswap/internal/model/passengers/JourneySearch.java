package io.tailswap.internal.model.passengers;

import io.tailswap.internal.model.rules.JourneyPrices;
import io.tailswap.internal.model.rules.PassengerGroup;
import io.tailswap.internal.model.rules.PassengerRules;
import io.tailswap.internal.model.rules.Seats;
import io.tailswap.internal.model.scenario.Cabin;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds a passenger's cheapest journey by the connection scan algorithm (Dibbelt, Pajor, Strasser and Wagner 2018), with
 * time and cost as its two criteria. For one thread at a time.
 */
public final class JourneySearch {

    /** For a search that may take only empty seats. */
    public static final IntToDoubleFunction NO_FULL_SEATS = seat -> Double.POSITIVE_INFINITY;

    /** A rebooking has at most this many flights more than the booking had left. */
    public static final int MOST_FURTHER_FLIGHTS = 2;

    // These are no costs. They break ties, in favour of fewer flights and then of the booked cabin.
    private static final double PER_FLIGHT = 1e-4;
    private static final double PER_CABIN_STEP = 1e-6;

    private final LegTimetable timetable;
    private final PassengerRules rules;
    private final int[] loads;
    private final JourneyLabels labels;
    private IntToDoubleFunction fullSeatPrices = NO_FULL_SEATS;
    private int wantedCabin;

    /** The cost of the seat that {@link #cheapestSeat} returned last. */
    private double seatCost;

    /** What the best journey of the current scan costs, or else the bound that one must beat. */
    private double bestCost;

    /**
     * A part of a journey to search for.
     *
     * @param due the arrival from which delay counts
     * @param deniedAfter the arrival after which a denied boarding is paid
     */
    private record Stretch(
            PassengerGroup group, JourneyPrices prices, int from, int ready, int to, int due, int deniedAfter) {}

    /**
     * A search on a timetable and on loads that may change between calls.
     *
     * @param loads by seat, the passengers who have one
     */
    public JourneySearch(LegTimetable timetable, int[] loads) {
        this.timetable = timetable;
        this.loads = loads;
        rules = timetable.rules;
        labels = new JourneyLabels(rules.airports());
    }

    /** A search to which every cabin is full, so that it asks the price of each. */
    public static JourneySearch pricingEverySeat(LegTimetable timetable) {
        int[] loads = new int[timetable.capacities.length];
        Arrays.fill(loads, Integer.MAX_VALUE);
        return new JourneySearch(timetable, loads);
    }

    /**
     * The cheapest journey for one passenger of a group, which may be {@link LegTimetable#GIVEN_UP}. In a tie, the booked
     * flights win.
     *
     * @param prices what is added for a seat in a cabin that is full
     */
    public int[] cheapest(PassengerGroup group, IntToDoubleFunction prices) {
        return cheapestBelow(group, prices, Double.POSITIVE_INFINITY);
    }

    /** The same, but quicker, since it may miss a rebooking that costs as much as a limit. */
    public int[] cheapestBelow(PassengerGroup group, IntToDoubleFunction prices, double limit) {
        fullSeatPrices = prices;
        wantedCabin = cabinOf(group);
        int[] best = LegTimetable.GIVEN_UP;
        double bound = timetable.costOf(group, best);
        int arrival = timetable.arrivalOf(group, group.booking().seats());
        if (arrival != LegTimetable.NEVER) {
            int[] booked = group.booking().seats().clone();
            double cost = group.prices().ofDelay(arrival - group.due());
            for (int i = 0; i < booked.length; i++) {
                if (loads[booked[i]] >= timetable.capacities[booked[i]]) {
                    booked[i] = cheapestSeat(group, Seats.legOf(booked[i]));
                    cost += seatCost;
                }
            }
            if (cost <= bound) {
                best = booked;
                bound = cost;
            }
        }
        Stretch whole = new Stretch(
                group,
                group.prices(),
                group.start(),
                group.ready(),
                group.destination(),
                group.due(),
                timetable.deniedAfter(group));
        int[] other = rebooking(
                whole, group.farEnd(), Math.min(bound, limit) - group.prices().rebooking());
        return other.length > 0 ? other : best;
    }

    /**
     * The cheapest way on in empty seats, for a passenger who has missed a connection. It may be {@link LegTimetable#GIVEN_UP}.
     *
     * @param farEnd that of their round trip, if they have yet to reach it
     */
    public int[] cheapestFrom(PassengerGroup group, int airport, int ready, PassengerGroup.@Nullable FarEnd farEnd) {
        fullSeatPrices = NO_FULL_SEATS;
        wantedCabin = cabinOf(group);
        JourneyPrices prices = group.pricesUnderWay();
        return rebooking(
                new Stretch(group, prices, airport, ready, group.destination(), group.due(), LegTimetable.NEVER),
                farEnd,
                prices.givenUp() - prices.rebooking());
    }

    private int cabinOf(PassengerGroup group) {
        return (rules.hasCabins() ? group.itinerary().cabins().get(group.boarded()) : Cabin.ECONOMY).index();
    }

    /** A journey that costs less than a bound, or else an empty one. A round trip is searched one half after the other. */
    private int[] rebooking(Stretch whole, PassengerGroup.@Nullable FarEnd farEnd, double bound) {
        if (farEnd == null) {
            return scan(whole, bound);
        }
        int connection = rules.minConnection(farEnd.airport());
        int[] out = scan(
                new Stretch(
                        whole.group(),
                        whole.prices(),
                        whole.from(),
                        whole.ready(),
                        farEnd.airport(),
                        farEnd.departure() - connection,
                        LegTimetable.NEVER),
                bound);
        if (out.length == 0) {
            return out;
        }
        int ready = Math.max(farEnd.departure(), timetable.arrivals[Seats.legOf(out[out.length - 1])] + connection);
        double seatsOut = bestCost - whole.prices().ofDelay(ready - farEnd.departure());
        int[] back = scan(
                new Stretch(
                        whole.group(),
                        whole.prices(),
                        farEnd.airport(),
                        ready,
                        whole.to(),
                        whole.due(),
                        whole.deniedAfter()),
                bound - seatsOut);
        if (back.length == 0) {
            return back;
        }
        int[] both = Arrays.copyOf(out, out.length + back.length);
        System.arraycopy(back, 0, both, out.length, back.length);
        return both;
    }

    private int[] scan(Stretch stretch, double bound) {
        int[] best = LegTimetable.GIVEN_UP;
        if (bound <= PER_FLIGHT) {
            return best;
        }
        bestCost = bound;
        labels.start(stretch.from(), stretch.ready());
        int horizon = stretch.due() + stretch.prices().longestDelayWithin(bound);
        long[] order = timetable.order;
        int[] origins = timetable.origins;
        int[] departures = timetable.departures;
        int[] earliest = labels.earliest;
        for (int i = timetable.firstFrom(stretch.ready());
                i < timetable.size && (order[i] >> Integer.SIZE) < horizon;
                i++) {
            int leg = (int) order[i];
            if (earliest[origins[leg]] > departures[leg] || timetable.arrivals[leg] > horizon) {
                continue;
            }
            if (timetable.destinations[leg] != stretch.to()) {
                extend(stretch, leg);
            } else {
                int[] better = finish(stretch, leg);
                if (better.length > 0) {
                    best = better;
                    horizon = stretch.due() + stretch.prices().longestDelayWithin(bestCost);
                }
            }
        }
        return best;
    }

    /** Labels the airport at which a leg lands. */
    private void extend(Stretch stretch, int leg) {
        int origin = timetable.origins[leg];
        int airport = timetable.destinations[leg];
        int ready = timetable.arrivals[leg] + rules.minConnection(airport);
        if (labels.leastCosts[airport] < labels.leastCosts[origin] + 1.5 * PER_FLIGHT
                && labels.cheapestReady[airport] <= ready) {
            return;
        }
        int parent = labels.cheapestBy(origin, timetable.departures[leg]);
        if (labels.length(parent) + 1 < stretch.group().booking().seats().length + MOST_FURTHER_FLIGHTS) {
            int seat = cheapestSeat(stretch.group(), leg);
            double cost = labels.cost(parent) + seatCost + PER_FLIGHT;
            if (cost < bestCost && cost < labels.costToBeat(airport, ready)) {
                labels.add(airport, ready, cost, parent, seat);
            }
        }
    }

    /** The journey that ends with a leg, if it is the best so far, or else an empty one. */
    private int[] finish(Stretch stretch, int leg) {
        int parent = labels.cheapestBy(timetable.origins[leg], timetable.departures[leg]);
        int seat = cheapestSeat(stretch.group(), leg);
        int arrival = timetable.arrivals[leg];
        double cost = labels.cost(parent)
                + seatCost
                + PER_FLIGHT
                + stretch.prices().ofDelay(arrival - stretch.due())
                + (arrival > stretch.deniedAfter() ? rules.deniedBoarding() : 0);
        if (cost >= bestCost) {
            return LegTimetable.GIVEN_UP;
        }
        bestCost = cost;
        return labels.journey(parent, seat);
    }

    private int cheapestSeat(PassengerGroup group, int leg) {
        int best = Seats.NONE;
        seatCost = Double.POSITIVE_INFINITY;
        for (int cabin = Seats.CABINS - 1; cabin >= 0 && seatCost > 0; cabin--) {
            int seat = Seats.of(leg, cabin);
            int capacity = timetable.capacities[seat];
            if (capacity > 0) {
                double cost =
                        group.costOfSeat(seat, timetable.hauls[leg]) + PER_CABIN_STEP * Math.abs(cabin - wantedCabin);
                if (cost < seatCost && loads[seat] >= capacity) {
                    cost += fullSeatPrices.applyAsDouble(seat);
                }
                if (cost < seatCost) {
                    seatCost = cost;
                    best = seat;
                }
            }
        }
        return best;
    }
}
