package io.tailswap.internal.cli;

import io.tailswap.internal.data.scenarios.Updates;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.recovery.day.LoadedDay;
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
        return LoadedDay.read(folder, disruptions.with(overrides.values()).with(live.read()));
    }

    /** The day before any plan in force or movement, which {@link #readUpdates} gives. */
    LoadedDay readAsScheduled() {
        return LoadedDay.read(folder, disruptions.with(overrides.values()));
    }

    Updates readUpdates() {
        return live.read();
    }
}
