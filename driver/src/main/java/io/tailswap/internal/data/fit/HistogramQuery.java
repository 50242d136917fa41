package io.tailswap.internal.data.fit;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;

import io.tailswap.internal.data.estimation.FlownLeg;
import io.tailswap.internal.data.estimation.Quantity;
import io.tailswap.internal.data.estimation.RecordHistograms;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * The query that reduces flights to histograms. It only adds integers, so the result does not depend on the
 * partitioning.
 */
final class HistogramQuery {
    /** Whether the flight's aircraft is known to have arrived at the origin before the flight left. */
    static final String TURNED = "tail != '' AND came_to = origin AND turn > 0";

    /** Orders an aircraft's flights by actual time, because tails get swapped. The other columns only break ties. */
    private static final String ROTATION = """
            OVER (PARTITION BY tail, day ORDER BY departure + departure_delay, departure, origin, destination,
                  arrival, arrival_delay, carrier)""";

    /** Each flight's observations: quantity, airport, detail and minute, which is null if there is none. */
    private static final String OBSERVATIONS = """
            stack(11,
              'AIR_TIME',         origin,      destination, air_time,
              'BLOCK_TIME',       origin,      destination,
                                  IF(air_time IS NULL, scheduled_time + arrival_delay - departure_delay, NULL),
              'SCHEDULED_TIME',   origin,      destination, scheduled_time,
              'DEPARTURE_DELAY',  origin,      '',          departure_delay,
              'ARRIVAL_DELAY',    destination, '',          arrival_delay,
              'TAXI_OUT',         origin,      '',          taxi_out,
              'TAXI_IN',          destination, '',          taxi_in,
              IF(flights_before %% 2 = 1, 'TURN', 'REFUEL_TURN'), origin, carrier,
                                  IF(%s AND departure - came_at <= %s, turn, NULL),
              'HOURLY_TAKE_OFFS', origin,      '',          (departure + departure_delay + nvl(taxi_out, 0)) DIV 60,
              'HOURLY_LANDINGS',  destination, '',          (arrival + arrival_delay - nvl(taxi_in, 0)) DIV 60,
              'FLEET_FLIGHTS',    '',          carrier,     IF(ours, 0L, NULL)
            ) AS (quantity, airport, detail, minute)""".formatted(TURNED, FlownLeg.PRESSURE);

    private HistogramQuery() {}

    /** Counts those rows of {@link #withTurns} that begin or end at one of the airports. */
    static RecordHistograms count(Dataset<Row> flights, List<String> airports) {
        Dataset<Row> byMinute = flights.where(col("origin")
                        .isInCollection(airports)
                        .or(col("destination").isInCollection(airports)))
                .selectExpr(OBSERVATIONS)
                .where("minute IS NOT NULL")
                .groupBy("quantity", "airport", "detail", "minute")
                .agg(expr("count(*) AS size"));
        // At this point an hourly quantity has one row per calendar hour. Its histogram counts the sizes of those rows.
        Dataset<Row> histograms = byMinute.withColumn("hourly", expr("startswith(quantity, 'HOURLY')"))
                .groupBy(col("quantity"), col("airport"), col("detail"), expr("IF(hourly, size, minute)"))
                .agg(expr("sum(IF(hourly, 1, size))"));
        Map<RecordHistograms.Key, Map<Integer, Long>> counts = new HashMap<>();
        for (Row bin : histograms.collectAsList()) {
            RecordHistograms.Key key =
                    new RecordHistograms.Key(Quantity.valueOf(bin.getString(0)), bin.getString(1), bin.getString(2));
            counts.computeIfAbsent(key, absent -> new HashMap<>()).put(Math.toIntExact(bin.getLong(3)), bin.getLong(4));
        }
        return new RecordHistograms(counts);
    }

    /** Adds the previous flight of each aircraft to the rows of {@link ReadingTask#SCHEMA}. */
    static Dataset<Row> withTurns(Dataset<Row> flights) {
        return flights.selectExpr(
                        "*",
                        "row_number() " + ROTATION + " - 1 AS flights_before",
                        "lag(destination) " + ROTATION + " AS came_to",
                        "lag(arrival + arrival_delay) " + ROTATION + " AS came_at")
                .withColumn("turn", expr("departure + departure_delay - came_at"));
    }
}
