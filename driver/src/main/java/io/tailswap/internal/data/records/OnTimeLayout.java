package io.tailswap.internal.data.records;

import io.tailswap.internal.files.field.BadValueException;
import io.tailswap.internal.files.input.RowReader;
import io.tailswap.internal.files.problem.Problems;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The positions of the columns in one file of on-time records. */
final class OnTimeLayout {
    /** A header that lacks more required columns than this belongs to some other kind of file. */
    private static final int NEAR_MISS = 4;

    private static final List<OnTimeColumn> REQUIRED = List.of(
            OnTimeColumn.CARRIER,
            OnTimeColumn.NUMBER,
            OnTimeColumn.ORIGIN,
            OnTimeColumn.DESTINATION,
            OnTimeColumn.DEPARTURE,
            OnTimeColumn.ARRIVAL,
            OnTimeColumn.ELAPSED);
    private static final List<OnTimeColumn> DATE_PARTS =
            List.of(OnTimeColumn.YEAR, OnTimeColumn.MONTH, OnTimeColumn.DAY);
    private static final List<OnTimeColumn> FLAGS = List.of(OnTimeColumn.CANCELLED, OnTimeColumn.DIVERTED);

    private final List<String> header;
    private final Map<OnTimeColumn, Integer> positions = new EnumMap<>(OnTimeColumn.class);
    private final int width;
    private final int leastWidth;

    OnTimeLayout(List<String> header) {
        this.header = List.copyOf(header);
        for (OnTimeColumn column : OnTimeColumn.values()) {
            int position = HeadedRows.position(header, column.names());
            if (position >= 0) {
                positions.put(column, position);
            }
        }
        // TranStats ends its lines with a comma, so unnamed last columns do not count.
        width = 1
                + IntStream.range(0, header.size())
                        .filter(i -> !header.get(i).isEmpty())
                        .max()
                        .orElse(-1);
        leastWidth = 1
                + Stream.of(REQUIRED, FLAGS)
                        .flatMap(List::stream)
                        .mapToInt(this::position)
                        .max()
                        .orElseThrow();
    }

    /** Whether the header is that of on-time records, allowing for a few missing columns. */
    boolean isRecognised() {
        return missing().size() <= NEAR_MISS;
    }

    /** Throws unless the header has a date, carrier, flight number, both airports and the scheduled times. */
    void requireComplete() throws BadValueException {
        if (!isRecognised()) {
            throw new BadValueException(
                    header.isEmpty()
                            ? "The file is empty."
                            : Problems.quote(String.join(",", header)) + " is not the header of US on-time records.",
                    "Give a table from TranStats, the Data Expo or Kaggle: plain, .gz or .zip.");
        }
        if (!missing().isEmpty()) {
            throw new BadValueException(
                    missing().stream()
                            .map(column -> column.names().get(0))
                            .collect(Collectors.joining(", ", "The header lacks ", ".")),
                    missing().stream()
                            .map(column -> String.join(
                                    " or ", column.names().stream().limit(4).toList()))
                            .collect(Collectors.joining("; ", "Download or rename the columns, so that it has ", ".")));
        }
    }

    boolean hasSameColumnsAs(OnTimeLayout other) {
        return positions.equals(other.positions) && width == other.width;
    }

    boolean has(OnTimeColumn column) {
        return positions.containsKey(column);
    }

    /** Empty if the file or the row lacks the column. */
    String cell(RowReader.Row row, OnTimeColumn column) {
        int position = position(column);
        return position < 0 ? "" : row.cell(position);
    }

    /** Whether the row ends before the last named column. */
    boolean isShort(RowReader.Row row) {
        return row.cells().size() < width;
    }

    /** Whether the cells are in their columns. Spreadsheets add empty cells at the end of a row, or leave them out. */
    boolean fits(RowReader.Row row) {
        List<String> cells = row.cells();
        return cells.size() <= header.size()
                ? cells.size() >= leastWidth
                : cells.subList(width, cells.size()).stream().allMatch(String::isEmpty);
    }

    BadValueException wrongWidth(RowReader.Row row) {
        return new BadValueException(
                "The row has %s cells, and the header has %s."
                        .formatted(row.cells().size(), header.size()),
                isShort(row)
                        ? "Is the file cut short? Download it again."
                        : "Put quotes around any text that holds the separator.");
    }

    /** Completes the fault of a cell to a sentence that names its column and value. */
    BadValueException inCell(RowReader.Row row, OnTimeColumn column, BadValueException bad) {
        return new BadValueException(
                header.get(position(column)) + " " + Problems.quote(cell(row, column)) + " " + bad.fault() + ".",
                bad.remedy());
    }

    private int position(OnTimeColumn column) {
        return positions.getOrDefault(column, -1);
    }

    private List<OnTimeColumn> missing() {
        Stream<OnTimeColumn> date =
                DATE_PARTS.stream().allMatch(this::has) ? Stream.empty() : Stream.of(OnTimeColumn.DATE);
        return Stream.concat(date, REQUIRED.stream())
                .filter(column -> !has(column))
                .toList();
    }
}
