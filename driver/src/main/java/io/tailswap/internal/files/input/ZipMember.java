package io.tailswap.internal.files.input;

import io.tailswap.internal.files.problem.Problems;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Chooses the one file to read in a zip archive. */
final class ZipMember {
    /** Folders, read-me files, and the metadata files that macOS adds. */
    private static final Pattern IGNORED = Pattern.compile("(?i).*/|__MACOSX.*|.*readme.*|(.*/)?\\.(_.*|DS_Store)");

    /** The first of these that matches any name decides. The last is any file that is not a document or an archive. */
    private static final List<Pattern> KINDS = Stream.of(
                    ".*\\.(ssim|sim)", ".*\\.(csv|tsv|txt)", "(?!.*\\.(pdf|html?|docx?|xlsx?|ods|xml|zip|gz)$).*")
            .map(kind -> Pattern.compile(kind, Pattern.CASE_INSENSITIVE))
            .toList();

    private ZipMember() {}

    /** Windows writes the names of members in a code page. Any bytes are valid in ISO 8859-1, unlike in UTF-8. */
    static ZipFile open(Path archive) throws IOException {
        return new ZipFile(archive.toFile(), StandardCharsets.ISO_8859_1);
    }

    static ZipEntry of(ZipFile zip) throws UnreadableFileException {
        List<String> names = zip.stream()
                .map(ZipEntry::getName)
                .filter(IGNORED.asMatchPredicate().negate())
                .toList();
        List<String> found = KINDS.stream()
                .map(kind -> names.stream().filter(kind.asMatchPredicate()).toList())
                .filter(matching -> !matching.isEmpty())
                .findFirst()
                .orElseThrow(() -> new UnreadableFileException(0, "The archive holds no text file.", "Unpack it."));
        if (found.size() > 1) {
            throw new UnreadableFileException(
                    0,
                    "The archive holds %s text files, not one: %s."
                            .formatted(found.size(), Problems.quote(String.join(", ", found))),
                    "Unpack it.");
        }
        return zip.getEntry(found.get(0));
    }
}
