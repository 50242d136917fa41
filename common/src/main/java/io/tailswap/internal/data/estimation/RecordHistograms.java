package io.tailswap.internal.data.estimation;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The histograms that estimation needs from flight records. Their size does not grow with the number of records. */
public final class RecordHistograms {
    private final SortedMap<Key, MinuteHistogram> histograms = new TreeMap<>(
            Comparator.comparing(Key::quantity).thenComparing(Key::airport).thenComparing(Key::detail));

    /**
     * Names a histogram.
     *
     * @param detail the destination or the carrier, as the quantity says, or else empty
     */
    public record Key(Quantity quantity, String airport, String detail) {}

    /** Builds the histograms from positive counts by minute. */
    public RecordHistograms(Map<Key, Map<Integer, Long>> counts) {
        counts.forEach((key, byMinute) -> histograms.put(key, MinuteHistogram.of(byMinute)));
    }

    public boolean isEmpty() {
        return histograms.isEmpty();
    }

    /** The carriers that fly the scenario's aircraft. Empty if no record names any of those aircraft. */
    public Set<String> carriers() {
        return keys(Quantity.FLEET_FLIGHTS).stream().map(Key::detail).collect(Collectors.toSet());
    }

    MinuteHistogram of(Quantity quantity, String airport) {
        return of(quantity, airport, "");
    }

    MinuteHistogram of(Quantity quantity, String airport, String detail) {
        return histograms.getOrDefault(new Key(quantity, airport, detail), MinuteHistogram.EMPTY);
    }

    /** In order of airport and detail. */
    List<Key> keys(Quantity quantity) {
        return histograms.keySet().stream()
                .filter(key -> key.quantity() == quantity)
                .toList();
    }
}
