package io.tailswap.internal.simulator;

import io.tailswap.internal.model.rules.SlotLedger;
import java.util.Arrays;
import java.util.stream.Stream;

/** Our aircraft and flights during a run, reused from one run to the next. For one thread at a time. */
final class FleetRun {
    private final DayModel model;
    private final AircraftRun[] aircraft;
    private final FlightLog[] logs;
    private final double[] plannedDelays;
    private final SlotLedger slots;
    private final int[] endAirports;
    private final boolean[] groundedAtEnd;

    FleetRun(DayModel day) {
        model = day;
        FlightDraws[] draws = Arrays.stream(day.flights())
                .map(flight -> new FlightDraws(flight, day))
                .toArray(FlightDraws[]::new);
        logs = Stream.generate(FlightLog::new).limit(draws.length).toArray(FlightLog[]::new);
        plannedDelays = new double[draws.length];
        slots = new SlotLedger(day.slotRoom());
        aircraft = new AircraftRun[day.fleet().length];
        endAirports = new int[aircraft.length];
        groundedAtEnd = new boolean[aircraft.length];
        for (int index = 0; index < aircraft.length; index++) {
            aircraft[index] = new AircraftRun(day, day.fleet()[index], draws, logs, plannedDelays, slots);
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
        plan.copyDelaysTo(plannedDelays);
        slots.clear();
        for (int index = 0; index < aircraft.length; index++) {
            aircraft[index].begin(plan.route(index));
        }
    }

    AircraftRun[] aircraft() {
        return aircraft;
    }

    FlightLog log(int flight) {
        return logs[flight];
    }

    double plannedDelay(int flight) {
        return plannedDelays[flight];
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
