package io.tailswap.internal.data.imports.roadef;

import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.PlannedCheck;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
        @Nullable PlannedCheck check,
        RoadefLine line) {
    static final String FILE = "aircraft.csv";

    private static final String BUSES = "TranspCom";
    private static final int LONGEST_TURN = 24 * 60;
    private static final int LONGEST_FLYING = 1_000_000;
    private static final int LARGEST_CABIN = 3000;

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

    /** The aircraft with all that the instance says of it. Its hourly cost is multiplied by a weight. If its check
     * is after the window, it must end at that airport. */
    Aircraft asCompleteAircraft(double weight, Period window) {
        String end = check != null && !check.period().from().isBefore(window.to()) ? check.airport() : null;
        Aircraft.Layout layout = layoutOf(model, line, 3);
        return new Aircraft(
                name,
                family,
                start,
                end,
                0,
                new Aircraft.Limits(
                        layout.seats(),
                        turn,
                        Math.min(LONGEST_TURN, line.whole(4, 1, Integer.MAX_VALUE)),
                        List.of(),
                        null,
                        null),
                new Aircraft.Details(
                        model, layout.firstSeats(), layout.businessSeats(), weight * line.amount(5), transit));
    }

    /** Its check, with the limit on the flying before it. */
    Optional<PlannedCheck> completeCheck() {
        return Optional.ofNullable(check)
                .map(due -> new PlannedCheck(
                        name, due.airport(), due.period(), line.parts(9).whole(5, 0, LONGEST_FLYING)));
    }

    /** Reads a field of seats such as 0/12/124. */
    static Aircraft.Layout layoutOf(String model, RoadefLine line, int index) {
        RoadefLine cabins =
                new RoadefLine(line.place(), List.of(line.text(index).split("/", -1)));
        int first = cabins.whole(0, 0, LARGEST_CABIN);
        int business = cabins.whole(1, 0, LARGEST_CABIN);
        return new Aircraft.Layout(model, first + business + cabins.whole(2, 0, LARGEST_CABIN), first, business);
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
                        : new PlannedCheck(line.text(0), airports.code(check, 0), check.period(1)),
                line);
    }
}
