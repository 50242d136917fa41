package io.tailswap.internal.model.rules;

import io.tailswap.internal.model.scenario.Costs;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.RecoveryRules;
import io.tailswap.internal.model.scenario.Scenario;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rules of a day, compiled from its scenario. The planner, the baselines, the bounds of the searches and the
 * simulator all ask here, so that they describe the same day. Only the feasibility check reads the scenario for itself.
 *
 * <p>Times are minutes from the window's start.
 */
public final class RuleSet {
    private final Schedule schedule;
    private final RecoveryRules limits;
    private final Period window;
    private final Costs costs;
    private final Map<String, AircraftRules> aircraft = new HashMap<>();
    private final Map<String, ShortTurn> shortTurnsByOutbound = new LinkedHashMap<>();
    private final SlotTable plannedSlots;
    private final SlotTable flownSlots;
    private final EndPositionRule endPositions;

    /** A scheduled turn of less than {@code min_turn}. It stands while both flights keep their aircraft. */
    public record ShortTurn(Flight inbound, Flight outbound, int minutes) {}

    RuleSet(Schedule schedule, boolean plansTakeOffs) {
        this.schedule = schedule;
        Scenario scenario = schedule.scenario();
        limits = scenario.recovery();
        window = scenario.window();
        costs = scenario.costs();
        for (Rotation rotation : schedule.rotations()) {
            aircraft.put(rotation.aircraft().name(), new AircraftRules(rotation, scenario));
            addShortTurns(rotation);
        }
        flownSlots = new SlotTable(schedule, true, limits.countTaxiing());
        plannedSlots =
                plansTakeOffs || limits.countTaxiing() || scenario.closures().isEmpty()
                        ? flownSlots
                        : new SlotTable(schedule, false, false);
        endPositions = new EndPositionRule(schedule);
    }

    /** The types of aircraft that may fly a flight. */
    public List<String> typesFor(Flight flight) {
        return List.of(schedule.rotation(flight.aircraft()).aircraft().type());
    }

    public boolean mayFly(String tail, Flight flight) {
        return typesFor(flight).contains(schedule.rotation(tail).aircraft().type());
    }

    /** When one aircraft is out of service. */
    public AircraftRules of(String tail) {
        return Objects.requireNonNull(aircraft.get(tail), tail);
    }

    /** The least turn between any two flights but those of a {@link ShortTurn}. */
    public int usualTurn() {
        return limits.minTurn();
    }

    /** The least minutes at the gate when this aircraft flies one flight after the other. */
    public int turn(String tail, Flight inbound, Flight outbound) {
        ShortTurn scheduled = shortTurnsByOutbound.get(outbound.name());
        return scheduled != null && scheduled.inbound().equals(inbound) && tail.equals(outbound.aircraft())
                ? scheduled.minutes()
                : usualTurn();
    }

    /** The short turns before flights that have yet to leave, by aircraft and then in order. */
    public List<ShortTurn> shortTurns() {
        return List.copyOf(shortTurnsByOutbound.values());
    }

    /** The earliest that an aircraft's history lets it leave on this as its first flight. */
    public int firstReady(String tail, Flight first) {
        Flight inbound = schedule.rotation(tail).lastFlown();
        return inbound == null ? 0 : Math.max(0, of(tail).landed() + turn(tail, inbound, first));
    }

    /** When a flight leaves with this delay. */
    public int departure(Flight flight, int delay) {
        return window.minuteOf(flight.departure()) + delay;
    }

    /** When it arrives. */
    public int arrival(Flight flight, int delay) {
        return window.minuteOf(flight.arrival()) + delay;
    }

    public int leastDelay(Flight flight) {
        return schedule.givenDelay(flight);
    }

    /** The longest delay that keeps {@code max_delay} and lands within the window. */
    public int mostDelay(Flight flight) {
        return Math.min(limits.maxDelay(), window.minutes() - arrival(flight, 0));
    }

    /** The whole steps of delay from the least to the most. */
    public IntStream delaySteps(Flight flight) {
        int step = limits.delayStep();
        return IntStream.rangeClosed(-Math.floorDiv(-leastDelay(flight), step), Math.floorDiv(mostDelay(flight), step))
                .map(steps -> steps * step);
    }

    /** The closures, curfews and slots that a plan must keep. */
    public SlotTable plannedSlots() {
        return plannedSlots;
    }

    /** Those that hold a flight at the gate on the day. These always bar a take-off during a closure. */
    public SlotTable flownSlots() {
        return flownSlots;
    }

    /** Whether a plan may have a flight leave the gate then, although it could not take off before a closure. */
    public boolean isCaughtTaxiing(Flight flight, int delay) {
        int departure = departure(flight, delay);
        return plannedSlots.isOpen(flight, departure) && !flownSlots.isOpen(flight, departure);
    }

    public EndPositionRule endPositions() {
        return endPositions;
    }

    public int maxExchanges() {
        return limits.maxExchanges();
    }

    /** The cost of a flight that leaves and lands this many minutes late, as planned. */
    public double costOfDelay(Flight flight, int delay) {
        return costs.ofPlannedDelay(delay, flight.passengers());
    }

    public double costOfCancelling(Flight flight) {
        return costs.ofCancellation(flight.passengers());
    }

    private void addShortTurns(Rotation rotation) {
        List<Flight> flights = Stream.of(
                        Stream.ofNullable(rotation.lastFlown()), rotation.open().stream(), rotation.later().stream())
                .flatMap(Function.identity())
                .toList();
        for (int i = 1; i < flights.size(); i++) {
            Flight inbound = flights.get(i - 1);
            Flight outbound = flights.get(i);
            int minutes = limits.scheduledTurn(inbound, outbound);
            boolean successive = inbound.destination().equals(outbound.origin())
                    && inbound.departure().isBefore(outbound.departure());
            if (successive && minutes < usualTurn()) {
                shortTurnsByOutbound.put(outbound.name(), new ShortTurn(inbound, outbound, minutes));
            }
        }
    }
}
