package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.field.Spelling;
import io.tailswap.internal.files.problem.Cause;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Entry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Names the legs of flights whose numbers repeat. */
public final class LegNames {
    private LegNames() {}

    /**
     * DL12; or DL12-ATL where the number has several legs; or DL12-ATL-2 where it leaves one airport again.
     *
     * @param legs in order of departure
     */
    public static <L> Map<L, String> of(List<L> legs, Function<L, String> number, Function<L, String> origin) {
        Map<String, Long> counts = legs.stream().collect(Collectors.groupingBy(number, Collectors.counting()));
        Map<String, Integer> uses = new HashMap<>();
        Map<L, String> names = new HashMap<>();
        for (L leg : legs) {
            String name = number.apply(leg);
            if (counts.getOrDefault(name, 0L) > 1) {
                String stem = name + "-" + origin.apply(leg);
                do {
                    int use = uses.merge(stem, 1, Integer::sum);
                    name = use == 1 ? stem : stem + "-" + use;
                } while (counts.containsKey(name));
            }
            names.put(leg, name);
        }
        return names;
    }

    /** Renames the rows of flights.csv. A leg that leaves an airport while the same leg is in the air is an error. */
    static void apply(List<Entry> rows, Problems problems) {
        List<Entry> legs = new ArrayList<>();
        Map<List<String>, Entry> latest = new HashMap<>();
        for (Entry row : FlightsTable.inOrder(rows)) {
            if (row.has(FlightsTable.NAME) && row.has(FlightsTable.ORIGIN)) {
                Entry earlier = latest.put(
                        List.of(Spelling.fold(row.get(FlightsTable.NAME)), row.get(FlightsTable.ORIGIN)), row);
                if (earlier != null && isRepeat(row, earlier)) {
                    row.reject();
                    problems.error(
                            row.place(),
                            "flight %s is already on line %s."
                                    .formatted(
                                            row.get(FlightsTable.NAME),
                                            earlier.place().line()),
                            "Both leave " + row.get(FlightsTable.ORIGIN)
                                    + " at about the same time: rename or remove one of the two.",
                            Cause.recurring("repeated leg"));
                } else {
                    legs.add(row);
                }
            }
        }
        of(legs, row -> row.get(FlightsTable.NAME), row -> row.get(FlightsTable.ORIGIN))
                .forEach((row, name) -> row.set(FlightsTable.NAME, name));
    }

    /** A cancelled leg and the one that replaces it may share a number. */
    private static boolean isRepeat(Entry row, Entry earlier) {
        return row.get(FlightsTable.CANCELLED).equals(earlier.get(FlightsTable.CANCELLED))
                && earlier.find(FlightsTable.ARRIVAL)
                        .filter(row.get(FlightsTable.DEPARTURE)::isBefore)
                        .isPresent();
    }
}
