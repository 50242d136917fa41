package io.tailswap.internal.planner.network;

import io.tailswap.internal.model.rules.AircraftRules;
import io.tailswap.internal.model.rules.FlightSlots;
import io.tailswap.internal.model.rules.Rotation;
import io.tailswap.internal.model.rules.RuleSet;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Scenario;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a schedule and its {@link RuleSet} into a {@link Network}. */
public final class NetworkBuilder {
    private static final int[] NO_SLOTS = {};

    private final Schedule schedule;
    private final RuleSet rules;
    private final Map<Flight, Integer> weatherDelays;
    private final List<String> airports;
    private final List<String> types;
    private final List<String> fleet;
    private final List<RuleSet.ShortTurn> shortTurns;

    // By flight, the place of the short turn that follows it, and of the one that comes before it.
    private final Map<Flight, Integer> placeAfter = new HashMap<>();
    private final Map<Flight, Integer> placeBefore = new HashMap<>();

    private final CostUnit costUnit;

    private final List<Tail> tails = new ArrayList<>();
    private final List<Task> tasks = new ArrayList<>();
    private final List<Arc> arcs = new ArrayList<>();

    private NetworkBuilder(Schedule schedule, Map<Flight, Integer> weatherDelays) {
        this.schedule = schedule;
        this.rules = schedule.rules();
        this.weatherDelays = weatherDelays;
        Scenario scenario = schedule.scenario();
        airports = scenario.airports().stream().map(Airport::code).toList();
        fleet = scenario.fleet().stream().map(Aircraft::name).toList();
        types = scenario.fleet().stream()
                .map(Aircraft::type)
                .distinct()
                .sorted()
                .toList();
        shortTurns = rules.shortTurns().stream()
                .filter(turn -> isOpen(turn.inbound()) && isOpen(turn.outbound()))
                .toList();
        for (RuleSet.ShortTurn turn : shortTurns) {
            placeBefore.put(turn.outbound(), airports.size() + placeAfter.size());
            placeAfter.put(turn.inbound(), airports.size() + placeAfter.size());
        }

        costUnit = CostUnit.of(schedule.openFlights().stream()
                .flatMapToDouble(flight -> DoubleStream.concat(
                        DoubleStream.of(rules.costOfCancelling(flight)),
                        rules.delaySteps(flight).mapToDouble(delay -> rules.costOfDelay(flight, delay))))
                .distinct()
                .toArray());
    }

    /**
     * The network with an arc for every delay that the rules allow.
     *
     * @param weatherDelays the flights that weather holds to their aircraft and time, each with the minutes by which it
     *     is expected to arrive late
     */
    public static Network build(Schedule schedule, Map<Flight, Integer> weatherDelays) {
        return new NetworkBuilder(schedule, weatherDelays).build();
    }

    private Network build() {
        schedule.rotations().forEach(this::addTail);
        schedule.openFlights().stream()
                .filter(flight -> !schedule.isGivenCancelled(flight))
                .forEach(this::addFlight);
        for (int tail = 0; tail < fleet.size(); tail++) {
            for (AircraftRules.Check check : rules.of(fleet.get(tail)).checks()) {
                addCheck(tail, check);
            }
        }
        IntStream.range(0, fleet.size()).forEach(this::addEndPosition);
        // The sort is stable, so an aircraft's checks stay in order and ahead of flights that leave in the same minute.
        arcs.sort(Comparator.comparingInt(Arc::departure)
                .thenComparing(arc -> tasks.get(arc.task()).isFlight()));
        int typeCount = types.size() + (tails.stream().allMatch(Tail::coversEndPosition) ? 0 : 1);
        return new Network(
                        airports.size(),
                        airports.size() + shortTurns.size(),
                        typeCount,
                        tails,
                        tasks,
                        arcs,
                        rules.plannedSlots().room(),
                        costUnit)
                .withoutAmpleSlots();
    }

    private void addTail(Rotation rotation) {
        String name = rotation.aircraft().name();
        AircraftRules aircraft = rules.of(name);
        int repaired = aircraft.groundings().stream()
                .filter(outage -> outage.from() <= 0)
                .mapToInt(AircraftRules.Outage::ready)
                .reduce(0, Math::max);
        int readyForAny = Math.max(repaired, aircraft.landed() + rules.usualTurn());
        int type = number(types, rotation.aircraft().type());
        tails.add(new Tail(
                type,
                aircraft.coversEndPosition() ? type : types.size(),
                number(airports, rotation.startAirport()),
                rotation.open().isEmpty()
                        ? readyForAny
                        : Math.max(
                                repaired, rules.firstReady(name, rotation.open().get(0))),
                readyForAny,
                rules.endPositions().scheduledAirport(tails.size()),
                aircraft.groundings().stream()
                        .filter(outage -> outage.from() > 0)
                        .toList()));
    }

    private void addFlight(Flight flight) {
        boolean held = weatherDelays.containsKey(flight);
        FlightSlots needed = rules.plannedSlots().of(flight);
        rules.delaySteps(flight)
                .filter(delay ->
                        (!held || delay == 0) && rules.plannedSlots().isOpen(flight, rules.departure(flight, delay)))
                .forEach(delay ->
                        rules.typesFor(flight).forEach(type -> addArcs(flight, number(types, type), delay, needed)));
        tasks.add(new Task(
                held ? Task.Kind.HELD_FLIGHT : Task.Kind.FLIGHT,
                number(airports, flight.origin()),
                number(airports, flight.destination()),
                number(fleet, flight.aircraft()),
                schedule.indexOf(flight),
                schedule.rotation(flight.aircraft()).open().get(0).equals(flight),
                costUnit.units(rules.costOfCancelling(flight))));
    }

    /** One arc between the airports, and more if a short turn comes before or after the flight. */
    private void addArcs(Flight flight, int type, int delay, FlightSlots needed) {
        int departure = rules.departure(flight, delay);
        int arrival = rules.arrival(flight, delay);
        int[] used = needed.usedAt(departure);
        long cost = costUnit.units(rules.costOfDelay(flight, delay));
        for (int origin : places(flight.origin(), placeBefore.get(flight))) {
            for (int destination : places(flight.destination(), placeAfter.get(flight))) {
                int ready = arrival + weatherDelays.getOrDefault(flight, 0) + turnAt(destination);
                arcs.add(
                        new Arc(tasks.size(), type, origin, destination, delay, departure, arrival, ready, cost, used));
            }
        }
    }

    private int[] places(String airport, @Nullable Integer shortTurn) {
        return shortTurn == null
                ? new int[] {number(airports, airport)}
                : new int[] {number(airports, airport), shortTurn};
    }

    private int turnAt(int place) {
        return place < airports.size()
                ? rules.usualTurn()
                : shortTurns.get(place - airports.size()).minutes();
    }

    private void addCheck(int owner, AircraftRules.Check check) {
        int airport = number(airports, check.airport());
        Tail tail = tails.get(owner);
        addCheckArcs(owner, check, airport, tail.start() == airport ? tail.ready() : 0);
        for (RuleSet.ShortTurn turn : shortTurns) {
            Flight inbound = turn.inbound();
            if (check.minutes() < rules.usualTurn()
                    && inbound.aircraft().equals(fleet.get(owner))
                    && inbound.destination().equals(check.airport())) {
                addCheckArcs(owner, check, Objects.requireNonNull(placeAfter.get(inbound)), 0);
            }
        }
        tasks.add(new Task(Task.Kind.STAY, airport, airport, owner, -1, true, 0));
    }

    /**
     * The turn runs alongside a check. So its arc departs a turn after it begins, when exactly those aircraft are ready
     * that had landed by its start. A check shorter than a turn has an arc for each minute from its end until then.
     *
     * @param firstReady when an aircraft that is there from the outset is ready. It attends however late that is.
     */
    private void addCheckArcs(int owner, AircraftRules.Check check, int place, int firstReady) {
        int last = Math.max(firstReady, check.from() + turnAt(place));
        for (int minute = Math.max(firstReady, Math.min(last, check.to())); minute <= last; minute++) {
            addStayArc(owner, place, minute, Math.max(minute, check.to()));
        }
    }

    private void addEndPosition(int owner) {
        int afterEverything = Integer.MAX_VALUE / 8;
        rules.endPositions().requiredAirport(owner).ifPresent(airport -> {
            addStayArc(owner, airport, afterEverything, afterEverything);
            tasks.add(new Task(Task.Kind.STAY, airport, airport, owner, -1, true, 0));
        });
    }

    private void addStayArc(int owner, int place, int from, int to) {
        arcs.add(new Arc(tasks.size(), tails.get(owner).type(), place, place, 0, from, to, to, 0, NO_SLOTS));
    }

    private boolean isOpen(Flight flight) {
        return schedule.findOpen(flight.name()).isPresent() && !schedule.isGivenCancelled(flight);
    }

    private static int number(List<String> sortedNames, String name) {
        return Collections.binarySearch(sortedNames, name);
    }
}
