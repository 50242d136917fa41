package io.tailswap.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** A day of three aircraft, one of them grounded, with the means to read what commands make of it. */
final class SmallDay {
    /** Enough simulation to exercise everything, without Spark. */
    static final List<String> QUICK = List.of("--master", "none", "--budget", "1500", "--replications", "60");

    private static final String SETTINGS = """
            format: 1
            name: small
            window: {start: 2026-05-04T05:30Z, end: 2026-05-04T23:00Z}
            disruptions:
              - {kind: grounding, aircraft: A1, from: 2026-05-04T05:30Z, ready: 2026-05-04T08:00Z}
            """;

    private static final String FLIGHTS = """
            TS1,BHX,BER,2026-05-04T06:00Z,2026-05-04T08:00Z,A1,120
            TS2,BER,BHX,2026-05-04T08:40Z,2026-05-04T10:40Z,A1,130
            TS3,BHX,DUB,2026-05-04T07:00Z,2026-05-04T08:00Z,A2,90
            TS4,DUB,BHX,2026-05-04T08:35Z,2026-05-04T09:35Z,A2,80
            TS5,BHX,NTE,2026-05-04T07:30Z,2026-05-04T09:00Z,A3,100
            TS6,NTE,BHX,2026-05-04T09:40Z,2026-05-04T11:10Z,A3,110
            """;

    private SmallDay() {}

    static Path in(Path folder) throws IOException {
        return in(folder, rows -> {});
    }

    /** Writes the day after a change to the rows of flights.csv. */
    static Path in(Path folder, Consumer<List<String>> change) throws IOException {
        List<String> rows = new ArrayList<>(FLIGHTS.lines().toList());
        change.accept(rows);
        rows.add(0, "flight,origin,destination,departure,arrival,aircraft,passengers");
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("scenario.yaml"), SETTINGS);
        Files.write(folder.resolve("flights.csv"), rows);
        return folder;
    }

    /** The cells of summary.csv, by plan and column. */
    static Map<String, Map<String, String>> summary(Path results) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
        Map<String, Map<String, String>> rows = new LinkedHashMap<>();
        try (CSVParser parser = CSVParser.parse(Files.readString(results.resolve("summary.csv")), format)) {
            parser.forEach(row -> assertThat(rows.put(row.get("plan"), row.toMap()))
                    .as("a name used twice")
                    .isNull());
        }
        return rows;
    }

    static double figure(Path results, String plan, String column) throws IOException {
        return Double.parseDouble(summary(results).get(plan).get(column));
    }
}
