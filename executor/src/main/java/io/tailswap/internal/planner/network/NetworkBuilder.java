package io.tailswap.internal.planner.network;

import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Costs;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.PlannedCheck;
import io.tailswap.internal.model.scenario.RecoveryRules;
import io.tailswap.internal.model.scenario.Rotation;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.Schedule;
import io.tailswap.internal.model.scenario.Slot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a schedule and its rules into a {@link Network}. */
public final class NetworkBuilder {
    private static final int[] NO_SLOTS = {};

    private final Schedule schedule;
    private final Scenario scenario;
    private final Period window;
    private final Map<String, Integer> heldUntil;
    private final List<String> airports;
    private final List<String> types;
    private final List<String> fleet;
    private final List<Slot> slots = new ArrayList<>();
    private final List<Integer> slotLimits = new ArrayList<>();
    private final Map<String, List<Integer>> slotsByAirport = new HashMap<>();
    private final double costUnit;
    private final List<Tail> tails = new ArrayList<>();
    private final List<Task> tasks = new ArrayList<>();
    private final List<Arc> arcs = new ArrayList<>();

    private NetworkBuilder(Schedule schedule, Map<String, Integer> heldUntil) {
        this.schedule = schedule;
        this.scenario = schedule.scenario();
        this.window = scenario.window();
        this.heldUntil = heldUntil;
        airports = scenario.airports().stream().map(Airport::code).toList();
        fleet = scenario.fleet().stream().map(Aircraft::name).toList();
        types = scenario.fleet().stream()
                .map(Aircraft::type)
                .distinct()
                .sorted()
                .toList();
        Costs costs = scenario.costs();
        costUnit = CostUnit.of(schedule.openFlights().stream()
                .mapToInt(Flight::passengers)
                .distinct()
                .boxed()
                .flatMapToDouble(passengers -> DoubleStream.concat(
                        DoubleStream.of(costs.ofCancellation(passengers)),
                        delays().mapToDouble(delay -> costs.ofPlannedDelay(delay, passengers))))
                .toArray());
    }

    /**
     * The network with an arc for every delay that the rules allow.
     *
     * @param heldUntil the flights that weather holds to their aircraft and time, each with the minute at which the
     *     aircraft can next depart
     */
    public static Network build(Schedule schedule, Map<String, Integer> heldUntil) {
        return new NetworkBuilder(schedule, heldUntil).build();
    }

    private Network build() {
        addSlots();
        schedule.rotations().forEach(this::addTail);
        schedule.openFlights().stream()
                .filter(flight -> !schedule.isGivenCancelled(flight))
                .forEach(this::addFlight);
        scenario.checks().stream()
                .filter(check -> check.period().overlaps(window))
                .forEach(this::addCheck);
        scenario.fleet().forEach(this::addEndPosition);
        // The sort is stable, so an aircraft's checks stay in order and ahead of flights that leave in the same minute.
        arcs.sort(Comparator.comparingInt(Arc::departure)
                .thenComparing(arc -> tasks.get(arc.task()).isFlight()));
        int[] limits = slotLimits.stream().mapToInt(Integer::intValue).toArray();
        return new Network(airports.size(), types.size(), tails, tasks, arcs, limits, costUnit).withoutAmpleSlots();
    }

    /** A closure is a slot with no room. Such slots remove arcs, and only the others become constraints. */
    private void addSlots() {
        List<Flight> fixed = schedule.fixedFlights();
        List<Slot> full = new ArrayList<>();
        scenario.closures().forEach(closure -> full.add(new Slot(closure.airport(), closure.period(), 0, null)));
        for (Slot slot : scenario.slots()) {
            int room = slot.limit()
                    - fixed.stream()
                            .mapToInt(flight -> slot.usedBy(flight, schedule.expectedBlock(flight)))
                            .sum();
            if (room > 0) {
                slots.add(slot);
                slotLimits.add(room);
            } else {
                full.add(slot);
            }
        }
        slots.addAll(full);
        for (int slot = 0; slot < slots.size(); slot++) {
            slotsByAirport
                    .computeIfAbsent(slots.get(slot).airport(), code -> new ArrayList<>())
                    .add(slot);
        }
    }

    private void addTail(Rotation rotation) {
        Period last = rotation.lastBlock();
        int ready = last == null
                ? 0
                : Math.max(0, window.minuteOf(last.to()) + scenario.recovery().minTurn());
        if (!rotation.open().isEmpty()
                && heldUntil.containsKey(rotation.open().get(0).name())) {
            ready = Math.min(ready, window.minuteOf(rotation.open().get(0).departure()));
        }
        List<Tail.Grounded> later = new ArrayList<>();
        for (Disruption.Grounding grounding : scenario.disruptions(Disruption.Grounding.class)) {
            if (!grounding.aircraft().equals(rotation.aircraft().name())) {
                continue;
            }
            if (grounding.from().isAfter(window.from())) {
                later.add(new Tail.Grounded(window.minuteOf(grounding.from()), window.minuteOf(grounding.ready())));
            } else {
                ready = Math.max(ready, window.minuteOf(grounding.ready()));
            }
        }
        tails.add(new Tail(
                number(types, rotation.aircraft().type()),
                number(airports, rotation.startAirport()),
                ready,
                number(airports, rotation.scheduledEndAirport()),
                later));
    }

    private void addFlight(Flight flight) {
        Integer held = heldUntil.get(flight.name());
        Costs costs = scenario.costs();
        List<Integer> nearby = Stream.of(flight.origin(), flight.destination())
                .distinct()
                .flatMap(airport -> slotsByAirport.getOrDefault(airport, List.of()).stream())
                .toList();
        for (int delay : held == null ? delays().toArray() : new int[] {0}) {
            Period block = flight.delayedBy(delay);
            int[] used = slotsUsed(flight, block, nearby);
            boolean barred = delay < schedule.givenDelay(flight)
                    || block.to().isAfter(window.to())
                    || Arrays.stream(used).anyMatch(slot -> slot >= slotLimits.size());
            if (!barred) {
                int arrival = window.minuteOf(block.to());
                arcs.add(new Arc(
                        tasks.size(),
                        delay,
                        window.minuteOf(block.from()),
                        arrival,
                        held == null ? arrival + scenario.recovery().minTurn() : held,
                        units(costs.ofPlannedDelay(delay, flight.passengers())),
                        used));
            }
        }
        tasks.add(new Task(
                held == null ? Task.Kind.FLIGHT : Task.Kind.HELD_FLIGHT,
                number(airports, flight.origin()),
                number(airports, flight.destination()),
                number(fleet, flight.aircraft()),
                schedule.indexOf(flight),
                units(costs.ofCancellation(flight.passengers()))));
    }

    private int[] slotsUsed(Flight flight, Period block, List<Integer> nearby) {
        int[] used = NO_SLOTS;
        for (int slot : nearby) {
            for (int movements = slots.get(slot).usedBy(flight, block); movements > 0; movements--) {
                used = Arrays.copyOf(used, used.length + 1);
                used[used.length - 1] = slot;
            }
        }
        return used;
    }

    /**
     * A check needs no turn before it, so it "departs" a turn after it begins: just the aircraft that have landed by its
     * start are ready by then. One that is there from the outset attends whenever it is ready.
     */
    private void addCheck(PlannedCheck check) {
        int owner = number(fleet, check.aircraft());
        int airport = number(airports, check.airport());
        int begins =
                window.minuteOf(check.period().from()) + scenario.recovery().minTurn();
        if (tails.get(owner).start() == airport) {
            begins = Math.max(begins, tails.get(owner).ready());
        }
        addStay(
                owner,
                airport,
                begins,
                Math.max(begins, window.minuteOf(check.period().to())));
    }

    private void addEndPosition(Aircraft aircraft) {
        if (aircraft.endAirport() != null) {
            int afterEverything = Integer.MAX_VALUE / 8;
            addStay(
                    number(fleet, aircraft.name()),
                    number(airports, aircraft.endAirport()),
                    afterEverything,
                    afterEverything);
        }
    }

    private void addStay(int owner, int airport, int from, int to) {
        arcs.add(new Arc(tasks.size(), 0, from, to, to, 0, NO_SLOTS));
        tasks.add(new Task(Task.Kind.STAY, airport, airport, owner, -1, 0));
    }

    private IntStream delays() {
        RecoveryRules rules = scenario.recovery();
        int longest = Math.min(rules.maxDelay(), window.minutes());
        return IntStream.rangeClosed(0, longest / rules.delayStep()).map(step -> step * rules.delayStep());
    }

    private long units(double money) {
        return Math.round(money / costUnit);
    }

    private static int number(List<String> sortedNames, String name) {
        return Collections.binarySearch(sortedNames, name);
    }
}
