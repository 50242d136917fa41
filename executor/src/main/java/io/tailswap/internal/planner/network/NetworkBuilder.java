package io.tailswap.internal.planner.network;

import io.tailswap.internal.model.rules.AircraftRules;
import io.tailswap.internal.model.rules.FerryRoutes;
import io.tailswap.internal.model.rules.RuleSet;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a schedule and its {@link RuleSet} into a {@link Network}. */
public final class NetworkBuilder {
    private static final int[] NO_SLOTS = {};
    private static final int NO_FLIGHT = -1;
    private static final int MINUTES_A_DAY = 24 * 60;

    private final Schedule schedule;
    private final RuleSet rules;
    private final Map<Flight, Integer> weatherDelays;
    private final FerryOptions ferries;
    private final List<String> airports;
    private final List<String> fleet;
    private final AircraftClasses classes;
    private final TurnSplit turns;
    private final List<Tail> tails;
    private final List<RuleSet.ShortTurn> shortTurns;

    // By flight, the place of the short turn that follows it, and of the one that comes before it.
    private final Map<Flight, Integer> placeAfter = new HashMap<>();
    private final Map<Flight, Integer> placeBefore = new HashMap<>();

    private final List<CheckEnd> checkEnds = new ArrayList<>();
    private final CostUnit costUnit;
    private final List<Task> tasks = new ArrayList<>();
    private final List<Arc> arcs = new ArrayList<>();

    /** The place from which an aircraft leaves on a flight whose lead runs alongside a check. */
    private record CheckEnd(int place, int tail, AircraftRules.Check check) {}

    private NetworkBuilder(Schedule schedule, Map<Flight, Integer> weatherDelays, FerryOptions ferries) {
        this.schedule = schedule;
        this.rules = schedule.rules();
        this.weatherDelays = weatherDelays;
        this.ferries = ferries;
        airports = schedule.scenario().airports().stream().map(Airport::code).toList();
        fleet = schedule.scenario().fleet().stream().map(Aircraft::name).toList();
        classes = AircraftClasses.of(schedule);
        turns = new TurnSplit(schedule);
        tails = new TailBuilder(schedule, classes, turns).build();
        shortTurns = rules.shortTurns().stream()
                .filter(turn -> isOpen(turn.inbound()) && isOpen(turn.outbound()))
                .toList();
        for (RuleSet.ShortTurn turn : shortTurns) {
            placeBefore.put(turn.outbound(), airports.size() + placeAfter.size());
            placeAfter.put(turn.inbound(), airports.size() + placeAfter.size());
        }
        IntStream.range(0, fleet.size()).forEach(this::addCheckEnds);
        costUnit = CostUnit.of(DoubleStream.concat(
                        schedule.openFlights().stream().flatMapToDouble(this::costsOf),
                        ferries.options().stream()
                                .mapToDouble(option -> rules.costOfAircraft(option.tail(), ferryAt(option, 0))))
                .distinct()
                .toArray());
    }

    /**
     * The network with an arc for every delay that the rules allow.
     *
     * @param weatherDelays the flights that weather holds to their aircraft and time, each with the minutes by which it
     *     is expected to arrive late
     */
    public static Network build(Schedule schedule, Map<Flight, Integer> weatherDelays, FerryOptions ferries) {
        return new NetworkBuilder(schedule, weatherDelays, ferries).build();
    }

    private Network build() {
        schedule.openFlights().stream().filter(this::isOpen).forEach(this::addFlight);
        for (int tail = 0; tail < fleet.size(); tail++) {
            for (AircraftRules.Check check : rules.of(fleet.get(tail)).checks()) {
                addCheck(tail, check);
            }
        }
        IntStream.range(0, fleet.size()).forEach(this::addEndPosition);
        ferries.options().stream()
                .collect(Collectors.groupingBy(FerryOptions.Option::route, LinkedHashMap::new, Collectors.toList()))
                .forEach(this::addFerries);
        // The sort is stable, so an aircraft's checks stay in order and ahead of flights that leave in the same minute.
        arcs.sort(Comparator.comparingInt(Arc::readyBy)
                .thenComparing(arc -> tasks.get(arc.task()).isFlight()));
        int types = 1
                + tails.stream()
                        .mapToInt(tail -> Math.max(tail.type(), tail.endType()))
                        .max()
                        .orElse(0);
        return new Network(
                        new Places(airports.size(), shortTurns.size(), checkEnds.size()),
                        classes.examples().size(),
                        types,
                        rules.remedies().typeSwaps(),
                        tails,
                        tasks,
                        arcs,
                        rules.plannedSlots().room(),
                        costUnit)
                .withoutAmpleSlots();
    }

    private DoubleStream costsOf(Flight flight) {
        DoubleStream flown = examplesFor(flight)
                .mapToDouble(tail -> rules.costOfAircraft(tail, flight))
                .distinct()
                .flatMap(ofAircraft ->
                        rules.delaySteps(flight).mapToDouble(delay -> ofAircraft + rules.costOfDelay(flight, delay)));
        return DoubleStream.concat(DoubleStream.of(rules.costOfCancelling(flight)), flown);
    }

    /** An aircraft of each class that suits a flight. */
    private Stream<String> examplesFor(Flight flight) {
        return classes.examples().stream().filter(tail -> rules.fit().suits(tail, flight));
    }

    private void addFlight(Flight flight) {
        boolean held = weatherDelays.containsKey(flight);
        List<String> examples = examplesFor(flight).toList();
        rules.delaySteps(flight)
                .filter(delay -> !held || delay == 0)
                .forEach(delay -> examples.forEach(tail -> addArcs(flight, tail, delay)));

        tasks.add(new Task(
                held ? Task.Kind.HELD_FLIGHT : Task.Kind.FLIGHT,
                number(airports, flight.origin()),
                number(airports, flight.destination()),
                flight.hasAircraft() ? number(fleet, flight.owner()) : Task.NOBODY,
                schedule.indexOf(flight),
                flight.hasAircraft() && schedule.rotation(flight.owner()).open().indexOf(flight) == 0,
                costUnit.units(rules.costOfCancelling(flight)),
                rules.lockedDelay(flight)));
    }

    /** A task for each ferry that may fly a route. */
    private void addFerries(FerryRoutes.FerryRoute route, List<FerryOptions.Option> options) {
        for (int count = 0; count < ferries.perRoute(); count++) {
            options.forEach(option -> ferryDepartures(option)
                    .forEach(departure -> addArcs(ferryAt(option, departure), option.tail(), 0)));
            tasks.add(new Task(
                    Task.Kind.FERRY,
                    number(airports, route.origin()),
                    number(airports, route.destination()),
                    Task.NOBODY,
                    NO_FLIGHT,
                    false,
                    0,
                    Task.UNLOCKED));
        }
    }

    /** The window's start, and then whole steps after midnight UTC, as flights are mostly scheduled. */
    private IntStream ferryDepartures(FerryOptions.Option option) {
        Period window = schedule.scenario().window();
        int first = Math.floorMod(-Math.floorMod(window.from().getEpochSecond() / 60, MINUTES_A_DAY), ferries.step());
        int last = window.minutes() - option.route().block();
        return IntStream.concat(
                        IntStream.of(0),
                        IntStream.iterate(first, minute -> minute <= last, minute -> minute + ferries.step()))
                .filter(minute -> minute <= last)
                .distinct();
    }

    private Flight ferryAt(FerryOptions.Option option, int departure) {
        return rules.ferryRoutes().flight(option.route(), option.tail(), departure, 1);
    }

    /** For the class of this aircraft: one arc between the airports, and more for a short turn or a check next to the flight. */
    private void addArcs(Flight flight, String tail, int delay) {
        int departure = rules.departure(flight, delay);
        if (!rules.plannedSlots().isOpen(flight, departure)) {
            return;
        }
        int arrival = rules.arrival(flight, delay);
        int[] used = rules.plannedSlots().of(flight).usedAt(departure);
        long cost = costUnit.units(rules.costOfDelay(flight, delay) + rules.costOfAircraft(tail, flight));
        int lead = turns.lead(tail, flight);
        for (int origin : originsOf(flight, tail, departure, lead)) {
            for (int destination : places(flight.destination(), placeAfter.get(flight))) {
                int readyBy = isShortTurn(origin) ? departure : departure - lead;
                int ready = arrival + weatherDelays.getOrDefault(flight, 0) + turnAt(destination, tail);
                arcs.add(new Arc(
                        tasks.size(),
                        classes.numberOf(tail),
                        origin,
                        destination,
                        delay,
                        readyBy,
                        departure,
                        arrival,
                        ready,
                        cost,
                        used));
            }
        }
    }

    private int[] originsOf(Flight flight, String tail, int departure, int lead) {
        int[] usual = places(flight.origin(), placeBefore.get(flight));
        return lead == 0
                ? usual
                : IntStream.concat(
                                Arrays.stream(usual),
                                checkEnds.stream()
                                        .filter(end -> tails.get(end.tail()).aircraftClass() == classes.numberOf(tail)
                                                && end.check().airport().equals(flight.origin())
                                                && departure >= end.check().to()
                                                && departure - lead
                                                        < end.check().to())
                                        .mapToInt(CheckEnd::place))
                        .toArray();
    }

    private int[] places(String airport, @Nullable Integer shortTurn) {
        return shortTurn == null
                ? new int[] {number(airports, airport)}
                : new int[] {number(airports, airport), shortTurn};
    }

    private boolean isShortTurn(int place) {
        return place >= airports.size() && place < airports.size() + shortTurns.size();
    }

    private int turnAt(int place, String tail) {
        return isShortTurn(place)
                ? shortTurns.get(place - airports.size()).minutes()
                : turns.base(tail, airports.get(place));
    }

    private void addCheckEnds(int tail) {
        for (AircraftRules.Check check : rules.of(fleet.get(tail)).checks()) {
            if (turns.longestLead(fleet.get(tail), check.airport()) > 0) {
                checkEnds.add(new CheckEnd(airports.size() + shortTurns.size() + checkEnds.size(), tail, check));
            }
        }
    }

    private void addCheck(int owner, AircraftRules.Check check) {
        String name = fleet.get(owner);
        int airport = number(airports, check.airport());
        int firstReady = tails.get(owner).start() == airport ? tails.get(owner).ready() : Integer.MIN_VALUE;
        addCheckArcs(owner, check, airport, airport, check.to(), firstReady);
        for (RuleSet.ShortTurn turn : shortTurns) {
            if (check.minutes() < rules.turns().before(name, turn.outbound())
                    && turn.inbound().aircraft().equals(name)
                    && turn.inbound().destination().equals(check.airport())) {
                int place = Objects.requireNonNull(placeAfter.get(turn.inbound()));
                addCheckArcs(owner, check, place, place, check.to(), Integer.MIN_VALUE);
            }
        }
        checkEnds.stream()
                .filter(end -> end.tail() == owner && end.check().equals(check))
                .forEach(end -> addCheckArcs(
                        owner,
                        check,
                        airport,
                        end.place(),
                        check.to() - turns.longestLead(name, check.airport()),
                        firstReady));
        tasks.add(new Task(Task.Kind.STAY, airport, airport, owner, NO_FLIGHT, true, 0, Task.UNLOCKED));
    }

    /**
     * The turn runs alongside a check. So its arc departs a turn after it begins, when exactly those aircraft are ready
     * that had landed by its start. A check shorter than a turn has an arc for each minute from its end until then.
     *
     * @param end when the check lets the aircraft be ready at {@code destination}
     * @param firstReady when an aircraft that is there from the outset is ready. It attends however late that is.
     */
    private void addCheckArcs(
            int owner, AircraftRules.Check check, int origin, int destination, int end, int firstReady) {
        int last = Math.max(firstReady, check.from() + turnAt(origin, fleet.get(owner)));
        for (int minute = Math.max(firstReady, Math.min(last, end)); minute <= last; minute++) {
            addStayArc(owner, origin, destination, minute, Math.max(minute, end));
        }
    }

    private void addEndPosition(int owner) {
        int afterEverything = Integer.MAX_VALUE / 8;
        rules.endPositions().requiredAirport(owner).ifPresent(airport -> {
            addStayArc(owner, airport, airport, afterEverything, afterEverything);
            tasks.add(new Task(Task.Kind.STAY, airport, airport, owner, NO_FLIGHT, true, 0, Task.UNLOCKED));
        });
    }

    private void addStayArc(int owner, int origin, int destination, int from, int to) {
        arcs.add(new Arc(
                tasks.size(),
                tails.get(owner).aircraftClass(),
                origin,
                destination,
                0,
                from,
                from,
                to,
                to,
                0,
                NO_SLOTS));
    }

    private boolean isOpen(Flight flight) {
        return schedule.findOpen(flight.name()).isPresent() && !schedule.isGivenCancelled(flight);
    }

    private static int number(List<String> sortedNames, String name) {
        return Collections.binarySearch(sortedNames, name);
    }
}
