package io.tailswap.internal.model.plan;

import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Schedule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Recovers a day by rule of thumb, one flight at a time: swap with a free aircraft, or else delay, or else cancel the
 * round trip. It does not look ahead, so it may miss end positions and planned checks. It keeps every other rule.
 */
final class Controller {
    private final Schedule schedule;
    private final Clearances clearances;
    private final List<TailState> fleet = new ArrayList<>();
    private final Map<Flight, TailState> dutyOf = new HashMap<>();
    private final List<Assignment> assignments;

    private Controller(Schedule schedule) {
        this.schedule = schedule;
        clearances = new Clearances(schedule);
        assignments = new ArrayList<>(Collections.nCopies(schedule.openFlights().size(), Assignment.CANCELLED));
        Plan.noAction(schedule)
                .rotations(schedule)
                .forEach((tail, legs) -> fleet.add(new TailState(
                        schedule.scenario(),
                        schedule.rotation(tail),
                        legs.stream().map(Leg::flight).toList())));
        fleet.forEach(this::register);
    }

    static Plan plan(Schedule schedule) {
        Controller controller = new Controller(schedule);
        schedule.openFlights().forEach(controller::dispatch);
        return new Plan(controller.assignments);
    }

    private void dispatch(Flight flight) {
        TailState own = dutyOf.get(flight);
        if (own == null) {
            return;
        }
        TailState duty = clearances
                .delays(flight)
                .findFirst()
                .map(flight::delayedBy)
                .filter(earliest -> !own.canFly(earliest))
                .flatMap(earliest -> standIn(own, earliest))
                .map(other -> swap(own, other))
                .orElse(own);
        clearances
                .delays(flight)
                .filter(delay -> duty.canFly(flight.delayedBy(delay)))
                .findFirst()
                .ifPresentOrElse(
                        delay -> fly(duty, flight, delay),
                        () -> duty.cancelRoundTrip().forEach(dutyOf::remove));
    }

    /** Of the aircraft that could fly this block in its place, the one that has been free longest. */
    private Optional<TailState> standIn(TailState own, Period block) {
        int spareExchanges = schedule.scenario().recovery().maxExchanges()
                - fleet.stream().mapToInt(TailState::exchanges).sum();
        return fleet.stream()
                .filter(other -> other.standsWith(own) && other.canFly(block))
                .filter(other -> other.canTakeOver(own) && own.canTakeOver(other))
                .filter(other -> other.exchangesAddedBy(own) + own.exchangesAddedBy(other) <= spareExchanges)
                .min(Comparator.comparing(TailState::freeFrom));
    }

    private TailState swap(TailState own, TailState other) {
        own.swapWith(other);
        register(own);
        register(other);
        return other;
    }

    private void register(TailState duty) {
        duty.remaining().forEach(flight -> dutyOf.put(flight, duty));
    }

    private void fly(TailState duty, Flight flight, int delay) {
        duty.flyNext(delay);
        clearances.use(flight, flight.delayedBy(delay));
        assignments.set(schedule.indexOf(flight), new Assignment(duty.tail(), delay));
    }
}
