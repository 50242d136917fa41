package io.tailswap.internal.model.rules;

import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Movement;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.Slot;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Every limit on an airport's movements, numbered and indexed by time. A closure or a curfew is a slot with no room.
 * Times are those at the gate, in minutes from the window's start.
 */
public final class SlotTable {
    private final Period window;
    private final List<Slot> slots = new ArrayList<>();
    private final Map<String, SlotTimeline> departures = new HashMap<>();
    private final Map<String, SlotTimeline> arrivals = new HashMap<>();
    private final int[] roomAfterHistory;
    private final int[] room;

    /** Never booked, so threads may share it. */
    private final SlotLedger empty;

    /**
     * Compiles a day's slots and closures.
     *
     * @param barsTakeOff whether a closure also bars leaving the gate so shortly before it that the take-off would fall in it
     * @param barsLanding whether it also bars reaching the gate so soon after it that the landing would fall in it
     */
    SlotTable(Schedule schedule, boolean barsTakeOff, boolean barsLanding) {
        Scenario scenario = schedule.scenario();
        window = scenario.window();
        slots.addAll(scenario.slots());
        for (Airport airport : scenario.airports()) {
            Duration before = Duration.ofMinutes(barsTakeOff ? (long) Math.ceil(airport.taxiOut()) : 0);
            Duration after = Duration.ofMinutes(barsLanding ? (long) Math.ceil(airport.taxiIn()) : 0);
            for (Period closed : schedule.closures().at(airport.code())) {
                slots.add(new Slot(airport.code(), closed, 0, null));
                slots.add(new Slot(
                        airport.code(), new Period(closed.from().minus(before), closed.from()), 0, Movement.DEPARTURE));
                slots.add(new Slot(
                        airport.code(), new Period(closed.to(), closed.to().plus(after)), 0, Movement.ARRIVAL));
            }
        }
        IntStream.range(0, slots.size())
                .boxed()
                .collect(Collectors.groupingBy(slot -> slots.get(slot).airport()))
                .forEach((airport, numbers) -> {
                    departures.put(airport, timeline(numbers, Movement.DEPARTURE));
                    arrivals.put(airport, timeline(numbers, Movement.ARRIVAL));
                });
        room = slots.stream().mapToInt(Slot::limit).toArray();
        Set<Flight> later = schedule.rotations().stream()
                .flatMap(rotation -> rotation.later().stream())
                .collect(Collectors.toSet());
        schedule.fixedFlights().stream()
                .filter(flight -> !later.contains(flight))
                .forEach(flight -> take(flight, schedule));
        roomAfterHistory = room.clone();
        later.forEach(flight -> take(flight, schedule));
        empty = newLedger();
    }

    /** The slots that a flight can meet. */
    public FlightSlots of(Flight flight) {
        return new FlightSlots(
                departures.getOrDefault(flight.origin(), SlotTimeline.EMPTY),
                arrivals.getOrDefault(flight.destination(), SlotTimeline.EMPTY),
                flight.blockMinutes());
    }

    /** Whether a flight could leave at this time if no other open flight took a slot. */
    public boolean isOpen(Flight flight, int departure) {
        return empty.hasRoom(of(flight), departure);
    }

    /** By slot, the movements that it has left after the flights that no plan changes. */
    public int[] room() {
        return room.clone();
    }

    /** A ledger in which neither the open flights nor the aircraft's later ones have booked. */
    public SlotLedger ledgerAfterHistory() {
        return new SlotLedger(roomAfterHistory);
    }

    /** A ledger in which no open flight has booked a slot yet. */
    public SlotLedger newLedger() {
        return new SlotLedger(room);
    }

    private SlotTimeline timeline(List<Integer> numbers, Movement movement) {
        return SlotTimeline.of(numbers.stream()
                .filter(number -> slots.get(number).movement() == null
                        || slots.get(number).movement() == movement)
                .map(number -> {
                    Slot slot = slots.get(number);
                    return new SlotTimeline.Span(
                            number,
                            window.timeOf(slot.period().from()),
                            window.timeOf(slot.period().to()),
                            slot.limit());
                })
                .toList());
    }

    private void take(Flight flight, Schedule schedule) {
        Period block = schedule.expectedBlock(flight);
        take(departures.getOrDefault(flight.origin(), SlotTimeline.EMPTY), block.from());
        take(arrivals.getOrDefault(flight.destination(), SlotTimeline.EMPTY), block.to());
    }

    private void take(SlotTimeline timeline, Instant time) {
        for (int slot : timeline.slots(timeline.pieceAt(window.timeOf(time)))) {
            room[slot] = Math.max(0, room[slot] - 1);
        }
    }
}
