package io.tailswap.internal.studies.backtest;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;

/** On-time records of a small carrier ZZ and a rival YY, with good and bad days. All their clocks are Chicago's. */
public final class SyntheticRecords {
    public static final LocalDate FIRST = LocalDate.of(2026, 5, 4);

    private static final List<String> SPOKES = List.of("STL", "MSP", "MCI", "BNA", "OMA", "MSY");
    private static final int LEGS = 6;
    private static final int BLOCK = 85;
    private static final int CYCLE = 145;
    private static final int TURN = 30;

    /** One record. Its times are minutes from the start of its date, and it was cancelled if it never left. */
    public record Row(
            LocalDate date,
            String carrier,
            int number,
            String tail,
            String origin,
            String destination,
            int due,
            int left,
            int arrived) {
        public static final int NEVER = -1;

        public Row withTimes(int newLeft, int newArrived) {
            return new Row(date, carrier, number, tail, origin, destination, due, newLeft, newArrived);
        }

        private String line() {
            String actual = left == NEVER ? ",,1" : (left - due) + "," + (arrived - due - BLOCK) + ",0";
            return String.join(
                    ",",
                    date.toString(),
                    carrier,
                    String.valueOf(number),
                    tail,
                    origin,
                    destination,
                    clock(due),
                    clock(due + BLOCK),
                    String.valueOf(BLOCK),
                    actual);
        }
    }

    private SyntheticRecords() {}

    /** The four weeks of examples/on-time-weeks.csv. */
    public static List<Row> weeks() {
        Random random = new Random(1);
        List<Row> rows = new ArrayList<>();
        FIRST.datesUntil(FIRST.plusWeeks(4)).forEach(date -> {
            double badness = StrictMath.exp(0.5 * random.nextGaussian());
            for (int aircraft = 0; aircraft < SPOKES.size(); aircraft++) {
                rows.addAll(rotation(date, aircraft, badness, random));
            }
            rows.add(new Row(date, "YY", 1, "N901YY", "STL", "ORD", 800, 805, 890));
        });
        return rows;
    }

    public static String text(List<Row> rows) {
        return rows.stream()
                .map(row -> row.line() + "\n")
                .collect(Collectors.joining(
                        "",
                        "FL_DATE,OP_UNIQUE_CARRIER,OP_CARRIER_FL_NUM,TAIL_NUM,ORIGIN,DEST,CRS_DEP_TIME,CRS_ARR_TIME,"
                                + "CRS_ELAPSED_TIME,DEP_DELAY,ARR_DELAY,CANCELLED\n",
                        ""));
    }

    private static List<Row> rotation(LocalDate date, int aircraft, double badness, Random random) {
        List<Row> rows = new ArrayList<>();
        int arrived = 0;
        for (int leg = 0; leg < LEGS; leg++) {
            int due = 375 + 15 * aircraft + CYCLE * leg;
            double primary = -10 * badness * StrictMath.log(1 - random.nextDouble());
            int left = Math.max(due - 3, arrived + TURN) + (int) primary;
            arrived = left + BLOCK + (int) Math.round(5 * random.nextGaussian()) - 2;
            String spoke = SPOKES.get(aircraft);
            boolean out = leg % 2 == 0;
            rows.add(new Row(
                    date,
                    "ZZ",
                    10 * (aircraft + 1) + leg,
                    "N10" + aircraft + "ZZ",
                    out ? "ORD" : spoke,
                    out ? spoke : "ORD",
                    due,
                    left,
                    arrived));
        }
        return rows;
    }

    private static String clock(int minutes) {
        return String.format(Locale.ROOT, "%02d%02d", minutes / 60, minutes % 60);
    }
}
