package io.tailswap.internal.planner.annealing;

import io.tailswap.internal.model.passengers.LegTimetable;
import io.tailswap.internal.model.passengers.Party;
import io.tailswap.internal.model.passengers.Seating;
import io.tailswap.internal.model.rules.PassengerGroup;
import io.tailswap.internal.model.rules.PassengerRules;
import io.tailswap.internal.model.rules.Seats;
import io.tailswap.internal.model.scenario.Cabin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;

/** The groups that the present plan serves badly, as they were at the last {@link #refresh}. */
final class UnmetDemand {

    /** A group counts once a passenger costs more than this many minutes of delay. */
    private static final int LEAST_DELAY = 20;

    /** How long before and after a new leg other legs are taken to feed it, in minutes. */
    private static final int REACH = 420;

    private final Seating seating;
    private final LegTimetable timetable;
    private final PassengerRules rules;
    private final List<PassengerGroup> byReadiness;

    // By position in the list, which is in order of readiness.
    private final PassengerGroup[] groups;
    private final int[] starts;
    private final int[] destinations;
    private final int[] readyTimes;
    /** An arrival must be before this to be of use to the group. */
    private final int[] usefulUntil;

    private final double[] costsSoFar;

    private int count;

    // By airport.
    private final int[] lastDepartures;
    private final int[] firstArrivals;
    private final int[] roomBefore;
    private final int[] roomAfter;

    /** What a group might gain for each of some passengers. */
    record Prospect(PassengerGroup group, int passengers, double gain) {

        static final Comparator<Prospect> BEST_FIRST = (one, other) -> Double.compare(other.gain, one.gain);
    }

    UnmetDemand(Seating seating) {
        this.seating = seating;
        timetable = seating.timetable();
        rules = timetable.rules();
        byReadiness = rules.groups().stream()
                .sorted(Comparator.comparingInt(PassengerGroup::ready))
                .toList();
        groups = byReadiness.toArray(PassengerGroup[]::new);
        starts = new int[groups.length];
        destinations = new int[groups.length];
        readyTimes = new int[groups.length];
        costsSoFar = new double[groups.length];
        lastDepartures = new int[rules.airports()];
        firstArrivals = new int[rules.airports()];
        roomBefore = new int[rules.airports()];
        roomAfter = new int[rules.airports()];
        usefulUntil = new int[groups.length];
    }

    void refresh() {
        count = 0;
        double total = 0;
        for (PassengerGroup group : byReadiness) {
            double cost = 0;
            double dearest = 0;
            for (Party party : seating.partiesOf(group)) {
                cost += party.cost() > LEAST_DELAY * group.prices().perMinute() ? party.passengers() * party.cost() : 0;
                dearest = Math.max(dearest, party.cost());
            }
            if (cost > 0) {
                total += cost;
                groups[count] = group;
                starts[count] = group.start();
                destinations[count] = goalOf(group);
                readyTimes[count] = group.ready();
                usefulUntil[count] = dueOf(group) + group.prices().longestDelayWithin(dearest) - LEAST_DELAY;
                costsSoFar[count++] = total;
            }
        }
    }

    boolean isEmpty() {
        return count == 0;
    }

    PassengerGroup anyGroup(RandomGenerator random) {
        return groups[random.nextInt(count)];
    }

    /** A group, drawn in proportion to its cost. */
    PassengerGroup dearGroup(RandomGenerator random) {
        int found = Arrays.binarySearch(costsSoFar, 0, count, random.nextDouble() * costsSoFar[count - 1]);
        return groups[found >= 0 ? found : -found - 1];
    }

    /** The groups that could arrive sooner through a leg, in seats that are empty. The gains are estimates. */
    List<Prospect> prospectsOf(int leg) {
        scanBefore(leg);
        scanAfter(leg);
        List<Prospect> prospects = new ArrayList<>();
        for (int i = 0; i < count && readyTimes[i] <= timetable.departure(leg); i++) {
            if (lastDepartures[starts[i]] >= readyTimes[i] && firstArrivals[destinations[i]] < usefulUntil[i]) {
                PassengerGroup group = groups[i];
                int delay = firstArrivals[destinations[i]] - dueOf(group);
                Party dearest = SeatAuction.dearestOf(seating.partiesOf(group));
                double gain = dearest == null || delay > group.prices().longestDelay()
                        ? 0
                        : dearest.cost() - group.prices().ofDelay(delay);
                if (dearest != null && gain > 0) {
                    prospects.add(new Prospect(group, dearest.passengers(), gain));
                }
            }
        }
        prospects.sort(Prospect.BEST_FIRST);
        return withinRoom(prospects);
    }

    /** Cuts the prospects down to the seats that lead to the leg and on from it, and keeps those that get any. */
    private List<Prospect> withinRoom(List<Prospect> prospects) {
        List<Prospect> seated = new ArrayList<>();
        for (Prospect prospect : prospects) {
            int start = prospect.group().start();
            int goal = goalOf(prospect.group());
            int passengers = Math.min(prospect.passengers(), Math.min(roomBefore[start], roomAfter[goal]));
            if (passengers > 0) {
                seated.add(new Prospect(prospect.group(), passengers, prospect.gain()));
                roomBefore[start] -= passengers;
                roomAfter[goal] -= passengers;
            }
        }
        return seated;
    }

    /** Where a group is going next: a round trip is judged by its first half. */
    static int goalOf(PassengerGroup group) {
        return group.farEnd() == null ? group.destination() : group.farEnd().airport();
    }

    private static int dueOf(PassengerGroup group) {
        return group.farEnd() == null ? group.due() : group.farEnd().departure();
    }

    /** Finds the last time at which a passenger can leave each airport and still catch a leg. */
    private void scanBefore(int target) {
        Arrays.fill(lastDepartures, Integer.MIN_VALUE);
        int departure = timetable.departure(target);
        lastDepartures[timetable.origin(target)] = departure;
        roomBefore[timetable.origin(target)] = Seats.UNLIMITED;
        int first = timetable.firstFrom(departure - REACH);
        for (int position = timetable.firstFrom(departure) - 1; position >= first; position--) {
            int leg = timetable.legAt(position);
            int airport = timetable.destination(leg);
            if (timetable.arrival(leg) + rules.minConnection(airport) <= lastDepartures[airport]
                    && timetable.departure(leg) > lastDepartures[timetable.origin(leg)]
                    && roomOn(leg) > 0) {
                lastDepartures[timetable.origin(leg)] = timetable.departure(leg);
                roomBefore[timetable.origin(leg)] = Math.min(roomOn(leg), roomBefore[airport]);
            }
        }
    }

    /** Finds the first time at which a passenger of a leg can reach each airport. */
    private void scanAfter(int source) {
        Arrays.fill(firstArrivals, LegTimetable.NEVER);
        int arrival = timetable.arrival(source);
        firstArrivals[timetable.destination(source)] = arrival;
        roomAfter[timetable.destination(source)] = Seats.UNLIMITED;
        int end = timetable.firstFrom(arrival + REACH);
        for (int position = timetable.firstFrom(arrival); position < end; position++) {
            int leg = timetable.legAt(position);
            int airport = timetable.origin(leg);
            if (firstArrivals[airport] <= timetable.departure(leg) - rules.minConnection(airport)
                    && timetable.arrival(leg) < firstArrivals[timetable.destination(leg)]
                    && roomOn(leg) > 0) {
                firstArrivals[timetable.destination(leg)] = timetable.arrival(leg);
                roomAfter[timetable.destination(leg)] = Math.min(roomOn(leg), roomAfter[airport]);
            }
        }
    }

    private int roomOn(int leg) {
        return seating.room(Seats.of(leg, Cabin.ECONOMY.index()));
    }
}
