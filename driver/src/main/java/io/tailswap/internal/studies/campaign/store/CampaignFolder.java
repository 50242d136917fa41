package io.tailswap.internal.studies.campaign.store;

import io.tailswap.internal.cluster.YarnAttempt;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.problem.WriteException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A campaign's folder, with its runs as Parquet files. */
public final class CampaignFolder extends StudyFolder {
    public static final String RUNS_TABLE = "runs.csv";
    public static final String SUMMARY_TABLE = "summary.csv";
    public static final String REPORT = "report.html";

    private static final String RUNS = "runs";
    private static final String PART_NAMES = "part-.*\\.parquet";

    CampaignFolder(Location root, @Nullable YarnAttempt attempt) {
        super(root, "campaign", attempt);
    }

    /** See {@link StudyFolder#open(Map, boolean, Consumer)}. */
    public static CampaignFolder open(Location root, Map<String, String> inputs, boolean afresh, Consumer<String> warn)
            throws IOException {
        CampaignFolder folder = new CampaignFolder(root, YarnAttempt.current());
        folder.open(inputs, afresh, warn);
        return folder;
    }

    /**
     * Moves the runs that Spark wrote to a draft folder into the store.
     *
     * @throws WriteException if they are not there. Spark reports success when an executor writes to its own disk.
     */
    void commitRuns(Location draft) throws IOException {
        List<String> parts = namesIn(draft, PART_NAMES);
        if (parts.isEmpty()) {
            throw new WriteException(
                    root().toString(),
                    "an executor stored runs there, but the driver cannot see them, so the two do not share this"
                            + " folder. Choose an --out that every machine shares, such as an hdfs: or s3a: URI.");
        }
        for (String part : parts) {
            move(draft.resolve(part), RUNS + "/" + part);
        }
        draft.delete();
    }

    /** The folder of Parquet files, unless there are none. */
    Optional<Location> runs() throws IOException {
        Location runs = root().resolve(RUNS);
        return namesIn(runs, PART_NAMES).isEmpty() ? Optional.empty() : Optional.of(runs);
    }

    @Override
    protected void deleteResults() throws IOException {
        deleteIn(root(), String.join("|", REPORT, SUMMARY_TABLE, RUNS_TABLE).replace(".", "\\."));
        deleteIn(root().resolve(RUNS), PART_NAMES);
    }
}
