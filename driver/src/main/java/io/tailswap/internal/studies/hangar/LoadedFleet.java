package io.tailswap.internal.studies.hangar;

import io.tailswap.internal.data.scenarios.InputKeys;
import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.input.InputFile;
import io.tailswap.internal.files.problem.InputLimit;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.hangar.HangarFleet;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** A fleet as it was read, with its warnings and the checksum of each file. */
public record LoadedFleet(HangarFleet fleet, List<String> warnings, SortedMap<String, String> checksums) {
    /**
     * Reads a folder of tables or a workbook, or throws an {@link InputException}.
     *
     * @param overrides each {@code key=value}, to say how the tables of a folder are written
     */
    public static LoadedFleet read(Path path, List<String> overrides) {
        Problems problems = new Problems();
        Conventions conventions = InputKeys.fromOverrides(overrides, problems);
        SortedMap<String, String> checksums = new TreeMap<>();
        String name = String.valueOf(path.toAbsolutePath().normalize().getFileName());
        HangarFleet fleet;
        if (Files.isDirectory(path)) {
            fleet = new FleetTables(path, conventions, checksums, problems).read(name);
        } else {
            Optional<InputFile> file = InputFile.at(path, name, InputLimit.FILE_BYTES, problems);
            problems.throwIfAnyError();
            checksums.put(name, file.orElseThrow().checksum());
            fleet = FleetWorkbook.read(file.orElseThrow(), name, problems);
        }
        return new LoadedFleet(
                fleet, problems.warnings().stream().map(Problem::toString).toList(), checksums);
    }
}
