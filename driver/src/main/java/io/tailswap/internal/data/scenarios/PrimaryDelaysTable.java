package io.tailswap.internal.data.scenarios;

import static io.tailswap.internal.files.field.ValueType.TEXT;
import static io.tailswap.internal.files.field.ValueType.number;
import static io.tailswap.internal.files.field.ValueType.whole;

import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.files.table.Table;
import io.tailswap.internal.model.scenario.PrimaryDelay;
import java.util.List;

/** Defines and reads primary_delays.csv: delays that no earlier flight causes. */
final class PrimaryDelaysTable {
    private static final ValueType<Double> MEAN = number(0, 10_000);
    private static final ValueType<Double> SHAPE = number(0.2, 100);

    private static final Field<PrimaryDelay, String> AIRPORT =
            Field.of("airport", TEXT, PrimaryDelay::airport, "The airport of departure");
    private static final Field<PrimaryDelay, Integer> HOUR = Field.of(
            "hour", whole(0, 23), PrimaryDelay::hour, "The hour of the scheduled departure, by the airport's clock");
    private static final Field<PrimaryDelay, Double> GATE_MEAN =
            Field.of("gate_mean", MEAN, PrimaryDelay::gateMean, "The mean wait at the gate once a flight could leave");
    private static final Field<PrimaryDelay, Double> GATE_SHAPE = Field.of(
                    "gate_shape",
                    SHAPE,
                    PrimaryDelay::gateShape,
                    "Its Weibull shape: the smaller, the more it falls on a few flights")
            .orElse(0.4);
    private static final Field<PrimaryDelay, Double> TAXI_MEAN = Field.of(
                    "taxi_mean", MEAN, PrimaryDelay::taxiMean, "The mean taxiing beyond `taxi_out` and `taxi_in`")
            .orElse(0.0);
    private static final Field<PrimaryDelay, Double> TAXI_SHAPE = Field.of(
                    "taxi_shape", SHAPE, PrimaryDelay::taxiShape, "Its Weibull shape")
            .orElse(1.0);

    private static final Field<PrimaryDelay, Double> MORNING_EXCESS = Field.of(
                    "morning_excess",
                    number(-60, 60),
                    PrimaryDelay::morningExcess,
                    "For a window that starts in this hour, how much later than all arrivals those of the morning usually are here")
            .orElse(0.0);

    static final Table<PrimaryDelay> TABLE = new Table<>(
            "primary_delays.csv",
            "[Primary delays](simulation.md#primary-delays-and-the-days-factor) of our flights, as `fit`"
                    + " estimates them. An airport and hour that is left out has none.",
            List.of(AIRPORT, HOUR, GATE_MEAN, GATE_SHAPE, TAXI_MEAN, TAXI_SHAPE, MORNING_EXCESS),
            List.of(AIRPORT, HOUR));

    private PrimaryDelaysTable() {}

    static List<PrimaryDelay> read(List<Entry> rows, KnownNames airports) {
        airports.warnOfUnknown(rows, AIRPORT);
        return rows.stream()
                .filter(Entry::isComplete)
                .map(row -> new PrimaryDelay(
                        row.get(AIRPORT),
                        row.get(HOUR),
                        row.get(GATE_MEAN),
                        row.get(GATE_SHAPE),
                        row.get(TAXI_MEAN),
                        row.get(TAXI_SHAPE),
                        row.get(MORNING_EXCESS)))
                .toList();
    }
}
