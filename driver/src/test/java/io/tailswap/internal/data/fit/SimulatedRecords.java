package io.tailswap.internal.data.fit;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Aircraft that shuttle between EAST and WEST, whose clock is an hour behind, drawn from known parameters. */
final class SimulatedRecords {
    static final LocalDate FIRST_DAY = LocalDate.of(2026, 1, 1);
    static final String ON_TIME_HEADER =
            "FL_DATE,OP_UNIQUE_CARRIER,OP_CARRIER_FL_NUM,TAIL_NUM,ORIGIN,DEST,CRS_DEP_TIME,"
                    + "CRS_ARR_TIME,CRS_ELAPSED_TIME,DEP_DELAY,ARR_DELAY,TAXI_OUT,AIR_TIME,TAXI_IN,CANCELLED,DIVERTED";
    static final String PLAIN_HEADER =
            "aircraft,origin,destination,departure,arrival,actual_departure,take_off,landing,actual_arrival";

    private static final int BLOCK = 100;

    final List<String> onTime = new ArrayList<>();
    final List<String> plain = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(1);

    /** Each day 20 aircraft fly three tight legs, and 40 more a single leg from SOLO, free of knock-on delay. */
    SimulatedRecords(int days) {
        for (int day = 0; day < days; day++) {
            LocalDateTime morning = FIRST_DAY.plusDays(day).atTime(8, 0);
            for (int tail = 0; tail < 20; tail++) {
                LocalDateTime due = morning.plusMinutes(30L * tail);
                long late = fly("N" + tail, "EAST", "WEST", due, 20, logLogistic(90, 25));
                late = fly("N" + tail, "WEST", "EAST", due.plusMinutes(BLOCK), late + turn(27), logLogistic(80, 18));
                fly("N" + tail, "EAST", "WEST", due.plusMinutes(2 * BLOCK), late + turn(33), logLogistic(90, 25));
            }
            for (int tail = 0; tail < 40; tail++) {
                long delay = Math.round(logLogistic(17, 2.5) - 16);
                fly("S" + tail, "SOLO", "EAST", morning, delay, logLogistic(70, 30));
                fly(
                        "T" + tail,
                        "AFAR",
                        "SOLO",
                        morning,
                        -40,
                        40 + BLOCK - 16 + Math.round(6 + 15 * random.nextGaussian()));
            }
        }
    }

    /** Taxiing takes 11 and 5 minutes, and half of the departures queue as well. Returns the arrival delay. */
    private long fly(String tail, String origin, String destination, LocalDateTime due, long delay, double airTime) {
        long taxiOut = 11 + (!origin.equals("AFAR") && random.nextBoolean() ? random.nextInt(8) : 0);
        long air = Math.round(airTime);
        long late = delay + taxiOut + air + 5 - BLOCK;
        LocalDateTime leaves = local(due, origin);
        LocalDateTime arrives = local(due.plusMinutes(BLOCK), destination);
        onTime.add(line(
                leaves.toLocalDate(),
                "XX",
                1,
                tail,
                origin,
                destination,
                clock(leaves),
                clock(arrives),
                BLOCK,
                delay,
                late,
                taxiOut,
                air,
                5,
                0,
                0));
        LocalDateTime out = due.plusMinutes(delay);
        plain.add(line(
                tail,
                origin,
                destination,
                due,
                due.plusMinutes(BLOCK),
                out,
                out.plusMinutes(taxiOut),
                out.plusMinutes(taxiOut + air),
                due.plusMinutes(BLOCK + late)));
        return late;
    }

    private double logLogistic(double median, double shape) {
        double uniform = random.nextDouble();
        return median * Math.pow(uniform / (1 - uniform), 1 / shape);
    }

    private long turn(double mean) {
        double minutes = mean + 4 * random.nextGaussian();
        return minutes < mean - 7 ? turn(mean) : Math.round(minutes);
    }

    private static LocalDateTime local(LocalDateTime time, String airport) {
        return airport.equals("WEST") ? time.minusHours(1) : time;
    }

    private static int clock(LocalDateTime time) {
        return 100 * time.getHour() + time.getMinute();
    }

    private static String line(Object... cells) {
        return Stream.of(cells).map(Object::toString).collect(Collectors.joining(","));
    }
}
