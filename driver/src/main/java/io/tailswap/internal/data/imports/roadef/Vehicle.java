package io.tailswap.internal.data.imports.roadef;

import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.PlannedCheck;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A line of aircraft.csv: an aircraft, or a bus.
 *
 * @param seats by cabin, as the instance writes them
 * @param turn the least minutes between two flights
 * @param transit the same between two legs of one flight
 */
record Vehicle(
        String name,
        String model,
        String family,
        String seats,
        int turn,
        int transit,
        String start,
        @Nullable PlannedCheck check) {
    static final String FILE = "aircraft.csv";

    private static final String BUSES = "TranspCom";
    private static final int LONGEST_TURN = 24 * 60;

    /** By name, in the order of the file. */
    static Map<String, Vehicle> readAll(Path folder, Capacities airports) {
        Map<String, Vehicle> vehicles = new LinkedHashMap<>();
        RoadefLine.allOf(folder, FILE).forEach(line -> line.define(line.text(0), of(line, airports), vehicles));
        return vehicles;
    }

    boolean isAircraft() {
        return !family.equals(BUSES);
    }

    Aircraft asAircraft() {
        return new Aircraft(name, family, start, null, 0);
    }

    private static Vehicle of(RoadefLine line, Capacities airports) {
        RoadefLine check = line.parts(9);
        return new Vehicle(
                line.text(0),
                line.text(1),
                line.text(2),
                line.text(3),
                line.whole(6, 0, LONGEST_TURN),
                line.whole(7, 0, LONGEST_TURN),
                airports.code(line, 8),
                line.text(9).equals("NULL")
                        ? null
                        : new PlannedCheck(line.text(0), airports.code(check, 0), check.period(1)));
    }
}
