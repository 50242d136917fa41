package io.tailswap.internal.model.plan;

import io.tailswap.internal.model.rules.FlightSlots;
import io.tailswap.internal.model.rules.RuleSet;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.rules.SlotLedger;
import io.tailswap.internal.model.scenario.Flight;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Recovers a day by rule of thumb, one flight at a time: swap with a free aircraft, or else delay, or else cancel the
 * round trip. It does not look ahead, so it may miss end positions and planned checks, or cancel a locked flight. It keeps every other rule.
 */
final class Controller {
    private final RuleSet rules;
    private final SlotLedger slots;
    private final List<TailState> fleet = new ArrayList<>();
    private final Map<Flight, TailState> tailOf = new HashMap<>();
    private final Map<Flight, Assignment> assignments = new HashMap<>();

    private Controller(Schedule schedule) {
        rules = schedule.rules();
        slots = rules.plannedSlots().newLedger();
        Plan.noAction(schedule)
                .rotations()
                .forEach((tail, legs) -> fleet.add(new TailState(
                        rules,
                        schedule.rotation(tail),
                        legs.stream().map(Leg::flight).toList())));
        fleet.forEach(this::register);
    }

    static Plan plan(Schedule schedule) {
        if (schedule.scenario().keepsPlanInForce() && PlanAdoption.canStillBeFlown(schedule)) {
            return Plan.noAction(schedule);
        }
        Controller controller = new Controller(schedule);
        schedule.openFlights().stream()
                .filter(flight -> !schedule.isGivenCancelled(flight))
                .forEach(controller::dispatch);
        return Plan.of(schedule, flight -> controller.assignments.getOrDefault(flight, Assignment.CANCELLED));
    }

    private void dispatch(Flight flight) {
        if (!flight.hasAircraft()) {
            giveToIdleAircraft(flight);
        }
        TailState own = tailOf.get(flight);
        if (own == null) {
            return;
        }
        TailState flier = clearedDelays(flight)
                .findFirst()
                .filter(least -> !own.canFly(flight, least))
                .flatMap(least -> replacement(own, flight, least))
                .map(other -> swap(own, other))
                .orElse(own);
        clearedDelays(flight)
                .filter(delay -> flier.canFly(flight, delay))
                .findFirst()
                .ifPresentOrElse(
                        delay -> fly(flier, flight, delay),
                        () -> flier.cancelRoundTrip().forEach(tailOf::remove));
    }

    private void giveToIdleAircraft(Flight flight) {
        fleet.stream()
                .filter(tail -> tail.isIdleFor(flight))
                .min(Comparator.comparingInt(TailState::landed))
                .ifPresent(tail -> {
                    tail.takeOn(flight);
                    register(tail);
                });
    }

    /** The delays with which the flight could leave on any aircraft, from the least. */
    private Stream<Integer> clearedDelays(Flight flight) {
        FlightSlots needed = rules.plannedSlots().of(flight);
        return rules.delaySteps(flight)
                .filter(delay -> delay >= Math.min(flight.issuedDelay(), rules.lockedDelay(flight))
                        && delay <= rules.lockedDelay(flight)
                        && slots.hasRoom(needed, rules.departure(flight, delay)))
                .boxed();
    }

    /** Of the aircraft that could fly the flight with this delay instead, the one that has been free longest. */
    private Optional<TailState> replacement(TailState own, Flight flight, int delay) {
        int spareExchanges = rules.maxExchanges()
                - fleet.stream().mapToInt(TailState::exchanges).sum();
        return fleet.stream()
                .filter(other -> other.isAt(flight.origin()) && other.canFly(flight, delay))
                .filter(other -> other.canTakeOver(own) && own.canTakeOver(other))
                .filter(other -> other.exchangesAddedBy(own) + own.exchangesAddedBy(other) <= spareExchanges)
                .min(Comparator.comparingInt(TailState::landed));
    }

    private TailState swap(TailState own, TailState other) {
        own.swapWith(other);
        register(own);
        register(other);
        return other;
    }

    private void register(TailState tail) {
        tail.remaining().forEach(flight -> tailOf.put(flight, tail));
    }

    private void fly(TailState tail, Flight flight, int delay) {
        tail.flyNext(delay);
        slots.book(rules.plannedSlots().of(flight), rules.departure(flight, delay));
        assignments.put(flight, new Assignment(tail.tail(), delay));
    }
}
