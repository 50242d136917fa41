package io.tailswap.internal.studies.tune;

import io.tailswap.internal.cluster.YarnAttempt;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.simulator.ModelVersion;
import io.tailswap.internal.studies.campaign.store.StudyFolder;
import io.tailswap.internal.studies.tune.definition.Program;
import io.tailswap.internal.studies.tune.definition.Tuning;
import java.io.IOException;
import java.util.function.Consumer;

/** A tuning study's folder. Only trials.json and the plans are read back: the other files are derived from them. */
final class TuningFolder extends StudyFolder {
    static final String RUNS_TABLE = "runs.csv";
    static final String CONFIRMATION_TABLE = "confirmation.csv";
    static final String REPORT = "report.html";

    TuningFolder(Location root) {
        super(root, "tuning", YarnAttempt.current());
    }

    /** Creates or resumes the folder, and returns the runs that it holds. */
    TrialLog open(Tuning tuning, boolean afresh, Consumer<String> warn) throws IOException {
        open(tuning.inputs(), afresh, warn);
        if (!root().resolve(TrialLog.FILE).exists()) {
            return TrialLog.empty(tuning.tuner());
        }
        TrialLog stored = TrialLog.read(root());
        if (!stored.space().equals(tuning.tuner().space())
                || !stored.measures().equals(tuning.tuner().criteria().measures())) {
            throw refusal(TrialLog.FILE + " is that of another study.", "Restore it, or add --force to start afresh.");
        }
        return tuning.program().simulatesDays() ? stored.withMissingModelVersions(ModelVersion.FIRST) : stored;
    }

    /** A study may be given more batches. */
    @Override
    protected boolean mayGrow(String input) {
        return input.equals("batches");
    }

    void write(String name, String text) throws IOException {
        write(name, out -> out.write(text));
    }

    @Override
    protected void deleteResults() throws IOException {
        String names =
                String.join("|", Program.PRESET, Program.VALUES, REPORT, RUNS_TABLE, CONFIRMATION_TABLE, TrialLog.FILE);
        deleteIn(root(), names.replace(".", "\\."));
    }
}
