package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.field.Spelling;
import io.tailswap.internal.files.input.InputFile;
import io.tailswap.internal.files.input.TableSource;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.InputLimit;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.files.table.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the files and sheets of a scenario, in any letter case and any supported format. */
final class ScenarioFolder {
    private static final Pattern DATA_FILE = Pattern.compile("([^.]+)(?:\\.(?:csv|tsv|txt|ya?ml|xlsx?|ods|gz|zip))*");
    private static final Pattern TABLE_FILE = Pattern.compile("([^.]+)(?:\\.(?:csv|tsv|txt|xlsx?|gz|zip))+");
    private static final Pattern SETTINGS_FILE = Pattern.compile("scenario\\.ya?ml(?:\\.txt)?");

    /** Office and macOS leave files that begin with ~$ and a dot beside the real one. */
    private static final Pattern WORKBOOK = Pattern.compile("(?!~\\$|\\.).*\\.xlsx?");

    private static final List<String> REQUIRED = List.of(SettingKeys.FILE, FlightsTable.TABLE.file());

    private final Path folder;
    private final Problems problems;
    private final Map<String, TableSource> sources = new HashMap<>();
    private final SortedMap<String, String> checksums = new TreeMap<>();

    /** The files and sheets that are not read: the name in messages, mapped to the name without extensions. */
    private final Map<String, String> unread = new LinkedHashMap<>();

    private final Set<String> absent = new LinkedHashSet<>(ScenarioFiles.names());

    ScenarioFolder(Path folder, Problems problems) {
        this.folder = folder;
        this.problems = problems;
        Map<Boolean, List<Path>> byAge = list(folder).stream()
                .filter(path -> !Files.isDirectory(path))
                .collect(Collectors.partitioningBy(
                        path -> path.toString().toLowerCase(Locale.ROOT).endsWith(".xls")));
        byAge.getOrDefault(false, List.of()).forEach(this::consider);
        // An .xls file is often the original of a table beside it, so it is read only for what is still missing.
        boolean lacksFlights = absent.contains(FlightsTable.TABLE.file());
        byAge.getOrDefault(true, List.of()).stream()
                .filter(path -> tableCalled(path.getFileName().toString())
                        .map(absent::contains)
                        .orElse(lacksFlights))
                .forEach(this::consider);
        absent.forEach(this::checkAbsence);
    }

    /** The folder's own name. */
    String name() {
        return Objects.toString(folder.toAbsolutePath().normalize().getFileName(), "scenario");
    }

    Optional<InputFile> settings() {
        return Optional.ofNullable(sources.get(SettingKeys.FILE)).map(InputFile.class::cast);
    }

    Optional<TableSource> source(Table<?> table) {
        return Optional.ofNullable(sources.get(table.file()));
    }

    /** A file that a setting names, by its path from the folder. */
    Optional<TableSource> otherFile(String name) {
        try {
            Path path = folder.resolve(name);
            Optional<InputFile> file = Files.isRegularFile(path)
                    ? InputFile.at(path, name, InputLimit.FILE_BYTES, problems)
                    : Optional.empty();
            file.ifPresent(found -> checksums.put(name, found.checksum()));
            return file.map(TableSource.class::cast);
        } catch (InvalidPathException notAPath) {
            return Optional.empty();
        }
    }

    /** The rows of a table: none if it is absent. */
    List<Entry> rows(Table<?> table, Conventions conventions) {
        return rows(table, conventions, row -> {});
    }

    /** The same, with each row's names respelled before its key is checked. */
    List<Entry> rows(Table<?> table, Conventions conventions, Consumer<Entry> respell) {
        List<Entry> rows = new ArrayList<>();
        source(table).ifPresent(source -> table.forEach(source, conventions, problems, respell, rows::add));
        return rows;
    }

    /** The checksums of the files that hold a part of the scenario. */
    SortedMap<String, String> checksums() {
        return Collections.unmodifiableSortedMap(checksums);
    }

    private void consider(Path path) {
        String name = path.getFileName().toString();
        String lowerCase = name.toLowerCase(Locale.ROOT);
        Matcher table = TABLE_FILE.matcher(lowerCase);
        Optional<String> part = table.matches() ? tableCalled(table.group(1)) : Optional.empty();
        Matcher data = DATA_FILE.matcher(lowerCase);
        if (SETTINGS_FILE.matcher(lowerCase).matches()) {
            absent.remove(SettingKeys.FILE);
            InputFile.at(path, name, InputLimit.YAML_BYTES, problems)
                    .ifPresent(file -> use(SettingKeys.FILE, file, file));
        } else if (part.isPresent() || WORKBOOK.matcher(lowerCase).matches()) {
            part.ifPresent(absent::remove);
            InputFile.at(path, name, InputLimit.FILE_BYTES, problems).ifPresent(file -> addTables(file, part));
        } else if (data.matches()) {
            unread.put(name, data.group(1));
        }
    }

    /** A sheet's name decides which table it holds. If no sheet matches, the file's name decides. */
    private void addTables(InputFile file, Optional<String> part) {
        Map<String, TableSource> sheets = new LinkedHashMap<>(file.sheets(problems));
        sheets.entrySet()
                .removeIf(sheet -> tableCalled(sheet.getKey()).isPresent()
                        && sheet.getValue().isEmptySheet());
        Set<String> found = new HashSet<>();
        sheets.forEach((title, sheet) -> tableCalled(title).ifPresent(table -> {
            found.add(table);
            use(table, sheet, file);
        }));
        if (part.isPresent() && !found.contains(part.get()) && problems.hasNoErrors(file.name())) {
            use(part.get(), file, file);
        } else if (found.isEmpty() && part.isEmpty()) {
            unread.put(file.name(), stemOf(file.name()));
        } else {
            sheets.forEach((title, sheet) -> unread.put(sheet.name(), stemOf(title)));
        }
    }

    private void use(String part, TableSource source, InputFile file) {
        absent.remove(part);
        checksums.put(file.name(), file.checksum());
        TableSource earlier = sources.putIfAbsent(part, source);
        if (earlier != null) {
            problems.error(
                    Place.of(source.name()),
                    "Both this and " + earlier.name() + " could be the " + stemOf(part) + ".",
                    "Keep one, and move the other out of the folder.");
        }
    }

    /** A file or sheet with a misspelt name is an error, because the run would otherwise silently ignore it. */
    private void checkAbsence(String name) {
        for (Map.Entry<String, String> other : unread.entrySet()) {
            if (Spelling.nearest(other.getValue(), List.of(stemOf(name))).isPresent()) {
                Place place = Place.of(other.getKey());
                String fault = "Nothing of this name is read.";
                String remedy = "Did you mean " + name + "? Save it as that, or move it out of the folder.";
                if (ScenarioFiles.ADDED_LATER.contains(name)) {
                    problems.warn(place, fault, remedy);
                } else {
                    problems.error(place, fault, remedy);
                }
                return;
            }
        }
        if (REQUIRED.contains(name)) {
            problems.error(
                    Place.of(name),
                    "The file is missing from " + folder + ".",
                    "A scenario needs " + String.join(" and ", REQUIRED) + ", or a workbook with a sheet flights.");
        }
    }

    private static Optional<String> tableCalled(String name) {
        return Optional.of(stemOf(name) + ".csv").filter(ScenarioFiles.names()::contains);
    }

    private static String stemOf(String name) {
        return name.split("\\.", 2)[0].strip().toLowerCase(Locale.ROOT);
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
