package io.tailswap.internal.data.fit;

import io.tailswap.internal.files.field.AirportClocks;
import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.location.Location;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.Iterator;
import java.util.Set;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.CollectionAccumulator;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;

/**
 * Turns one file into rows of whole minutes, on an executor. It stores the conventions as separate fields, because a
 * Charset is not serialisable.
 *
 * @param rowCounts receives each file's row counts, more than once if a task is repeated
 */
record ReadingTask(
        DateRange dates,
        Set<String> fleet,
        ZoneId zone,
        @Nullable String codePage,
        Conventions.@Nullable DateOrder dateOrder,
        Conventions.@Nullable DecimalMark decimalMark,
        AirportClocks clocks,
        CollectionAccumulator<FileRowCounts> rowCounts)
        implements FlatMapFunction<ReadingTask.Address, Row> {
    static final StructType SCHEMA = StructType.fromDDL("""
            day LONG, tail STRING, ours BOOLEAN, carrier STRING, origin STRING, destination STRING, departure LONG,
            arrival LONG, scheduled_time LONG, departure_delay LONG, arrival_delay LONG, taxi_out LONG, air_time LONG,
            taxi_in LONG, local BOOLEAN""");

    /** A file's name as the user gave it, and its absolute name, which does not depend on the working directory. */
    record Address(String name, String absolute) implements Serializable {
        static Address of(Location file) {
            return new Address(
                    file.toString(),
                    file.isLocal() ? file.localCopy().toAbsolutePath().toString() : file.toString());
        }
    }

    @Override
    public Iterator<Row> call(Address file) {
        Conventions conventions = new Conventions(
                zone, codePage == null ? null : Charset.forName(codePage), dateOrder, decimalMark, null, clocks);
        ReadAheadIterator<Row> rows = new ReadAheadIterator<>(sink ->
                rowCounts.add(new RecordFile(file.name(), dates, flight -> sink.accept(rowOf(flight)))
                        .read(Location.of(file.absolute()), conventions)));
        TaskContext.get().addTaskCompletionListener((TaskCompletionListener) context -> rows.close());
        return rows;
    }

    private Row rowOf(PastFlight flight) {
        return RowFactory.create(
                flight.date().toEpochDay(),
                flight.tail(),
                fleet.contains(flight.tail()),
                flight.carrier(),
                flight.origin(),
                flight.destination(),
                flight.departure(),
                flight.arrival(),
                whole(flight.scheduledTime()),
                whole(flight.departureDelay()),
                whole(flight.arrivalDelay()),
                whole(flight.taxiOut()),
                whole(flight.airTime()),
                whole(flight.taxiIn()),
                flight.local());
    }

    private static @Nullable Long whole(double minutes) {
        return Double.isNaN(minutes) ? null : Math.round(minutes);
    }
}
