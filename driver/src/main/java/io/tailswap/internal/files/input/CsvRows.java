package io.tailswap.internal.files.input;

import io.tailswap.internal.files.problem.InputLimit;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** Splits CSV text into rows of cells. */
final class CsvRows implements RowReader {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([,;\t|])\"?[,;\\s]*");

    /** The parser reads ahead by at most this many characters. */
    private static final int READ_AHEAD = 8192;

    private final Dialect dialect;
    private final boolean encodingGuessed;
    private final SimpleLines simpleLines;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private int line = 1;
    private long rowLength;

    /** The parser takes over at the first line that is not simple. */
    private boolean isParsing;

    /** The separator, and whether it was declared by Excel's {@code sep=} line. */
    record Dialect(char separator, boolean declared) {}

    CsvRows(Reader text, Dialect dialect, boolean encodingGuessed) throws IOException {
        this.dialect = dialect;
        this.encodingGuessed = encodingGuessed;
        simpleLines = new SimpleLines(text, dialect.separator());
        parser = CSVFormat.RFC4180
                .builder()
                .setDelimiter(dialect.separator())
                .setIgnoreSurroundingSpaces(true)
                .get()
                .parse(new RowLimitReader(simpleLines));
        records = parser.iterator();
    }

    /** The separator is the one that splits a line near the top into the most column names. */
    static Dialect dialectOf(Reader text, Predicate<String> isColumn) throws IOException {
        char[] top = new char[READ_AHEAD];
        int length = Math.max(0, text.read(top));
        List<String> lines = new String(top, 0, length)
                .lines()
                .filter(line -> !line.isBlank())
                .limit(HEADER_SEARCH)
                .toList();
        Matcher declaration = DECLARATION.matcher(lines.isEmpty() ? "" : lines.get(0));
        if (declaration.matches()) {
            return new Dialect(declaration.group(1).charAt(0), true);
        }
        char best = ',';
        long most = 0;
        for (char separator : SEPARATORS) {
            for (String line : lines) {
                long columns = line.indexOf(separator) < 0
                        ? 0
                        : Stream.of(line.split("\\" + separator, -1))
                                .filter(isColumn)
                                .count();
                if (columns > most) {
                    most = columns;
                    best = separator;
                }
            }
        }
        return new Dialect(best, false);
    }

    @Override
    public @Nullable Row next() throws IOException {
        try {
            for (List<String> cells = nextCells(); cells != null; cells = nextCells()) {
                Row row = new Row(line, cells);
                boolean declaration = line == 1 && dialect.declared();
                line = simpleLines.count() + (int) parser.getCurrentLineNumber() + 1;
                rowLength = 0;
                if (!declaration && !row.isBlank()) {
                    return row;
                }
            }
            return null;
        } catch (UncheckedIOException failure) {
            if (failure.getCause() instanceof CSVException) {
                throw new UnreadableFileException(
                        line,
                        "A quoted cell is not closed properly, so the rest of the file cannot be read.",
                        "Close the quote, and double any quote inside the cell.");
            }
            throw failure.getCause();
        }
    }

    private @Nullable List<String> nextCells() throws IOException {
        List<String> simple = isParsing ? null : simpleLines.next();
        isParsing = simple == null;
        return isParsing && records.hasNext()
                ? records.next().stream().map(Cells::clean).toList()
                : simple;
    }

    @Override
    public boolean suggestsDecimalPoint() {
        return dialect.separator() == ',';
    }

    @Override
    public boolean hasEqualRows() {
        return true;
    }

    @Override
    public boolean isEncodingGuessed() {
        return encodingGuessed;
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }

    /** Fails on a row that is too long, before the parser has loaded all of it into memory. */
    private final class RowLimitReader extends FilterReader {
        RowLimitReader(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int read = super.read(buffer, offset, Math.min(length, READ_AHEAD));
            rowLength += Math.max(0, read);
            if (rowLength > InputLimit.ROW_LENGTH.most() + READ_AHEAD) {
                throw new UnreadableFileException(line, InputLimit.ROW_LENGTH.fault(), "Is a closing quote missing?");
            }
            return read;
        }
    }
}
