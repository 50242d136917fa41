package io.tailswap.internal.cli;

import io.tailswap.internal.data.scenarios.Updates;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.recovery.day.LoadedDay;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The scenario's folder, and the options that change the scenario for one run. */
final class ScenarioOptions {
    @Parameters(paramLabel = "SCENARIO", description = "A folder with scenario.yaml and flights.csv.")
    private Location folder;

    @Mixin
    private SetOption overrides;

    @Mixin
    private DisruptionOptions disruptions;

    @Mixin
    private LiveOptions live;

    LoadedDay read() {
        return read(List.of());
    }

    /** The same with further settings, as for {@code --set}, that replace the user's. */
    LoadedDay read(List<String> forced) {
        return LoadedDay.read(
                folder,
                disruptions
                        .with(Stream.concat(overrides.values().stream(), forced.stream())
                                .toList())
                        .with(live.read()));
    }

    /** The day before any plan in force or movement, which {@link #readUpdates} gives. */
    LoadedDay readAsScheduled() {
        return LoadedDay.read(folder, disruptions.with(overrides.values()));
    }

    Updates readUpdates() {
        return live.read();
    }
}
