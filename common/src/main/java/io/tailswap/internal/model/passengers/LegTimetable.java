package io.tailswap.internal.model.passengers;

import io.tailswap.internal.model.rules.PassengerGroup;
import io.tailswap.internal.model.rules.PassengerRules;
import io.tailswap.internal.model.rules.Seats;
import io.tailswap.internal.model.scenario.Haul;
import java.util.Arrays;

/**
 * The legs that operate, with their times and seats, numbered as in {@link PassengerRules}. It says which journeys are
 * possible and what they cost. A journey is an array of {@link Seats}, and an empty one stands for being given up.
 *
 * <p>It can be changed, by one thread at a time.
 */
public final class LegTimetable {

    /** The arrival of a journey that is not possible. */
    public static final int NEVER = Integer.MAX_VALUE;

    /** The empty journey. */
    public static final int[] GIVEN_UP = {};

    final PassengerRules rules;
    final int[] origins;
    final int[] destinations;
    final int[] departures;
    final int[] arrivals;
    final int[] hauls;

    /** By seat. */
    final int[] capacities;

    /** The legs that operate, each as its planned departure in the upper half and its number in the lower, in order. */
    final long[] order;

    int size;

    /** The most by which a leg leaves after its place in the {@link #order}. */
    private int lateness;

    private final boolean[] operating;

    /** A timetable in which only the legs that no plan changes operate, with room for so many added ones. */
    public LegTimetable(PassengerRules rules, int addedLegs) {
        this.rules = rules;
        int legs = rules.legs().size() + addedLegs;
        origins = new int[legs];
        destinations = new int[legs];
        departures = new int[legs];
        arrivals = new int[legs];
        hauls = new int[legs];
        capacities = new int[legs * Seats.CABINS];
        order = new long[legs];
        operating = new boolean[legs];
        for (int leg = 0; leg < rules.legs().size(); leg++) {
            PassengerRules.BoardableLeg given = rules.legs().get(leg);
            define(leg, given.origin(), given.destination(), given.haul());
            if (leg >= rules.openFlights()) {
                operate(leg, given.departure(), given.arrival(), given.seats());
            }
        }
    }

    /** Gives a route to a leg that does not operate. */
    public void define(int leg, int origin, int destination, Haul haul) {
        origins[leg] = origin;
        destinations[leg] = destination;
        hauls[leg] = haul.index();
    }

    /** Lets a leg operate at these times, with these seats by cabin. */
    public void operate(int leg, int departure, int arrival, int[] seats) {
        if (!operating[leg] || departure != departures[leg]) {
            cancel(leg);
            long key = keyOf(leg, departure);
            int position = -Arrays.binarySearch(order, 0, size, key) - 1;
            System.arraycopy(order, position, order, position + 1, size++ - position);
            order[position] = key;
        }
        operating[leg] = true;
        departures[leg] = departure;
        arrivals[leg] = arrival;
        System.arraycopy(seats, 0, capacities, Seats.of(leg, 0), Seats.CABINS);
    }

    public void cancel(int leg) {
        if (operating[leg]) {
            int position = Arrays.binarySearch(order, 0, size, keyOf(leg, departures[leg]));
            System.arraycopy(order, position + 1, order, position, --size - position);
            operating[leg] = false;
            Arrays.fill(capacities, Seats.of(leg, 0), Seats.of(leg + 1, 0), 0);
        }
    }

    /**
     * Records the times of a leg on a simulated day. Searches still try the legs in their planned order. After this, only
     * this method may change the timetable.
     */
    public void record(int leg, int plannedDeparture, int departure, int arrival) {
        departures[leg] = departure;
        arrivals[leg] = arrival;
        lateness = Math.max(lateness, departure - plannedDeparture);
    }

    /** Begins another simulated day, on which each leg that was recorded before will be recorded again. */
    public void beginDay() {
        lateness = 0;
    }

    public PassengerRules rules() {
        return rules;
    }

    /** How many legs it has room for. */
    public int legs() {
        return origins.length;
    }

    public boolean operates(int leg) {
        return operating[leg];
    }

    public int origin(int leg) {
        return origins[leg];
    }

    public int destination(int leg) {
        return destinations[leg];
    }

    public int departure(int leg) {
        return departures[leg];
    }

    public int arrival(int leg) {
        return arrivals[leg];
    }

    public int capacity(int seat) {
        return capacities[seat];
    }

    /** How many legs operate. */
    public int size() {
        return size;
    }

    /** The leg at a position in the order of departure. */
    public int legAt(int position) {
        return (int) order[position];
    }

    /** The position of the first leg that can leave at this time or later. */
    public int firstFrom(int time) {
        int found = Arrays.binarySearch(order, 0, size, keyOf(0, time - lateness));
        return found >= 0 ? found : -found - 1;
    }

    /** The first departure that a group can take at some position of a journey, given the legs before it. */
    public int readyFor(PassengerGroup group, int[] journey, int position) {
        int leg = Seats.legOf(journey[position]);
        if (position == 0) {
            return leg == Seats.legOf(group.booking().seats()[0])
                    ? group.booking().ready()
                    : group.ready();
        }
        int inbound = Seats.legOf(journey[position - 1]);
        int ready = arrivals[inbound] + connection(group, inbound, leg);
        PassengerGroup.FarEnd farEnd = group.farEnd();
        return farEnd != null && farEnd.airport() == origins[leg] ? Math.max(ready, farEnd.departure()) : ready;
    }

    /** The least minutes that a group needs between two legs. */
    public int connection(PassengerGroup group, int inbound, int outbound) {
        int position = group.bookedPosition(outbound);
        return position > 0 && Seats.legOf(group.booking().seats()[position - 1]) == inbound
                ? group.booking().connections()[position - 1]
                : rules.minConnection(destinations[inbound]);
    }

    /** When a group reaches its destination on these legs, whether or not they have room; or {@link #NEVER}. */
    public int arrivalOf(PassengerGroup group, int[] journey) {
        int airport = group.start();
        PassengerGroup.FarEnd ahead = group.farEnd();
        int arrival = NEVER;
        for (int i = 0; i < journey.length; i++) {
            int leg = Seats.legOf(journey[i]);
            if (leg < 0
                    || !operating[leg]
                    || origins[leg] != airport
                    || departures[leg] < readyFor(group, journey, i)) {
                return NEVER;
            }
            if (ahead != null && airport == ahead.airport()) {
                ahead = null;
            }
            airport = destinations[leg];
            arrival = arrivals[leg];
        }
        return airport == group.destination()
                        && ahead == null
                        && arrival <= group.due() + group.prices().longestDelay()
                ? arrival
                : NEVER;
    }

    /** The cost of one passenger on a journey. It is infinite if the journey is not possible. */
    public double costOf(PassengerGroup group, int[] journey) {
        if (journey.length == 0) {
            return group.prices().givenUp() + deniedBoarding(group, NEVER);
        }
        int arrival = arrivalOf(group, journey);
        if (arrival == NEVER) {
            return Double.POSITIVE_INFINITY;
        }
        double cost = group.prices().ofDelay(arrival - group.due()) + costOfSeats(group, journey);
        return group.keepsFlights(journey) ? cost : cost + group.prices().rebooking() + deniedBoarding(group, arrival);
    }

    /** What downgrades cost on a journey. */
    public double costOfSeats(PassengerGroup group, int[] journey) {
        double cost = 0;
        for (int seat : journey) {
            cost += group.costOfSeat(seat, hauls[Seats.legOf(seat)]);
        }
        return cost;
    }

    /** The latest arrival at which a group is not owed the price of a denied boarding. */
    int deniedAfter(PassengerGroup group) {
        return rules.deniedBoarding() == 0
                ? NEVER
                : arrivalOf(group, group.booking().seats());
    }

    boolean isDenied(PassengerGroup group, int[] journey) {
        return rules.deniedBoarding() > 0 && deniedBoarding(group, arrivalOf(group, journey)) > 0;
    }

    private double deniedBoarding(PassengerGroup group, int arrival) {
        return arrival > deniedAfter(group) ? rules.deniedBoarding() : 0;
    }

    private static long keyOf(int leg, int departure) {
        return ((long) departure << Integer.SIZE) | leg;
    }
}
