package io.tailswap.internal.files.input;

import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.InputLimit;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.files.problem.Problems;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** An input file. Its format (text, gzip, zip or workbook) is detected from its first bytes, not from its name. */
public final class InputFile implements TableSource {
    private static final String GZIP = "1f8b";
    private static final String ZIP = "504b0304";
    private static final String OLD_OR_LOCKED_WORKBOOK = "d0cf11e0";

    private static final int ENCODING_SAMPLE = 1 << 18;

    private final Path path;
    private final String name;
    private final InputLimit size;

    /** The content of a pipe, kept because a pipe cannot be read twice. */
    private final byte @Nullable [] piped;

    private final String signature;

    private @Nullable Workbook workbook;

    /** A whole file as text. */
    public record Text(String name, String content, boolean isEncodingGuessed) {}

    private InputFile(Path path, String name, InputLimit size, byte @Nullable [] piped) throws IOException {
        this.path = path;
        this.name = name;
        this.size = size;
        this.piped = piped;
        if (piped == null && Files.size(path) > size.most()) {
            throw new UnreadableFileException(size);
        }
        try (InputStream start = stored()) {
            signature = HexFormat.of().formatHex(start.readNBytes(4));
        }
    }

    /**
     * Opens a file, or reports why it cannot be read.
     *
     * @param size the limit on bytes, both as stored and after decompression
     */
    public static Optional<InputFile> at(Path path, String name, InputLimit size, Problems problems) {
        try {
            return Optional.of(new InputFile(path, name, size, Files.isRegularFile(path) ? null : drain(path, size)));
        } catch (UnreadableFileException invalid) {
            invalid.report(name, problems);
        } catch (NoSuchFileException missing) {
            problems.error(Place.of(name), "There is no such file.", "Check the path.");
        } catch (IOException unreadable) {
            problems.error(Place.of(name), "It cannot be read.", "Check that it is a file that you may read.");
        }
        return Optional.empty();
    }

    /** Text that the caller has already read from a file. The file is not opened again. */
    public static InputFile holding(Path path, byte[] text) throws IOException {
        return new InputFile(path, path.toString(), InputLimit.FILE_BYTES, text);
    }

    @Override
    public String name() {
        return name;
    }

    /** The SHA-256 of the bytes as stored, in hexadecimal. Each call reads the whole file. */
    public String checksum() {
        try (InputStream whole = stored()) {
            return Checksum.of(whole);
        } catch (IOException unreadable) {
            throw new InputException(new Problem(name, 0, "It cannot be read to its end.", "Save or copy it again."));
        }
    }

    /** The whole text, or else an error. */
    public Optional<Text> text(@Nullable Charset codePage, Problems problems) {
        try {
            Encoding encoding = encoding(codePage, Long.MAX_VALUE);
            try (Reader reader = encoding.reader(content())) {
                StringWriter text = new StringWriter();
                reader.transferTo(text);
                return Optional.of(new Text(name, Cells.plain(text.toString()), encoding.isGuess()));
            }
        } catch (IOException failure) {
            report(failure, problems);
            return Optional.empty();
        }
    }

    /** The visible sheets, each by its name, if this is a workbook. */
    public Map<String, TableSource> sheets(Problems problems) {
        return sheets(Workbook::sheets, problems);
    }

    /** The same with the hidden ones. */
    public Map<String, TableSource> allSheets(Problems problems) {
        return sheets(Workbook::allSheets, problems);
    }

    private Map<String, TableSource> sheets(Function<Workbook, Map<String, TableSource>> chosen, Problems problems) {
        try {
            return isWorkbook() ? chosen.apply(workbook()) : Map.of();
        } catch (IOException failure) {
            report(failure, problems);
            return Map.of();
        }
    }

    /** For a workbook, reads the one sheet that has the header. */
    @Override
    public RowReader open(@Nullable Charset codePage, Predicate<String> isColumn) throws IOException {
        return open(codePage, isColumn, Long.MAX_VALUE);
    }

    /**
     * Like {@link #open}, but finds the encoding from the top of the file, so that a large file is read only once.
     * Further down, a byte that does not fit the encoding becomes U+FFFD.
     */
    public RowReader openInOnePass(@Nullable Charset codePage, Predicate<String> isColumn) throws IOException {
        return open(codePage, isColumn, ENCODING_SAMPLE);
    }

    private RowReader open(@Nullable Charset codePage, Predicate<String> isColumn, long checked) throws IOException {
        if (isWorkbook()) {
            return workbook().sheetWith(isColumn).open(codePage, isColumn);
        }
        Encoding encoding = encoding(codePage, checked);
        CsvRows.Dialect dialect;
        try (Reader top = encoding.reader(content())) {
            dialect = CsvRows.dialectOf(top, isColumn);
        }
        return new CsvRows(encoding.reader(content()), dialect, encoding.isGuess());
    }

    private Encoding encoding(@Nullable Charset codePage, long checked) throws IOException {
        try (InputStream bytes = content()) {
            return Encoding.of(bytes, codePage, checked);
        }
    }

    private Workbook workbook() throws IOException {
        if (workbook == null) {
            workbook = new Workbook(signature.equals(ZIP) ? new XlsxFormat(path) : new XlsFormat(path), name);
        }
        return workbook;
    }

    private boolean isWorkbook() throws IOException {
        if (!signature.equals(ZIP) && !signature.equals(OLD_OR_LOCKED_WORKBOOK)) {
            return false;
        }
        if (piped != null) {
            throw new UnreadableFileException(
                    0, "A workbook or zip archive cannot be read from a pipe.", "Give the file itself.");
        }
        if (signature.equals(OLD_OR_LOCKED_WORKBOOK)) {
            return true;
        }
        try (ZipFile zip = ZipMember.open(path)) {
            return zip.getEntry("[Content_Types].xml") != null;
        }
    }

    private InputStream stored() throws IOException {
        return piped == null ? Files.newInputStream(path) : new ByteArrayInputStream(piped);
    }

    /** The decompressed bytes. The caller should pass any failure to {@link #report}. */
    public InputStream content() throws IOException {
        if (signature.equals(ZIP)) {
            ZipFile zip = ZipMember.open(path);
            try {
                return new BufferedInputStream(new BoundedStream(zip.getInputStream(ZipMember.of(zip)), size, zip));
            } catch (IOException failure) {
                zip.close();
                throw failure;
            }
        }
        InputStream stored = stored();
        try {
            InputStream plain = signature.startsWith(GZIP) ? new GZIPInputStream(stored, 1 << 16) : stored;
            return new BufferedInputStream(new BoundedStream(plain, size, plain));
        } catch (IOException failure) {
            stored.close();
            throw failure;
        }
    }

    private static byte[] drain(Path pipe, InputLimit size) throws IOException {
        try (InputStream bytes = Files.newInputStream(pipe)) {
            return new BoundedStream(bytes, size, bytes).readAllBytes();
        }
    }
}
