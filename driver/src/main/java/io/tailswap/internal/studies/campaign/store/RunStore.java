package io.tailswap.internal.studies.campaign.store;

import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.when;

import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.simulator.ModelVersion;
import io.tailswap.internal.tasks.spark.RunRows;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The runs in a campaign's folder, as Parquet. Several threads may add runs at the same time. */
public final class RunStore {
    /** The driver reads one partition at a time, so this bounds its memory. */
    private static final int ROWS_IN_A_PARTITION = 2000;

    private final SparkSession spark;
    private final CampaignFolder folder;
    private final int cells;
    private final int macroReplications;

    /** A store that shows only the first {@code macroReplications} of each cell, however many it holds. */
    public RunStore(SparkSession spark, CampaignFolder folder, int cells, int macroReplications) {
        this.spark = spark;
        this.folder = folder;
        this.cells = cells;
        this.macroReplications = macroReplications;
    }

    /** Computes rows on the executors and writes them as one file, so that either all of them are stored or none. */
    public void add(JavaRDD<Row> rows) throws IOException {
        Location draft = folder.newDraft();
        // The shuffle keeps a separate task for each row, although the output is one file.
        spark.createDataFrame(rows.coalesce(1, true), RunRows.SCHEMA)
                .write()
                .parquet(draft.hadoopPath().toString());
        folder.commitRuns(draft);
    }

    /** For each cell, the macro-replications that are stored. */
    public List<BitSet> done() throws IOException {
        List<BitSet> done = Stream.generate(BitSet::new).limit(cells).toList();
        if (folder.runs().isPresent()) {
            stored().select("cell", "macro_replication")
                    .repartition(partitions())
                    .toLocalIterator()
                    .forEachRemaining(run -> done.get(run.getInt(0)).set(run.getInt(1)));
        }
        return done;
    }

    /** Each run once, by cell and then by macro-replication. */
    public Dataset<Row> inOrder() throws IOException {
        return stored().repartitionByRange(partitions(), col("cell"), col("macro_replication"))
                // A driver that was believed dead may have kept running, and stored the same runs as its replacement.
                .dropDuplicates("cell", "macro_replication")
                .sortWithinPartitions("cell", "macro_replication");
    }

    /** The same runs, with those of each version of the model together. */
    public Dataset<Row> byModelVersion() throws IOException {
        Column[] order = {col(ModelVersion.KEY), col("cell"), col("macro_replication")};
        return inOrder().repartitionByRange(partitions(), order).sortWithinPartitions(order);
    }

    private Dataset<Row> stored() throws IOException {
        // Release 0.1.0 stored no version. A test function, which alone has an optimum, needs none.
        Column version = when(col("optimum").isNull(), coalesce(col(ModelVersion.KEY), lit(ModelVersion.FIRST)));
        // Spark treats the path as a glob pattern, so special characters are escaped.
        String literal = folder.runs().orElseThrow().hadoopPath().toString().replaceAll("[\\\\*?\\[\\]{}]", "\\\\$0");
        return spark.read()
                .schema(RunRows.SCHEMA)
                .option("pathGlobFilter", "part-*.parquet")
                .parquet(literal)
                .withColumn(ModelVersion.KEY, version)
                .where(col("macro_replication").lt(macroReplications));
    }

    private int partitions() {
        return Math.toIntExact((long) cells * macroReplications / ROWS_IN_A_PARTITION + 1);
    }
}
