package io.tailswap.internal.files.input;

import io.tailswap.internal.files.problem.InputLimit;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Reads an .xlsx file, as ECMA-376 part 1 describes it. The light libraries show neither merged cells nor ISO dates,
 * and cannot tell a formula that gives no text from one that was never calculated.
 */
final class XlsxFormat implements WorkbookFormat {
    private static final Pattern RANGE = Pattern.compile("([A-Z]+)(\\d+):[A-Z]+(\\d+)");

    /** The date that stands before a time of day in an ISO cell. */
    private static final Pattern NO_DATE = Pattern.compile("^(?:1899-12-3[01]|1900-01-00|1904-01-01)?T");

    private final Path path;
    private final Set<String> hiddenTitles = new HashSet<>();
    private final Map<String, String> partsByTitle = new LinkedHashMap<>();
    private final List<String> sharedStrings = new ArrayList<>();
    private final List<CellFormat> styles = new ArrayList<>();
    private boolean from1904;

    private record Link(String id, String type, String part) {}

    XlsxFormat(Path path) throws IOException {
        this.path = path;
        try (ZipFile zip = ZipMember.open(path)) {
            checkSize(zip);
            String book = partOf(linksOf(zip, ""), "/officeDocument").orElse("xl/workbook.xml");
            List<Link> links = linksOf(zip, book);
            readBook(zip, book, links);
            Optional<String> strings = partOf(links, "/sharedStrings")
                    .filter(part -> entry(zip, part).isPresent());
            if (strings.isPresent()) {
                readStrings(zip, strings.get());
            }
            String stylePart = partOf(links, "/styles").orElse("xl/styles.xml");
            if (entry(zip, stylePart).isPresent()) {
                readStyles(zip, stylePart);
            }
        } catch (RuntimeException malformed) {
            throw new IOException(malformed);
        }
    }

    @Override
    public List<String> titles() {
        return allTitles().stream()
                .filter(title -> !hiddenTitles.contains(title))
                .toList();
    }

    @Override
    public List<String> allTitles() {
        return List.copyOf(partsByTitle.keySet());
    }

    @Override
    public void read(String title, SheetCells cells) throws IOException {
        try (ZipFile zip = ZipMember.open(path);
                XmlPart xml = open(zip, Objects.requireNonNull(partsByTitle.get(title)))) {
            int row = 0;
            int column = -1;
            while (xml.next()) {
                if (xml.name().equals("row")) {
                    row = xml.attribute("r").isEmpty() ? row + 1 : Integer.parseInt(xml.attribute("r"));
                    column = -1;
                } else if (xml.name().equals("c")) {
                    column = xml.attribute("r").isEmpty() ? column + 1 : columnOf(xml.attribute("r"));
                    cells.put(row, column, textOfCell(xml));
                } else if (xml.name().equals("mergeCell")) {
                    Matcher range = RANGE.matcher(xml.attribute("ref"));
                    if (range.matches()) {
                        cells.merge(
                                Integer.parseInt(range.group(2)),
                                Integer.parseInt(range.group(3)),
                                columnOf(range.group(1)));
                    }
                }
            }
        }
    }

    private String textOfCell(XmlPart xml) throws IOException {
        String type = xml.attribute("t");
        int style = xml.attribute("s").isEmpty() ? 0 : Integer.parseInt(xml.attribute("s"));
        String value = null;
        String formula = null;
        while (xml.nextWithin("c")) {
            if (xml.name().equals("f")) {
                formula = xml.text();
            } else if (xml.name().equals("v")) {
                value = xml.text();
            } else if (xml.name().equals("is")) {
                value = xml.richText();
            }
        }
        if (value == null || value.isEmpty()) {
            // A formula that was never calculated must not be mistaken for an empty cell.
            return formula == null || (value != null && type.equals("str")) ? "" : "=" + formula;
        }
        return textOf(value, type, style);
    }

    private String textOf(String value, String type, int style) {
        return switch (type) {
            case "s" -> sharedStrings.get(Integer.parseInt(value.strip()));
            case "b" -> String.valueOf(value.equals("1") || value.equalsIgnoreCase("true"));
            case "d" -> NO_DATE.matcher(value).replaceFirst("");
            case "n", "" ->
                (style < styles.size() ? styles.get(style) : new CellFormat(0, "", from1904))
                        .text(Double.parseDouble(value));
            default -> Cells.clean(value);
        };
    }

    /** The column of a reference such as AB12. */
    private static int columnOf(String reference) {
        int column = 0;
        for (int i = 0; i < reference.length() && Character.isLetter(reference.charAt(i)); i++) {
            column = Math.multiplyExact(column, 26) + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
        }
        return column - 1;
    }

    private void readBook(ZipFile zip, String book, List<Link> links) throws IOException {
        try (XmlPart xml = open(zip, book)) {
            while (xml.next()) {
                if (xml.name().equals("workbookPr")) {
                    from1904 |= xml.attribute("date1904").matches("1|true");
                } else if (xml.name().equals("sheet")) {
                    if (!xml.attribute("state").matches("|visible")) {
                        hiddenTitles.add(xml.attribute("name"));
                    }
                    links.stream()
                            .filter(link -> link.id().equals(xml.attribute("id")))
                            .forEach(link -> partsByTitle.put(xml.attribute("name"), link.part()));
                }
            }
        }
    }

    private void readStrings(ZipFile zip, String part) throws IOException {
        try (XmlPart xml = open(zip, part)) {
            while (xml.next()) {
                if (xml.name().equals("si")) {
                    sharedStrings.add(Cells.clean(xml.richText()));
                }
            }
        }
    }

    private void readStyles(ZipFile zip, String part) throws IOException {
        Map<String, String> codes = new HashMap<>();
        try (XmlPart xml = open(zip, part)) {
            while (xml.next()) {
                if (xml.name().equals("numFmt")) {
                    codes.put(xml.attribute("numFmtId"), xml.attribute("formatCode"));
                } else if (xml.name().equals("cellXfs")) {
                    while (xml.nextWithin("cellXfs")) {
                        if (xml.name().equals("xf")) {
                            String id = xml.attribute("numFmtId");
                            // A workbook may give a number of its own format to what is built in elsewhere.
                            int builtIn = id.isEmpty() || codes.containsKey(id) ? 0 : Integer.parseInt(id);
                            styles.add(new CellFormat(builtIn, codes.getOrDefault(id, ""), from1904));
                        }
                    }
                }
            }
        }
    }

    /** The parts that a part refers to. The empty name stands for the whole file. */
    private static List<Link> linksOf(ZipFile zip, String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String linkPart = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        List<Link> links = new ArrayList<>();
        if (entry(zip, linkPart).isEmpty()) {
            return links;
        }
        try (XmlPart xml = open(zip, linkPart)) {
            while (xml.next()) {
                String target = xml.attribute("Target");
                links.add(new Link(
                        xml.attribute("Id"),
                        xml.attribute("Type"),
                        target.startsWith("/") ? target.substring(1) : folder + target));
            }
        }
        return links;
    }

    private static Optional<String> partOf(List<Link> links, String type) {
        return links.stream()
                .filter(link -> link.type().endsWith(type))
                .map(Link::part)
                .findFirst();
    }

    private static Optional<? extends ZipEntry> entry(ZipFile zip, String part) {
        return zip.stream()
                .filter(entry -> entry.getName().replace('\\', '/').equalsIgnoreCase(part))
                .findFirst();
    }

    private static XmlPart open(ZipFile zip, String part) throws IOException {
        return new XmlPart(zip.getInputStream(entry(zip, part).orElseThrow(() -> new IOException("No part " + part))));
    }

    /** Checks the decompressed size first, because a sheet is loaded into memory. */
    private static void checkSize(ZipFile zip) throws IOException {
        long total = 0;
        for (ZipEntry part : Collections.list(zip.entries())) {
            try (InputStream bytes = zip.getInputStream(part)) {
                total += new BoundedStream(bytes, InputLimit.WORKBOOK_BYTES, bytes)
                        .transferTo(OutputStream.nullOutputStream());
            }
            if (total > InputLimit.WORKBOOK_BYTES.most()) {
                throw new UnreadableFileException(InputLimit.WORKBOOK_BYTES);
            }
        }
    }
}
