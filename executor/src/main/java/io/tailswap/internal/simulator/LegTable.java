package io.tailswap.internal.simulator;

import java.util.Arrays;
import java.util.stream.Stream;

/** The state of each leg during a run: of the open flights, and then of the plan's ferries. The whole fleet shares it. */
final class LegTable {
    private final DayModel day;
    private FlightDraws[] draws;
    private FlightLog[] logs;
    private double[] plannedDelays;
    private int size;

    LegTable(DayModel day) {
        this.day = day;
        draws = Arrays.stream(day.flights())
                .map(flight -> new FlightDraws(flight, day))
                .toArray(FlightDraws[]::new);
        logs = Stream.generate(FlightLog::new).limit(draws.length).toArray(FlightLog[]::new);
        plannedDelays = new double[draws.length];
    }

    /** Takes a plan's ferries and delays. */
    void load(SimulatedPlan plan) {
        size = plan.legs();
        if (size > draws.length) {
            draws = Arrays.copyOf(draws, size);
            logs = Stream.generate(FlightLog::new).limit(size).toArray(FlightLog[]::new);
            plannedDelays = new double[size];
        }
        for (int leg = plan.openFlights(); leg < size; leg++) {
            draws[leg] = new FlightDraws(plan.ferry(leg), day);
        }
        plan.copyDelaysTo(plannedDelays);
    }

    int size() {
        return size;
    }

    FlightDraws draws(int leg) {
        return draws[leg];
    }

    FlightLog log(int leg) {
        return logs[leg];
    }

    /** When a leg left in the last run. */
    double departure(int leg) {
        return draws[leg].flight().departure() + logs[leg].departureDelay;
    }

    double plannedDelay(int leg) {
        return plannedDelays[leg];
    }
}
