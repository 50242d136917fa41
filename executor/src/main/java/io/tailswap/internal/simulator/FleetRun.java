package io.tailswap.internal.simulator;

import io.tailswap.internal.model.rules.SlotLedger;

/** Our aircraft and flights during a run, reused from one run to the next. For one thread at a time. */
final class FleetRun {
    private final DayModel model;
    private final AircraftRun[] aircraft;
    private final LegTable legs;
    private final SlotLedger slots;
    private final CrewRun crews;
    private final int[] endAirports;
    private final boolean[] groundedAtEnd;

    FleetRun(DayModel day) {
        model = day;
        legs = new LegTable(day);
        slots = new SlotLedger(day.slotRoom());
        aircraft = new AircraftRun[day.fleet().length];
        crews = new CrewRun(aircraft.length);
        endAirports = new int[aircraft.length];
        groundedAtEnd = new boolean[aircraft.length];
        for (int index = 0; index < aircraft.length; index++) {
            aircraft[index] = new AircraftRun(day, index, legs, slots, crews);
        }
    }

    /** Moves to the day with this key. */
    void sample(long day) {
        double factor = model.factorOn(day);
        for (AircraftRun run : aircraft) {
            run.sample(day, factor);
        }
    }

    /** Takes every aircraft from the window's start to its first event under a plan. */
    void begin(SimulatedPlan plan) {
        legs.load(plan);
        slots.clear();
        crews.begin(plan.crews());
        for (int index = 0; index < aircraft.length; index++) {
            aircraft[index].begin(plan.route(index));
        }
    }

    AircraftRun[] aircraft() {
        return aircraft;
    }

    CrewRun crews() {
        return crews;
    }

    LegTable legs() {
        return legs;
    }

    /** The end positions that the finished run has missed. */
    int missedEndPositions() {
        for (int index = 0; index < aircraft.length; index++) {
            endAirports[index] = aircraft[index].endAirport();
            groundedAtEnd[index] = aircraft[index].isGroundedAtEnd();
        }
        return model.endPositions().missed(endAirports, groundedAtEnd);
    }
}
