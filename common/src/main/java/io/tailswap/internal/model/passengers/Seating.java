package io.tailswap.internal.model.passengers;

import io.tailswap.internal.model.rules.PassengerGroup;
import io.tailswap.internal.model.rules.Seats;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * Who travels on which legs of a timetable. Changes can be undone. Before a leg's times change, the caller takes its
 * parties off. For one thread at a time.
 */
public final class Seating {

    private final LegTimetable timetable;
    private final JourneySearch search;

    // By seat.
    private final int[] loads;
    private final int[] versions;

    private final List<List<Party>> byLeg;
    private final List<List<Party>> byGroup;

    /** The changes since the last {@link #commit}. */
    private final List<Party> journal = new ArrayList<>();

    /** By entry of the journal, whether the party was added, and not removed. */
    private final BitSet additions = new BitSet();

    private double cost;
    private int denied;

    /** A seating with nobody in it. */
    public Seating(LegTimetable timetable) {
        this.timetable = timetable;
        loads = new int[timetable.legs() * Seats.CABINS];
        versions = new int[loads.length];
        search = new JourneySearch(timetable, loads);
        byLeg = emptyLists(timetable.legs());
        byGroup = emptyLists(timetable.rules().groups().size());
    }

    public LegTimetable timetable() {
        return timetable;
    }

    /** A search that sees this seating's loads. */
    public JourneySearch search() {
        return search;
    }

    /** Of all who are in it. It is a running sum, so its last digits depend on the changes made. */
    public double cost() {
        return cost;
    }

    /** The passengers who are denied boarding. */
    public int denied() {
        return denied;
    }

    public int load(int seat) {
        return loads[seat];
    }

    public int room(int seat) {
        return timetable.capacities[seat] - loads[seat];
    }

    /** How many more passengers fit on all the seats of a journey. */
    public int room(int[] journey) {
        int room = Seats.UNLIMITED;
        for (int seat : journey) {
            room = Math.min(room, room(seat));
        }
        return room;
    }

    /** A number that changes whenever the parties in a cabin do. */
    public int version(int seat) {
        return versions[seat];
    }

    /** A live view, which the caller must not change. */
    public List<Party> partiesOn(int leg) {
        return byLeg.get(leg);
    }

    /** A live view, which the caller must not change. */
    public List<Party> partiesOf(PassengerGroup group) {
        return byGroup.get(group.number());
    }

    /** Every party, in the order of the groups. */
    public List<Party> parties() {
        return byGroup.stream().flatMap(List::stream).toList();
    }

    /** The passengers of a group who are not in it yet. */
    public int unseated(PassengerGroup group) {
        return group.passengers()
                - partiesOf(group).stream().mapToInt(Party::passengers).sum();
    }

    /** Puts passengers on a journey, as many as it has room for, if it is possible. Returns how many that is. */
    public int seat(PassengerGroup group, int passengers, int[] journey) {
        double each = timetable.costOf(group, journey);
        int count = Double.isInfinite(each) ? 0 : Math.min(passengers, room(journey));
        if (count <= 0) {
            return 0;
        }
        int together = count;
        for (Party party : partiesOf(group)) {
            if (Arrays.equals(party.journey(), journey)) {
                together += party.passengers();
                unseat(party, party.passengers());
                break;
            }
        }
        change(new Party(group, together, journey, each, timetable.isDenied(group, journey)), true);
        return count;
    }

    /** Puts passengers on the cheapest journeys that have room, in parts if need be, and gives up the rest. */
    public void seatCheapest(PassengerGroup group, int passengers) {
        int left = passengers;
        while (left > 0) {
            int seated = seat(group, left, search.cheapest(group, JourneySearch.NO_FULL_SEATS));
            left -= seated > 0 ? seated : seat(group, left, LegTimetable.GIVEN_UP);
        }
    }

    /** Takes out some passengers of a party. */
    public void unseat(Party party, int passengers) {
        change(party, false);
        if (passengers < party.passengers()) {
            change(party.withPassengers(party.passengers() - passengers), true);
        }
    }

    /** A point to which {@link #undoTo} can return. It is 0 after a {@link #commit}. */
    public int mark() {
        return journal.size();
    }

    public void undoTo(int mark) {
        for (int entry = journal.size() - 1; entry >= mark; entry--) {
            apply(journal.remove(entry), !additions.get(entry));
        }
    }

    /** Makes the changes so far final. */
    public void commit() {
        journal.clear();
    }

    private void change(Party party, boolean adds) {
        additions.set(journal.size(), adds);
        journal.add(party);
        apply(party, adds);
    }

    private void apply(Party party, boolean adds) {
        int passengers = adds ? party.passengers() : -party.passengers();
        cost += passengers * party.cost();
        denied += party.isDenied() ? passengers : 0;
        update(partiesOf(party.group()), party, adds);
        for (int seat : party.journey()) {
            loads[seat] += passengers;
            versions[seat]++;
            update(byLeg.get(Seats.legOf(seat)), party, adds);
        }
    }

    @SuppressWarnings("ReferenceEquality") // The very object is in the list, and comparing its fields would be slow.
    private static void update(List<Party> parties, Party party, boolean adds) {
        if (adds) {
            parties.add(party);
            return;
        }
        int last = parties.size() - 1;
        int position = last;
        while (parties.get(position) != party) {
            position--;
        }
        parties.set(position, parties.get(last));
        parties.remove(last);
    }

    private static List<List<Party>> emptyLists(int count) {
        return Stream.<List<Party>>generate(ArrayList::new).limit(count).toList();
    }
}
