package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.field.AirportDirectory;
import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.Times;
import io.tailswap.internal.files.problem.Cause;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks the times of each row of flights.csv, and finds a file whose times are on other clocks than it declares. */
final class BlockTimeCheck {
    private static final int DAY = 24 * 60;

    /** A rough block time is this many minutes, and one for each {@link #KM_A_MINUTE}. */
    private static final int GROUND_MINUTES = 35;

    private static final double KM_A_MINUTE = 13;

    /** No airliner covers the ground faster, even with the wind. */
    private static final double MOST_KM_A_MINUTE = 22;

    /** The other reading must leave at most this share of the difference from the rough block times. */
    private static final double BETTER = 0.6;

    /** And it must come this near to them: some minutes a flight, and a share of its time. */
    private static final int NEAR_MINUTES = 25;

    private static final double NEAR_SHARE = 0.15;

    /** A flight at 00:00 that is this much longer than its distance needs has probably lost one of its times. */
    private static final int DOUBTFUL_EXCESS = 180;

    /** The same for a flight of unknown distance. */
    private static final int DOUBTFUL_BLOCK = 8 * 60;

    private final List<Entry> rows;
    private final Conventions conventions;
    private final Problems problems;

    /**
     * A flight between two time zones.
     *
     * @param other its minutes if its times were read the other way
     * @param expected its rough minutes
     */
    private record Crossing(Entry row, int block, int other, double expected) {
        double gain() {
            return Math.abs(block - expected) - Math.abs(other - expected);
        }
    }

    BlockTimeCheck(List<Entry> rows, Conventions conventions, Problems problems) {
        this.rows = rows.stream().filter(row -> row.has(FlightsTable.DEPARTURE)).toList();
        this.conventions = conventions;
        this.problems = problems;
    }

    /** Rejects the rows with impossible times. Returns false if the whole file seems to be on the wrong clocks. */
    boolean check() {
        Optional<Crossing> clearest = misread(crossings());
        List<Entry> impossible = impossibleRows();
        if (clearest.isPresent()) {
            reportMisread(clearest.get(), !impossible.isEmpty());
            if (!impossible.isEmpty()) {
                impossible.forEach(Entry::reject);
                return false;
            }
        }
        for (Entry row : rows) {
            row.find(FlightsTable.ARRIVAL)
                    .ifPresent(arrival -> checkBlock(row, row.get(FlightsTable.DEPARTURE), arrival));
            Instant left = row.find(FlightsTable.ACTUAL_DEPARTURE).orElse(row.get(FlightsTable.DEPARTURE));
            row.find(FlightsTable.ACTUAL_ARRIVAL).ifPresent(arrival -> checkBlock(row, left, arrival));
            if (row.isComplete()) {
                warnOfMidnight(row);
            }
            if (row.isComplete() && clearest.isEmpty()) {
                warnOfWrongAirport(row);
            }
        }
        return clearest.isEmpty();
    }

    /** A flight that is impossible as read, if every such flight is possible in local times and the rest fit them too. */
    Optional<Entry> proofOfLocalTimes() {
        List<Entry> impossible = impossibleRows();
        if (impossible.isEmpty() || conventions.clocks().local()) {
            return Optional.empty();
        }
        List<Crossing> crossings = crossings();
        long mended = crossings.stream()
                .filter(flight -> !isPossible(flight.block()) && isPossible(flight.other()))
                .count();
        return misread(crossings).filter(any -> mended == impossible.size()).map(any -> impossible.get(0));
    }

    private List<Entry> impossibleRows() {
        return rows.stream()
                .filter(row -> row.has(FlightsTable.ARRIVAL) && !isPossible(blockOf(row)))
                .toList();
    }

    /** Whether the packaged table knows both airports of a flight, and the flight is long enough to link them. */
    static boolean linksKnownAirports(Flight flight) {
        return distance(flight.origin(), flight.destination())
                .filter(km -> km <= MOST_KM_A_MINUTE * flight.blockMinutes())
                .isPresent();
    }

    private List<Crossing> crossings() {
        List<Entry> timed = rows.stream()
                .filter(row -> !row.hasFixedTime()
                        && row.has(FlightsTable.ARRIVAL)
                        && row.has(FlightsTable.ORIGIN)
                        && row.has(FlightsTable.DESTINATION))
                .toList();
        Map<List<String>, Double> meanBlocks = timed.stream()
                .collect(Collectors.groupingBy(
                        row -> List.of(row.get(FlightsTable.ORIGIN), row.get(FlightsTable.DESTINATION)),
                        Collectors.averagingInt(BlockTimeCheck::blockOf)));
        List<Crossing> crossings = new ArrayList<>();
        for (Entry row : timed) {
            String origin = row.get(FlightsTable.ORIGIN);
            String destination = row.get(FlightsTable.DESTINATION);
            int shift = offsetOf(origin, row)
                    .flatMap(here -> offsetOf(destination, row).map(there -> there - here))
                    .orElse(0);
            if (shift != 0) {
                int other = Math.floorMod(blockOf(row) + (conventions.clocks().local() ? shift : -shift), DAY);
                // The zones cancel out in the mean of the two directions.
                roughBlock(row)
                        .or(() -> Optional.ofNullable(meanBlocks.get(List.of(destination, origin)))
                                .map(back -> (back + blockOf(row)) / 2))
                        .ifPresent(expected -> crossings.add(new Crossing(row, blockOf(row), other, expected)));
            }
        }
        return crossings;
    }

    /** The flight that shows it best, if the other reading fits the flights much better. */
    private static Optional<Crossing> misread(List<Crossing> crossings) {
        double asRead = 0;
        double otherwise = 0;
        double near = 0;
        for (Crossing flight : crossings) {
            asRead += Math.abs(flight.block() - flight.expected());
            otherwise += Math.abs(flight.other() - flight.expected());
            near += NEAR_MINUTES + NEAR_SHARE * flight.expected();
        }
        return otherwise < Math.min(near, BETTER * asRead)
                ? crossings.stream().max(Comparator.comparingDouble(Crossing::gain))
                : Optional.empty();
    }

    private void reportMisread(Crossing flight, boolean isError) {
        Entry row = flight.row();
        boolean local = conventions.clocks().local();
        String fault = "The times %s local to each airport. As read, %s from %s to %s %s; %s it takes %s minutes."
                .formatted(
                        local ? "do not look" : "look",
                        nameOf(row),
                        row.get(FlightsTable.ORIGIN),
                        row.get(FlightsTable.DESTINATION),
                        flight.block() > 0 ? "takes " + flight.block() + " minutes" : "arrives before it leaves",
                        local ? "on one clock" : "in local times",
                        flight.other());
        String remedy = local
                ? "If they are all in one zone, remove input.times and set time_zone."
                : "If they are local, set input.times: local in scenario.yaml. They were read in " + conventions.zone()
                        + ".";
        if (isError) {
            problems.error(row.place(), fault, remedy);
        } else {
            problems.warn(row.place(), fault, remedy);
        }
    }

    private void checkBlock(Entry row, Instant left, Instant landed) {
        int minutes = new Period(left, landed).minutes();
        if (isPossible(minutes)) {
            return;
        }
        row.reject();
        String relation = minutes > 0 ? "more than a day after" : minutes < 0 ? "before" : "just as";
        String zones = conventions.clocks().local()
                ? " Check the airports' time zones, which airports.csv can set."
                : " If each time is on its airport's clock, set input.times: local.";
        problems.error(
                row.place(),
                "%s arrives at %s, %s it departs at %s."
                        .formatted(
                                nameOf(row),
                                Times.format(landed, zoneOf(row, FlightsTable.DESTINATION)),
                                relation,
                                Times.format(left, zoneOf(row, FlightsTable.ORIGIN))),
                (minutes > 0 ? "Check the dates." : "Does it land the next day?") + (row.hasFixedTime() ? "" : zones),
                Cause.recurring(relation));
    }

    /** Some systems write 00:00 for a time that they do not know. */
    private void warnOfMidnight(Entry row) {
        boolean arrives = isMidnight(row, FlightsTable.ARRIVAL, FlightsTable.DESTINATION);
        if ((arrives || isMidnight(row, FlightsTable.DEPARTURE, FlightsTable.ORIGIN))
                && blockOf(row)
                        > roughBlock(row)
                                .filter(rough -> rough < 2 * blockOf(row))
                                .map(rough -> rough + DOUBTFUL_EXCESS)
                                .orElse((double) DOUBTFUL_BLOCK)) {
            problems.warn(
                    row.place(),
                    "%s %s at exactly 00:00, and so takes %s minutes."
                            .formatted(nameOf(row), arrives ? "arrives" : "departs", blockOf(row)),
                    "If 00:00 stands for an unknown time, give the real one.",
                    Cause.recurring("midnight"));
        }
    }

    /** A code that a user has invented may be that of a real airport on another continent. */
    private void warnOfWrongAirport(Entry row) {
        String origin = row.get(FlightsTable.ORIGIN);
        String destination = row.get(FlightsTable.DESTINATION);
        if (conventions.clocks().local() && !Stream.of(origin, destination).allMatch(conventions.clocks()::isGiven)) {
            distance(origin, destination)
                    .filter(km -> km > MOST_KM_A_MINUTE * blockOf(row))
                    .ifPresent(km -> problems.warn(
                            row.place(),
                            "%s takes %s minutes, but the packaged table puts %s (%s) and %s (%s) %s km apart."
                                    .formatted(
                                            nameOf(row),
                                            blockOf(row),
                                            origin,
                                            zoneOf(row, FlightsTable.ORIGIN),
                                            destination,
                                            zoneOf(row, FlightsTable.DESTINATION),
                                            Math.round(km)),
                            "If these are other airports, give their time_zone in airports.csv.",
                            Cause.recurring("distance")));
        }
    }

    private boolean isMidnight(Entry row, Field<?, Instant> time, Field<?, String> airport) {
        return row.get(time).atZone(zoneOf(row, airport)).toLocalTime().equals(LocalTime.MIDNIGHT);
    }

    /** The zone in which the row's time at one of its airports was read. */
    private ZoneId zoneOf(Entry row, Field<?, String> airport) {
        return row.find(airport)
                .filter(code -> conventions.clocks().local())
                .flatMap(conventions.clocks()::zoneOf)
                .orElse(conventions.zone());
    }

    private Optional<Integer> offsetOf(String airport, Entry row) {
        return conventions
                .clocks()
                .zoneOf(airport)
                .map(zone -> zone.getRules()
                                .getOffset(row.get(FlightsTable.DEPARTURE))
                                .getTotalSeconds()
                        / 60);
    }

    /** Empty unless the packaged table has both airports, on the clocks that the scenario gives them. */
    private Optional<Double> roughBlock(Entry row) {
        List<String> ends = List.of(row.get(FlightsTable.ORIGIN), row.get(FlightsTable.DESTINATION));
        boolean sameAirports = ends.stream()
                .allMatch(code -> AirportDirectory.find(code)
                        .map(site -> site.zone()
                                        .getRules()
                                        .getOffset(row.get(FlightsTable.DEPARTURE))
                                        .getTotalSeconds()
                                / 60)
                        .equals(offsetOf(code, row)));
        return distance(ends.get(0), ends.get(1))
                .filter(km -> sameAirports)
                .map(km -> GROUND_MINUTES + km / KM_A_MINUTE);
    }

    private static Optional<Double> distance(String origin, String destination) {
        return AirportDirectory.find(origin)
                .flatMap(here -> AirportDirectory.find(destination).map(here::kilometresTo));
    }

    private static boolean isPossible(int block) {
        return block > 0 && block <= DAY;
    }

    private static int blockOf(Entry row) {
        return new Period(row.get(FlightsTable.DEPARTURE), row.get(FlightsTable.ARRIVAL)).minutes();
    }

    private static String nameOf(Entry row) {
        return row.find(FlightsTable.NAME).orElse("The flight");
    }
}
