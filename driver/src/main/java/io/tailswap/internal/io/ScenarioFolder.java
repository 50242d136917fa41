package io.tailswap.internal.io;

import io.tailswap.internal.io.field.Spelling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files of a scenario, found in any letter case. */
final class ScenarioFolder {
    private static final Pattern DATA_FILE = Pattern.compile("([^.]+)(?:\\.(?:csv|tsv|txt|ya?ml|xlsx?|gz))*");
    private static final List<String> REQUIRED = List.of(SettingKeys.FILE, FlightsTable.TABLE.file());

    private final Path folder;
    private final Problems problems;
    private final Map<String, Path> files = new HashMap<>();
    private final SortedMap<String, String> checksums = new TreeMap<>();

    ScenarioFolder(Path folder, Problems problems) {
        this.folder = folder;
        this.problems = problems;
        List<Path> present = list(folder);
        List<String> absent = new ArrayList<>(ScenarioFiles.names());
        List<Path> others = new ArrayList<>();
        for (Path file : present) {
            String name = lowerCaseName(file);
            if (absent.remove(name)) {
                files.put(name, file);
            } else if (files.containsKey(name)) {
                problems.error(Place.of(name), "Two files have this name, in different letter case.", "Keep one.");
            } else if (Files.isRegularFile(file)) {
                others.add(file);
            }
        }
        absent.forEach(name -> checkAbsence(name, others));
    }

    /** The folder's own name. */
    String name() {
        return Objects.toString(folder.toAbsolutePath().normalize().getFileName(), "scenario");
    }

    Optional<TextFile> text(String name) {
        Optional<TextFile> text =
                Optional.ofNullable(files.get(name)).flatMap(file -> TextFile.read(file, name, problems));
        text.ifPresent(file -> checksums.put(name, file.checksum()));
        return text;
    }

    /** The rows of a table: none if its file is absent. */
    List<Entry> rows(Table<?> table, ZoneId zone) {
        return text(table.file()).map(file -> table.read(file, zone, problems)).orElse(List.of());
    }

    /** Of the files read so far. */
    SortedMap<String, String> checksums() {
        return Collections.unmodifiableSortedMap(checksums);
    }

    /** A file under nearly the right name is an error, since the run would silently go without it. */
    private void checkAbsence(String name, List<Path> others) {
        List<String> stem = List.of(name.substring(0, name.indexOf('.')));
        for (Path other : others) {
            Matcher parts = DATA_FILE.matcher(lowerCaseName(other));
            if (parts.matches() && Spelling.nearest(parts.group(1), stem).isPresent()) {
                problems.error(
                        Place.of(other.getFileName().toString()),
                        "A file of this name is not read.",
                        "Did you mean " + name + "? Save it as that, or move it out of the folder.");
                return;
            }
        }
        if (REQUIRED.contains(name)) {
            problems.error(
                    Place.of(name),
                    "The file is missing from " + folder + ".",
                    "A scenario needs " + String.join(" and ", REQUIRED) + ".");
        }
    }

    private static String lowerCaseName(Path file) {
        return file.getFileName().toString().toLowerCase(Locale.ROOT);
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (IOException unreadable) {
            throw new InputException(new Problem(
                    folder.toString(),
                    0,
                    Files.exists(folder) ? "This is not a folder that can be read." : "There is no such folder.",
                    "Give the folder that holds " + String.join(" and ", REQUIRED) + "."));
        }
    }
}
