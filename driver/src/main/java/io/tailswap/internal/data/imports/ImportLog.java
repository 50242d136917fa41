package io.tailswap.internal.data.imports;

import io.tailswap.internal.files.table.CsvWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The log of an import: every flight or other item of the source that was left out or changed, and why. */
public final class ImportLog {
    public static final String FILE = "import.csv";

    private final CsvWriter table = new CsvWriter("flight", "action", "reason", "detail");
    private final SortedMap<String, SortedMap<String, Integer>> countsByAction = new TreeMap<>();

    /**
     * Logs one flight.
     *
     * @param action a word such as {@code dropped}
     * @param reason one of a few fixed phrases, since the summary has a line for each
     */
    public void add(String flight, String action, String reason) {
        add(flight, action, reason, "");
    }

    /** Logs one flight with a detail, which the summary leaves out. */
    public void add(String flight, String action, String reason, String detail) {
        table.row(flight, action, reason, detail);
        countsByAction.computeIfAbsent(action, any -> new TreeMap<>()).merge(reason, 1, Integer::sum);
    }

    /** The number of entries with this action. */
    public int count(String action) {
        return reasonsFor(action).values().stream().mapToInt(Integer::intValue).sum();
    }

    /** The number of entries with this action and reason. */
    public int count(String action, String reason) {
        return reasonsFor(action).getOrDefault(reason, 0);
    }

    /** For the terminal: a line for each action and reason, with its count. */
    public List<String> summary() {
        List<String> lines = new ArrayList<>();
        countsByAction.forEach((action, reasons) -> reasons.forEach(
                (reason, count) -> lines.add(String.format(Locale.ROOT, "%7d %s: %s", count, action, reason))));
        return lines;
    }

    /** Writes {@link #FILE} in a folder that exists, with the entries in the order in which they came. */
    public void writeTo(Path folder) {
        table.writeTo(folder.resolve(FILE));
    }

    private Map<String, Integer> reasonsFor(String action) {
        return countsByAction.getOrDefault(action, Collections.emptySortedMap());
    }
}
