package io.tailswap.internal.model.rules;

import io.tailswap.internal.model.scenario.Flight;
import java.util.HashMap;
import java.util.Map;

/** How late each locked flight may be: no later than if its aircraft flew its own flights as soon as it could. */
final class LockedDelays {
    private LockedDelays() {}

    /** By the name of an open, locked flight, a whole number of delay steps, or else its issued or pinned delay. */
    static Map<String, Integer> of(Schedule schedule, RuleSet rules) {
        Map<String, Integer> delays = new HashMap<>();
        for (Rotation rotation : schedule.rotations()) {
            if (rotation.open().stream().anyMatch(Flight::isLocked)) {
                follow(schedule, rules, rotation, delays);
            }
        }
        return delays;
    }

    private static void follow(Schedule schedule, RuleSet rules, Rotation rotation, Map<String, Integer> delays) {
        String tail = rotation.aircraft().name();
        int step = schedule.scenario().recovery().delayStep();
        SlotLedger slots = rules.flownSlots().newLedger();
        Flight inbound = null;
        int landed = 0;
        for (Flight flight : rotation.open()) {
            if (schedule.isGivenCancelled(flight)) {
                continue;
            }
            int due = rules.departure(flight, 0);
            int free = Math.max(
                    due + rules.leastDelay(flight),
                    inbound == null ? rules.firstReady(tail, flight) : landed + rules.turn(tail, inbound, flight));
            int onStep;
            do {
                onStep = due - step * Math.floorDiv(due - free, step);
                free = rules.firstFreeTime(tail, flight, onStep, slots);
            } while (free > onStep);
            if (flight.isLocked()) {
                delays.put(
                        flight.name(),
                        flight.terms().pin() != null
                                ? rules.leastDelay(flight)
                                : Math.max(flight.issuedDelay(), free - due));
            }
            inbound = flight;
            landed = free + flight.blockMinutes();
        }
    }
}
