package io.tailswap.internal.planner.annealing;

import io.tailswap.internal.model.rules.FlightSlots;
import io.tailswap.internal.model.rules.SlotLedger;
import io.tailswap.internal.model.rules.SlotTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The time at which each leg holds its slots. Changes can be undone. */
final class SlotBookings {

    static final int NONE = Integer.MIN_VALUE;

    final SlotLedger ledger;

    private final FleetState state;
    private final int[] times;

    /** By slot, the legs that held it at the last {@link #commit}. */
    private final List<List<Integer>> holders;

    private final List<Booking> journal = new ArrayList<>();

    private record Booking(int leg, int before, int after) {}

    /** Books every leg that operates, whether or not it has room. */
    SlotBookings(FleetState state) {
        this.state = state;
        SlotTable table = state.options.schedule().rules().flownSlots();
        ledger = table.newLedger();
        holders = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(table.room().length)
                .toList();
        times = new int[state.tails.length];
        Arrays.fill(times, NONE);
        Stream.of(state.routes).flatMapToInt(IntStream::of).forEach(leg -> set(leg, state.timetable.departure(leg)));
        commit();
    }

    int timeOf(int leg) {
        return times[leg];
    }

    List<Integer> holdersOf(int slot) {
        return holders.get(slot);
    }

    /** Books a leg for a departure, or for {@link #NONE}. */
    void set(int leg, int time) {
        if (times[leg] != time) {
            journal.add(new Booking(leg, times[leg], time));
            move(leg, time);
        }
    }

    void undo() {
        for (int entry = journal.size() - 1; entry >= 0; entry--) {
            move(journal.get(entry).leg(), journal.get(entry).before());
        }
        journal.clear();
    }

    void commit() {
        for (Booking booking : journal) {
            Integer leg = booking.leg();
            for (int slot : slotsAt(leg, booking.before())) {
                holders.get(slot).remove(leg);
            }
            for (int slot : slotsAt(leg, booking.after())) {
                holders.get(slot).add(leg);
            }
        }
        journal.clear();
    }

    private int[] slotsAt(int leg, int time) {
        return time == NONE ? new int[0] : state.option(leg).slots().usedAt(time);
    }

    private void move(int leg, int time) {
        FlightSlots slots = state.option(leg).slots();
        if (times[leg] != NONE) {
            ledger.release(slots, times[leg]);
        }
        if (time != NONE) {
            ledger.book(slots, time);
        }
        times[leg] = time;
    }
}
