package io.tailswap.internal.data.imports.roadef;

import io.tailswap.internal.data.imports.ImportLog;
import io.tailswap.internal.files.problem.InputLimit;
import io.tailswap.internal.model.scenario.EndPosition;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The aircraft that position.csv wants at each airport. */
final class EndPositions {
    private EndPositions() {}

    static List<EndPosition> read(Path folder, List<Vehicle> fleet, Capacities airports) {
        Map<String, String> families = new HashMap<>();
        fleet.forEach(aircraft -> families.put(aircraft.model(), aircraft.family()));
        return RoadefLine.allOf(folder, "position.csv").stream()
                .flatMap(line -> line.groups(1, 3).stream()
                        .map(group -> new EndPosition(
                                airports.code(line, 0),
                                group.find(group.text(0), families, Vehicle.FILE),
                                Vehicle.layoutOf(group.text(0), group, 1),
                                group.whole(2, 0, InputLimit.AIRCRAFT.most()))))
                .toList();
    }

    /** Logs each difference from the schedule, because the plans of a plain import must end at the schedule's positions and not at those in position.csv. */
    static void compare(Path folder, List<Vehicle> fleet, RoadefTimetable timetable, ImportLog log) {
        Map<String, Long> wanted = new HashMap<>();
        for (RoadefLine line : RoadefLine.allOf(folder, "position.csv")) {
            for (RoadefLine group : line.groups(1, 3)) {
                long count = group.whole(2, 0, InputLimit.AIRCRAFT.most());
                wanted.merge(position(group.text(0), group.text(1), line.text(0)), count, Long::sum);
            }
        }
        Map<String, Long> scheduled = fleet.stream()
                .collect(Collectors.groupingBy(
                        aircraft -> position(aircraft.model(), aircraft.seats(), timetable.lastAirportOf(aircraft)),
                        Collectors.counting()));
        new TreeMap<>(wanted).forEach((position, count) -> {
            long left = scheduled.getOrDefault(position, 0L);
            if (left < count) {
                log.add(
                        "",
                        "ignored",
                        "an end position that the schedule itself misses",
                        "%s: %s wanted, %s scheduled".formatted(position, count, left));
            }
        });
    }

    private static String position(String model, String seats, String airport) {
        return "%s %s at %s".formatted(model, seats, airport);
    }
}
