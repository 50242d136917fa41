package io.tailswap.internal.data.fit;

import static org.apache.spark.sql.functions.col;

import io.tailswap.internal.data.estimation.FlownLeg;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Scenario;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** The query that fetches the individual flights of the scenario's own carrier. A day's factor needs whole days. */
final class CarrierLegsQuery {
    private CarrierLegsQuery() {}

    /**
     * The flights that leave the scenario's airports, in an order that does not depend on the partitioning.
     *
     * @param flights from {@link HistogramQuery#withTurns}
     * @param carriers empty for all
     */
    static List<FlownLeg> collect(Dataset<Row> flights, Set<String> carriers, Scenario scenario) {
        Map<String, ZoneId> zones =
                scenario.airports().stream().collect(Collectors.toMap(Airport::code, Airport::timeZone));
        Dataset<Row> ours =
                carriers.isEmpty() ? flights : flights.where(col("carrier").isInCollection(carriers));
        return ours
                .where(col("origin").isInCollection(zones.keySet()))
                .selectExpr(
                        "day",
                        "origin",
                        "destination",
                        "local",
                        "departure",
                        "scheduled_time",
                        "departure_delay",
                        "arrival_delay",
                        "IF(" + HistogramQuery.TURNED + ", departure - came_at, NULL) AS slack",
                        "taxi_out",
                        "taxi_in")
                .sort(
                        "day",
                        "departure",
                        "origin",
                        "destination",
                        "departure_delay",
                        "arrival_delay",
                        "slack",
                        "taxi_out",
                        "taxi_in")
                .collectAsList()
                .stream()
                .map(row -> legOf(row, zones))
                .toList();
    }

    private static FlownLeg legOf(Row row, Map<String, ZoneId> zones) {
        String origin = row.getAs("origin");
        ZoneId zone = row.<Boolean>getAs("local") ? Objects.requireNonNull(zones.get(origin)) : ZoneOffset.UTC;
        Instant departure = LocalDateTime.ofEpochSecond(60 * row.<Long>getAs("departure"), 0, ZoneOffset.UTC)
                .atZone(zone)
                .toInstant();
        Instant arrival = Objects.requireNonNullElse(after(departure, row, "scheduled_time"), departure);
        Flight flight = new Flight(
                "",
                origin,
                row.getAs("destination"),
                departure,
                arrival,
                "",
                0,
                after(departure, row, "departure_delay"),
                after(arrival, row, "arrival_delay"));
        return new FlownLeg(
                LocalDate.ofEpochDay(row.<Long>getAs("day")),
                flight,
                minutes(row, "slack"),
                minutes(row, "taxi_out"),
                minutes(row, "taxi_in"));
    }

    private static @Nullable Instant after(Instant time, Row row, String column) {
        double minutes = minutes(row, column);
        return Double.isNaN(minutes) ? null : time.plus(Duration.ofMinutes((long) minutes));
    }

    private static double minutes(Row row, String column) {
        int index = row.fieldIndex(column);
        return row.isNullAt(index) ? Double.NaN : (double) row.getLong(index);
    }
}
