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
import org.jspecify.annotations.Nullable;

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
    private final MinTurns turns;
    private final FleetFit fit;
    private final FerryRoutes ferryRoutes;
    private final Map<String, Integer> lockedDelays;
    private final @Nullable PassengerRules passengers;
    private final boolean costsJourneys;
    private final List<CrewRules> crews;

    /** A scheduled turn of less than the least one. It stands while both flights keep their aircraft. */
    public record ShortTurn(Flight inbound, Flight outbound, int minutes) {}

    RuleSet(Schedule schedule, boolean plansTakeOffs, MinTurns turns) {
        this.schedule = schedule;
        this.turns = turns;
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
        fit = new FleetFit(scenario);
        endPositions = new EndPositionRule(schedule, fit);
        ferryRoutes = new FerryRoutes(schedule);
        lockedDelays = LockedDelays.of(schedule, this);
        costsJourneys = scenario.hasItineraries();
        passengers = costsJourneys || scenario.hasCrews() ? new PassengerRules(schedule) : null;
        crews = scenario.crews().members().stream()
                .map(crew -> new CrewRules(schedule, crew))
                .toList();
    }

    /** One for each crew, in the scenario's order. */
    public List<CrewRules> crews() {
        return crews;
    }

    /** The passengers' rules. The scenario must have itineraries, or else crews, in which case it has legs and no groups. */
    public PassengerRules passengers() {
        return Objects.requireNonNull(passengers, "the scenario has no itineraries");
    }

    /** The seats by cabin that passengers may take when this aircraft flies a flight at this time. The caller must not change the array. */
    public int[] seatsOn(String tail, Flight flight, int departure) {
        return flight.isFerry()
                        && (!remedies().extraFlights() || ferryRoutes.replacesGivenCancellation(flight, departure))
                ? new int[Seats.CABINS]
                : passengers().seatsOf(tail);
    }

    /** The passengers who are costed with their flight: all of them, or none where they are costed by their journeys. */
    public int passengersCostedWith(Flight flight) {
        return costsJourneys ? 0 : flight.passengers();
    }

    public FleetFit fit() {
        return fit;
    }

    public MinTurns turns() {
        return turns;
    }

    /** Where a ferry could fly, if {@link #remedies()} allows any. */
    public FerryRoutes ferryRoutes() {
        return ferryRoutes;
    }

    public RecoveryRules.Remedies remedies() {
        return limits.remedies();
    }

    /** Whether an aircraft may fly a flight at some time. */
    public boolean mayFly(String tail, Flight flight) {
        return fit.suits(tail, flight)
                && !of(tail).isBannedFrom(flight.destination())
                && (!flight.isLocked() || tail.equals(flight.owner()))
                && (!flight.isFerry() || remedies().addsFlights());
    }

    /** Whether it may, and is also of the flight's type and seats all who had a seat. */
    public boolean isEqualSubstitute(String tail, Flight flight) {
        return mayFly(tail, flight) && !fit.changesType(tail, flight) && fit.leftBehind(tail, flight) == 0;
    }

    /** When one aircraft is out of service. */
    public AircraftRules of(String tail) {
        return Objects.requireNonNull(aircraft.get(tail), tail);
    }

    /** The least minutes at the gate when this aircraft flies one flight after the other. */
    public int turn(String tail, Flight inbound, Flight outbound) {
        ShortTurn scheduled = shortTurnsByOutbound.get(outbound.name());
        return scheduled != null && scheduled.inbound().equals(inbound) && tail.equals(outbound.aircraft())
                ? scheduled.minutes()
                : turns.between(tail, inbound, outbound);
    }

    /** Whether the {@link #turn} before a flight can differ from one inbound flight to another. */
    public boolean turnDependsOnInbound(Flight outbound) {
        return shortTurnsByOutbound.containsKey(outbound.name())
                || !outbound.terms().continues().isEmpty();
    }

    /** The short turns before flights that have yet to leave, by aircraft and then in order. */
    public List<ShortTurn> shortTurns() {
        return List.copyOf(shortTurnsByOutbound.values());
    }

    /** The earliest that an aircraft's history and its availability let it leave on this as its first flight. */
    public int firstReady(String tail, Flight first) {
        Flight inbound = schedule.rotation(tail).lastFlown();
        int available = of(tail).availableFrom();
        return inbound == null ? available : Math.max(available, of(tail).landed() + turn(tail, inbound, first));
    }

    /** When a flight first has room in these slots, and overlaps no grounding or check of the aircraft. */
    public int firstFreeTime(String tail, Flight flight, int from, SlotLedger slots) {
        int cleared = (int) slots.earliest(flownSlots.of(flight), from);
        int inService = of(tail).clearOfChecks(
                        of(tail).clearOfGroundings(cleared, flight.blockMinutes(), AircraftRules.Repairs.ON_TIME),
                        flight);
        return inService == cleared ? cleared : firstFreeTime(tail, flight, inService, slots);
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

    /** The longest delay that a lock allows, or {@link Integer#MAX_VALUE} for a flight without one. */
    public int lockedDelay(Flight flight) {
        return lockedDelays.getOrDefault(flight.name(), Integer.MAX_VALUE);
    }

    /** The longest delay that keeps {@code max_delay} and lands within the window. */
    public int mostDelay(Flight flight) {
        return Math.min(limits.maxDelay(), window.minutes() - arrival(flight, 0));
    }

    /** The whole steps of delay from the least to the most. An issued or a pinned delay need be no whole step. */
    public IntStream delaySteps(Flight flight) {
        int step = limits.delayStep();
        IntStream whole = IntStream.rangeClosed(
                        -Math.floorDiv(-leastDelay(flight), step), Math.floorDiv(mostDelay(flight), step))
                .map(steps -> steps * step);
        int own = flight.terms().pin() == null ? flight.issuedDelay() : leastDelay(flight);
        return own % step == 0 || own < leastDelay(flight) || own > mostDelay(flight)
                ? whole
                : IntStream.concat(whole, IntStream.of(own)).sorted();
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
        return flight.isFerry() ? 0 : costs.ofPlannedDelay(delay, passengersCostedWith(flight));
    }

    /** What it costs that this aircraft flies a flight, whatever the time: for a ferry, a type swap, passengers left
     * behind, or a dearer aircraft. With a cheaper one it can be negative. */
    public double costOfAircraft(String tail, Flight flight) {
        Costs.RemedyPrices prices = costs.remedies();
        if (flight.isFerry()) {
            return hourlyCost(tail) == null
                    ? prices.ferry() + prices.ferryMinute() * flight.blockMinutes()
                    : operatingCost(tail, flight);
        }
        double typeSwap = fit.changesType(tail, flight) ? prices.typeSwap() : 0;
        return !costsJourneys
                ? typeSwap + prices.leftPassenger() * fit.leftBehind(tail, flight)
                : typeSwap + operatingCost(tail, flight) - operatingCost(flight.aircraft(), flight);
    }

    /** Less what it saves not to fly, where the scenario counts that. To withdraw an added flight is free. */
    public double costOfCancelling(Flight flight) {
        return flight.isAddedInForce()
                ? 0
                : costs.ofCancellation(passengersCostedWith(flight)) - savedByCancelling(flight);
    }
    /** The costs that no plan changes, on a day with itineraries: those of journeys that have their last flight behind them,
     * less the flying that was saved by cancellations outside the window.
     */
    public double settledCost() {
        return !costsJourneys
                ? 0
                : passengers().settledCost()
                        - schedule.scenario().flights().stream()
                                .filter(flight -> schedule.isGivenCancelled(flight)
                                        && schedule.findOpen(flight.name()).isEmpty())
                                .mapToDouble(this::savedByCancelling)
                                .sum();
    }

    private double savedByCancelling(Flight flight) {
        return costs.remedies().cancellationSavesHours() ? operatingCost(flight.aircraft(), flight) : 0;
    }

    private double operatingCost(String tail, Flight flight) {
        Double hourly = hourlyCost(tail);
        int unit = costs.remedies().billedMinutes();
        return hourly == null ? 0 : hourly * (-Math.floorDiv(-flight.blockMinutes(), unit) * unit) / 60;
    }

    private @Nullable Double hourlyCost(String tail) {
        return !costsJourneys || tail.equals(Flight.NO_AIRCRAFT)
                ? null
                : schedule.rotation(tail).aircraft().details().hourlyCost();
    }

    private void addShortTurns(Rotation rotation) {
        List<Flight> flights = Stream.of(
                        Stream.ofNullable(rotation.lastFlown()), rotation.open().stream(), rotation.later().stream())
                .flatMap(Function.identity())
                .toList();
        for (int i = 1; i < flights.size(); i++) {
            Flight inbound = flights.get(i - 1);
            Flight outbound = flights.get(i);
            int minutes = turns.asScheduled(inbound, outbound);
            boolean successive = inbound.destination().equals(outbound.origin())
                    && inbound.departure().isBefore(outbound.departure())
                    && inbound.owner().equals(outbound.owner())
                    && outbound.owner().equals(outbound.aircraft());
            if (successive && minutes < turns.between(outbound.aircraft(), inbound, outbound)) {
                shortTurnsByOutbound.put(outbound.name(), new ShortTurn(inbound, outbound, minutes));
            }
        }
    }

    /** When an aircraft is ready for a flight, if it arrives on an inbound one with this delay. */
    public int readyAfter(String tail, Flight inbound, int delay, Flight outbound) {
        return arrival(inbound, delay) + turn(tail, inbound, outbound);
    }
}
