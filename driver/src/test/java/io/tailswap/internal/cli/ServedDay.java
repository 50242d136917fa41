package io.tailswap.internal.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** {@code tailswap serve} on a small day, on a thread of this process. */
public final class ServedDay implements AutoCloseable {
    /** Three aircraft at one base. The third has a name that looks like markup. */
    public static final String MARKUP = "<img/src=x>";

    private static final String FLIGHTS = """
            flight,origin,destination,departure,arrival,aircraft,passengers
            TS1,BHX,BER,2026-05-04T06:00Z,2026-05-04T08:00Z,A1,120
            TS2,BER,BHX,2026-05-04T08:40Z,2026-05-04T10:40Z,A1,130
            TS3,BHX,DUB,2026-05-04T08:00Z,2026-05-04T09:00Z,A2,90
            TS4,DUB,BHX,2026-05-04T09:45Z,2026-05-04T10:45Z,A2,80
            TS5,BHX,NTE,2026-05-04T12:00Z,2026-05-04T13:30Z,%1$s,100
            TS6,NTE,BHX,2026-05-04T14:30Z,2026-05-04T16:00Z,%1$s,110
            TS7,BHX,CDG,2026-05-04T13:00Z,2026-05-04T14:00Z,A2,100
            TS8,CDG,BHX,2026-05-04T15:00Z,2026-05-04T16:00Z,A2,110
            """.formatted(MARKUP);

    private final Thread command;
    private final String address;

    public ServedDay(Path folder) throws IOException {
        this(wordsFor(folder));
    }

    /** Runs any command line that serves a day. */
    public ServedDay(List<String> line) throws IOException {
        PipedInputStream printed = new PipedInputStream();
        PrintStream out = new PrintStream(new PipedOutputStream(printed), true, StandardCharsets.UTF_8);
        command = new Thread(() -> {
            try (out) {
                Main.run(out, new PrintWriter(Writer.nullWriter()), line.toArray(String[]::new));
            }
        });
        command.start();
        address = new BufferedReader(new InputStreamReader(printed, StandardCharsets.UTF_8)).readLine();
    }

    /** Writes the day into a folder, and gives the command line that serves it with its journal there. */
    public static List<String> wordsFor(Path folder) throws IOException {
        Path day = Files.createDirectories(folder.resolve("day"));
        Files.writeString(day.resolve("scenario.yaml"), "window: {start: 2026-05-04T05:00Z, end: 2026-05-04T23:00Z}");
        Files.writeString(day.resolve("flights.csv"), FLIGHTS);
        return List.of(
                "serve",
                day.toString(),
                "--port",
                "0",
                "--no-browser",
                "--state",
                folder.toString(),
                "--budget",
                "500",
                "--replications",
                "60");
    }

    /** Null if it did not start. */
    public String address() {
        return address;
    }

    public ConsoleClient client() {
        return new ConsoleClient(address);
    }

    @Override
    public void close() throws InterruptedException {
        command.interrupt();
        command.join();
    }
}
