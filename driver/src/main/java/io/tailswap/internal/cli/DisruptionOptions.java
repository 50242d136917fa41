package io.tailswap.internal.cli;

import io.tailswap.internal.data.scenarios.Amendments;
import io.tailswap.internal.data.scenarios.Updates;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that add disruptions, locks and bans, and set the current time for one run. The scenario's reader checks the values. */
final class DisruptionOptions {
    @Option(
            names = "--now",
            paramLabel = "TIME",
            description = "Start the window here, so that earlier flights are history. Like the times below, it is"
                    + " 2008-04-17T14:30 or just 14:30, in the scenario's time zone.")
    private @Nullable String now;

    @Option(
            names = "--ground",
            paramLabel = "TAIL,KEYS",
            description = "Ground an aircraft: N123,from=14:00,ready=18:30. Repeatable.")
    private List<String> groundings = new ArrayList<>();

    @Option(
            names = "--close",
            paramLabel = "AIRPORT,KEYS",
            description = "Close an airport: ATL,from=15:00,to=16:30. Repeatable.")
    private List<String> closures = new ArrayList<>();

    @Option(
            names = "--weather",
            paramLabel = "AIRPORT,KEYS",
            description = "Slow an airport: ATL,from=15:00,to=17:00,capacity=0.4. Repeatable.")
    private List<String> weather = new ArrayList<>();

    @Option(names = "--delay", paramLabel = "FLIGHT,KEYS", description = "Delay a flight: DL12,minutes=45. Repeatable.")
    private List<String> delays = new ArrayList<>();

    @Option(names = "--cancel", paramLabel = "FLIGHT", description = "Cancel a flight. Repeatable.")
    private List<String> cancellations = new ArrayList<>();

    @Option(
            names = "--sick",
            paramLabel = "CREW,KEYS",
            description = "Take a crew off its flights: C12, or C12,from=14:00. Repeatable.")
    private List<String> sicknesses = new ArrayList<>();

    @Option(
            names = "--lock",
            paramLabel = "FLIGHT",
            description = "Keep a flight on its aircraft, and neither cancel it nor delay it for others. Repeatable.")
    private List<String> locks = new ArrayList<>();

    @Option(
            names = "--ban",
            paramLabel = "TAIL,AIRPORTS",
            description = "Bar an aircraft from flying to some airports: N123,ASE,EGE. Repeatable.")
    private List<String> bans = new ArrayList<>();

    /** These options together with those of {@code --set}. */
    Amendments with(List<String> overrides) {
        return new Amendments(overrides, now, added(), List.copyOf(locks), List.copyOf(bans), Updates.NONE);
    }

    private List<Amendments.Added> added() {
        List<Amendments.Added> added = new ArrayList<>();
        groundings.forEach(keys -> added.add(new Amendments.Added("--ground", "grounding", keys)));
        closures.forEach(keys -> added.add(new Amendments.Added("--close", "closure", keys)));
        weather.forEach(keys -> added.add(new Amendments.Added("--weather", "weather", keys)));
        delays.forEach(keys -> added.add(new Amendments.Added("--delay", "delay", keys)));
        cancellations.forEach(keys -> added.add(new Amendments.Added("--cancel", "cancellation", keys)));
        sicknesses.forEach(keys -> added.add(new Amendments.Added("--sick", "sickness", keys)));
        return added;
    }
}
