package io.tailswap.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A day with a grounding, a reopened flight, a postponed check, slots, curfews and flights after the window. */
final class RestrictedDay {
    private static final String SETTINGS = """
            format: 1
            name: restricted
            window: {start: 2026-05-04T06:00Z, end: 2026-05-04T23:00Z}
            disruptions:
              - {kind: grounding, aircraft: A1, from: 2026-05-04T05:30Z, ready: 2026-05-04T08:00Z}
            """;

    private static final String FLIGHTS = """
            flight,origin,destination,departure,arrival,aircraft,passengers
            <b>R1,HUB,AAA,2026-05-04T05:50Z,2026-05-04T07:00Z,A1,100
            R2,AAA,HUB,2026-05-04T11:30Z,2026-05-04T12:40Z,A1,100
            R3,HUB,<b>B,2026-05-04T07:00Z,2026-05-04T08:00Z,A2,100
            <b>R4,<b>B,HUB,2026-05-05T06:00Z,2026-05-05T07:00Z,A2,100
            R5,CCC,HUB,2026-05-04T05:00Z,2026-05-04T06:30Z,A3,100
            R6,HUB,CCC,2026-05-04T12:00Z,2026-05-04T13:00Z,A4,100
            R7,CCC,HUB,2026-05-05T06:30Z,2026-05-05T07:30Z,A4,100
            R8,DDD,EEE,2026-05-04T09:00Z,2026-05-04T10:00Z,A5,100
            """;

    private static final String SLOTS = """
            airport,from,to,limit,movement
            HUB,2026-05-04T07:00Z,2026-05-04T08:00Z,2,departure
            HUB,2026-05-04T09:00Z,2026-05-04T10:00Z,2,departure
            HUB,2026-05-04T12:00Z,2026-05-04T13:00Z,5,any
            <b>B,2026-05-04T14:00Z,2026-05-04T15:00Z,0,any
            <b>B,2026-05-04T15:00Z,2026-05-05T05:00Z,0,any
            EEE,2026-05-04T12:00Z,2026-05-04T13:00Z,0,arrival
            """;

    private static final String CHECKS = """
            aircraft,airport,from,to
            A3,HUB,2026-05-04T06:00Z,2026-05-04T08:00Z
            """;

    private RestrictedDay() {}

    static Path in(Path folder) throws IOException {
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("scenario.yaml"), SETTINGS);
        Files.writeString(folder.resolve("flights.csv"), FLIGHTS);
        Files.writeString(folder.resolve("slots.csv"), SLOTS);
        Files.writeString(folder.resolve("maintenance.csv"), CHECKS);
        return folder;
    }
}
