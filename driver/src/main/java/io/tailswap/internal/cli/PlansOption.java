package io.tailswap.internal.cli;

import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.recovery.day.LoadedDay;
import io.tailswap.internal.recovery.day.LoadedPlans;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --plans}. */
final class PlansOption {
    @Option(names = "--plans", paramLabel = "FILE", description = "The plans to simulate.")
    private @Nullable Location file;

    boolean isGiven() {
        return file != null;
    }

    /** The plans in the file, or none if the option was not given. */
    LoadedPlans readFor(LoadedDay day) {
        return file == null ? LoadedPlans.NONE : day.readPlans(file);
    }
}
