package io.tailswap.internal.studies.campaign;

import io.tailswap.internal.files.table.CsvWriter;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** A campaign's summary.csv: a row for each scenario, plan, search and version of the model. */
final class CellSummary {
    /**
     * Values are summed in sorted order, because with {@code avg} the last digit would depend on the order of the rows.
     */
    private static final String QUERY = """
            WITH cells AS (
              SELECT cell, scenario, plan, search, budget, model_version,
                     count(*) AS runs, count(failure) AS failed, nullif(count(mean), 0) AS n,
                     min(start_mean) AS start_mean, min(start_q95) AS start_q95,
                     sort_array(collect_list(mean)) AS means, sort_array(collect_list(q95)) AS quantiles,
                     count_if(mean < start_mean) AS lower_means, count_if(q95 < start_q95) AS lower_quantiles,
                     sum(replications) AS spent
              FROM runs
              GROUP BY cell, scenario, plan, search, budget, model_version),
            centred AS (SELECT *, aggregate(means, 0D, (total, x) -> total + x) / n AS mean FROM cells)
            SELECT scenario, plan, search, budget, runs, failed, start_mean, mean,
                   sqrt(aggregate(means, 0D, (total, x) -> total + (x - mean) * (x - mean)) / nullif(n - 1, 0)) AS sd,
                   array_min(means) AS best_mean, array_max(means) AS worst_mean,
                   lower_means / n AS mean_improved,
                   start_q95, aggregate(quantiles, 0D, (total, x) -> total + x) / n AS q95,
                   lower_quantiles / n AS q95_improved,
                   spent / n AS replications, model_version
            FROM centred
            ORDER BY cell, model_version
            """;

    private CellSummary() {}

    static CsvWriter of(Dataset<Row> runs) {
        runs.createOrReplaceTempView("runs");
        Dataset<Row> cells = runs.sparkSession().sql(QUERY);
        List<String> columns = List.of(cells.columns());
        CsvWriter table = new CsvWriter(columns);
        cells.collectAsList().forEach(cell -> table.row(Figures.of(cell, columns)));
        return table;
    }
}
