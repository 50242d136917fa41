package io.tailswap.internal.files.input;

import io.tailswap.internal.files.problem.InputLimit;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Collects the text of a sheet's cells. Rows count from 1, and columns from 0. */
final class SheetCells {
    private final NavigableMap<Integer, List<String>> rows = new TreeMap<>();
    private long size;

    void put(int row, int column, String text) throws UnreadableFileException {
        if (text.isEmpty()) {
            return;
        }
        List<String> cells = rows.computeIfAbsent(row, any -> new ArrayList<>());
        size += Math.max(1, column + 1L - cells.size());
        if (size > InputLimit.SHEET_CELLS.most()) {
            throw new UnreadableFileException(InputLimit.SHEET_CELLS);
        }
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, text);
    }

    /** Copies a merged cell down to the other rows that it spans, except to those that are blank. */
    void merge(int firstRow, int lastRow, int column) throws UnreadableFileException {
        String text = new RowReader.Row(firstRow, rows.getOrDefault(firstRow, List.of())).cell(column);
        for (int row : List.copyOf(rows.subMap(firstRow, false, lastRow, true).keySet())) {
            put(row, column, text);
        }
    }

    /** The rows that are not blank. */
    List<RowReader.Row> rows() {
        return rows.entrySet().stream()
                .map(row -> new RowReader.Row(row.getKey(), row.getValue()))
                .toList();
    }
}
