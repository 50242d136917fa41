package io.tailswap.internal.data.imports.bts;

import io.tailswap.internal.data.records.OnTimeRecord;
import io.tailswap.internal.model.scenario.Period;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A record with its scheduled instants.
 *
 * @param correction why the record's clock times and elapsed time could not both be kept, or null if they were
 */
record TimedFlight(
        OnTimeRecord source,
        Instant departure,
        Instant arrival,
        @Nullable String correction) {
    static final Comparator<TimedFlight> IN_ORDER = Comparator.comparing(TimedFlight::departure)
            .thenComparing(flight -> flight.source.flightNumber())
            .thenComparing(TimedFlight::origin)
            .thenComparing(TimedFlight::destination);

    /**
     * When a record's two block times disagree, neither is used if it is further than this from the route's usual time.
     */
    private static final int IMPLAUSIBLE = 45;

    /**
     * Computes the instants of records whose zones are known. If a record's times are inconsistent, the route's other
     * flights decide which to keep.
     */
    static List<TimedFlight> of(List<OnTimeRecord> records, AirportZones zones) {
        List<ClockTimes> clocks = records.stream()
                .map(flight -> ClockTimes.of(flight, zones.of(flight.origin()), zones.of(flight.destination())))
                .toList();
        Map<List<String>, List<Integer>> consistentBlocks = new HashMap<>();
        for (int i = 0; i < records.size(); i++) {
            List<Integer> blocks =
                    consistentBlocks.computeIfAbsent(routeOf(records.get(i)), route -> new ArrayList<>());
            if (clocks.get(i).blockMinutes() == records.get(i).scheduledElapsed()) {
                blocks.add(clocks.get(i).blockMinutes());
            }
        }
        consistentBlocks.values().forEach(Collections::sort);
        return IntStream.range(0, records.size())
                .mapToObj(i -> reconcile(
                        records.get(i),
                        clocks.get(i),
                        consistentBlocks.getOrDefault(routeOf(records.get(i)), List.of())))
                .toList();
    }

    String origin() {
        return source.origin();
    }

    String destination() {
        return source.destination();
    }

    /** The minutes on the ground between this flight and another: negative if they overlap. */
    int turnBefore(TimedFlight next) {
        return new Period(arrival, next.departure).minutes();
    }

    private static TimedFlight reconcile(OnTimeRecord flight, ClockTimes clocks, List<Integer> consistentBlocks) {
        int byClocks = clocks.blockMinutes();
        double elapsed = flight.scheduledElapsed();
        if (byClocks == elapsed) {
            return withBlockTime(byClocks, flight, clocks, null);
        }
        int usual = consistentBlocks.isEmpty() ? byClocks : consistentBlocks.get(consistentBlocks.size() / 2);
        boolean trustsElapsed = elapsed >= 1 && Math.abs(elapsed - usual) < Math.abs(byClocks - usual);
        int better = trustsElapsed ? (int) elapsed : byClocks;
        if (Math.abs(better - usual) > IMPLAUSIBLE) {
            return withBlockTime(
                    usual, flight, clocks, "its times are implausible, so it takes the route's usual time");
        }
        return withBlockTime(
                better,
                flight,
                clocks,
                trustsElapsed
                        ? "its arrival time contradicts its elapsed time, which is kept"
                        : "its elapsed time is missing or contradicts its clock times, which are kept");
    }

    private static TimedFlight withBlockTime(
            int minutes, OnTimeRecord flight, ClockTimes clocks, @Nullable String correction) {
        return new TimedFlight(
                flight, clocks.departure(), clocks.departure().plus(Duration.ofMinutes(minutes)), correction);
    }

    private static List<String> routeOf(OnTimeRecord flight) {
        return List.of(flight.origin(), flight.destination());
    }
}
