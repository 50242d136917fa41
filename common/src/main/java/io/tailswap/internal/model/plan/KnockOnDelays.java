package io.tailswap.internal.model.plan;

import io.tailswap.internal.model.rules.AircraftRules;
import io.tailswap.internal.model.rules.FlightSlots;
import io.tailswap.internal.model.rules.RuleSet;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.rules.SlotLedger;
import io.tailswap.internal.model.scenario.Flight;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Collectors;

/**
 * Carries known delays down each rotation. A flight waits for its given delay, its inbound flight and the turn, any grounding or check, its crew, and then its slots, which go to the flights in the order in which they are ready.
 */
public final class KnockOnDelays {
    private final Schedule schedule;
    private final RuleSet rules;
    private final AircraftRules.Repairs repairs;
    private final Map<Flight, Integer> delays = new HashMap<>();

    private KnockOnDelays(Schedule schedule, AircraftRules.Repairs repairs) {
        this.schedule = schedule;
        this.rules = schedule.rules();
        this.repairs = repairs;
    }

    /** The plan at the times at which it would really fly. No flight leaves earlier than it was planned to. */
    public static Plan carried(Schedule schedule, Plan plan, AircraftRules.Repairs repairs) {
        SlotLedger ledger = schedule.rules().flownSlots().newLedger();
        return new KnockOnDelays(schedule, repairs).retime(plan, ledger);
    }

    /** The flights whose planned times need a repair to end before its ready time, by name, with the minutes that each would otherwise lose. */
    public static Map<String, Integer> needingEarlyRepair(Schedule schedule, Plan plan) {
        if (schedule.rotations().stream()
                .allMatch(rotation -> rotation.groundings().isEmpty())) {
            return Map.of();
        }
        Plan early = carried(schedule, plan, AircraftRules.Repairs.MAY_BE_EARLY);
        Plan onTime = carried(schedule, plan, AircraftRules.Repairs.ON_TIME);
        return plan.legs()
                .filter(leg -> early.assignmentOf(leg.flight()).delay() == leg.delay()
                        && onTime.assignmentOf(leg.flight()).delay() > leg.delay())
                .collect(Collectors.toMap(
                        leg -> leg.flight().name(),
                        leg -> onTime.assignmentOf(leg.flight()).delay() - leg.delay()));
    }

    /** The times at which the aircraft alone would let it fly, as if every airport were open and had room. */
    static Plan ignoringAirports(Schedule schedule, Plan plan) {
        int[] room = schedule.rules().flownSlots().room();
        Arrays.fill(room, Integer.MAX_VALUE);
        return new KnockOnDelays(schedule, AircraftRules.Repairs.ON_TIME).retime(plan, new SlotLedger(room));
    }

    private Plan retime(Plan plan, SlotLedger ledger) {
        CrewDay crews = new CrewDay(schedule, plan);
        Map<String, List<Boarding>> awaited = crews.awaited();
        Queue<Walk> atGates = new PriorityQueue<>(
                Comparator.<Walk>comparingInt(walk -> walk.ready).thenComparing(walk -> walk.tail));
        List<Walk> withoutCrew = new ArrayList<>();
        plan.rotations().forEach((tail, legs) -> {
            if (!legs.isEmpty()) {
                withoutCrew.add(new Walk(tail, legs));
            }
        });
        while (!atGates.isEmpty() || !withoutCrew.isEmpty()) {
            withoutCrew.removeIf(walk -> walk.meetsCrews(crews, awaited) && atGates.add(walk));
            Walk walk = atGates.remove();
            if (walk.tryLeaving(ledger)) {
                withoutCrew.add(walk);
            }
        }
        return plan.withDelays(leg -> Objects.requireNonNull(delays.get(leg.flight())));
    }

    /** One aircraft on its way through its legs. */
    private final class Walk {
        private final String tail;
        private final List<Leg> legs;
        private final AircraftRules aircraft;
        private final int[] checkStops;
        private int stop;

        /** When its next leg could leave, but for groundings and slots. */
        private int ready;

        Walk(String tail, List<Leg> legs) {
            this.tail = tail;
            this.legs = legs;
            aircraft = rules.of(tail);
            checkStops = CheckStops.of(schedule, tail, legs);
            prepare(Integer.MIN_VALUE, rules.firstReady(tail, legs.get(0).flight()));
        }

        /** Makes its next leg wait for the crews. Returns false if some have yet to leave on their leg before. */
        boolean meetsCrews(CrewDay crews, Map<String, List<Boarding>> awaited) {
            for (Boarding boarding :
                    awaited.getOrDefault(legs.get(stop).flight().name(), List.of())) {
                int landed = boarding.before().landed();
                if (boarding.previous() != Boarding.FIRST) {
                    Flight inbound =
                            Objects.requireNonNull(boarding.before().last()).flight();
                    Integer delay = delays.get(inbound);
                    if (delay == null) {
                        return false;
                    }
                    landed = rules.arrival(inbound, delay);
                }
                ready = Math.max(ready, landed + crews.gapBefore(boarding));
            }
            return true;
        }

        /** Sends off its next leg, or waits for a grounding to end. Returns whether any leg is left. */
        boolean tryLeaving(SlotLedger ledger) {
            Flight flight = legs.get(stop).flight();
            FlightSlots slots = rules.flownSlots().of(flight);
            int cleared = (int) ledger.earliest(slots, ready);
            int airworthy = aircraft.clearOfGroundings(cleared, flight.blockMinutes(), repairs);
            if (airworthy > cleared) {
                ready = airworthy;
                return true;
            }
            ledger.book(slots, cleared);
            delays.put(flight, cleared - rules.departure(flight, 0));
            if (++stop == legs.size()) {
                return false;
            }
            int landed = cleared + flight.blockMinutes();
            prepare(landed, landed + rules.turn(tail, flight, legs.get(stop).flight()));
            return true;
        }

        private void prepare(int landed, int turned) {
            Leg leg = legs.get(stop);
            ready = Math.max(
                    turned, rules.departure(leg.flight(), Math.max(leg.delay(), rules.leastDelay(leg.flight()))));
            for (int i = 0; i < checkStops.length; i++) {
                if (checkStops[i] == stop) {
                    AircraftRules.Check check = aircraft.checks().get(i);
                    ready = Math.max(ready, Math.max(landed, check.from()) + check.minutes());
                }
            }
        }
    }
}
