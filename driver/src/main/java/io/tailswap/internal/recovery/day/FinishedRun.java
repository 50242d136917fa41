package io.tailswap.internal.recovery.day;

import io.tailswap.internal.files.output.OutputFolder;
import io.tailswap.internal.files.output.Provenance;
import io.tailswap.internal.files.output.Timings;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.recovery.results.ResultFiles;
import io.tailswap.internal.recovery.run.RunResult;
import java.io.IOException;

/** The result of a run, with all that is needed to write its files. It stays usable after the day is closed. */
public record FinishedRun(Schedule schedule, RunResult result, Provenance provenance, Timings timings) {
    /** Writes the result files to a folder that was claimed for {@link ResultFiles#NAMES}. */
    public void writeTo(OutputFolder folder) throws IOException {
        ResultFiles.write(folder, schedule, result, provenance, timings);
    }
}
