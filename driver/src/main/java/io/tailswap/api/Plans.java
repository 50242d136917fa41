package io.tailswap.api;

import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.recovery.day.FinishedRun;
import io.tailswap.internal.recovery.day.LoadedDay;
import io.tailswap.internal.recovery.day.LoadedPlans;
import io.tailswap.internal.recovery.run.PlanResult;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Plans to give to a run. It is immutable. Each run reads and checks the plans against its own scenario. */
public final class Plans {
    static final Plans NONE = new Plans(day -> LoadedPlans.NONE);

    private final Function<LoadedDay, LoadedPlans> reader;

    private Plans(Function<LoadedDay, LoadedPlans> reader) {
        this.reader = reader;
    }

    /** The plans in a file that has the form of plans.csv. The file is read when a run uses them. */
    public static Plans from(Path file) {
        Location location = Location.of(file);
        return new Plans(day -> day.readPlans(location));
    }

    /**
     * Plans of an earlier result. A run treats them as if it had read them from that result's plans.csv, so its
     * scenario may differ from the earlier one.
     *
     * @param names the plans to take; with no names, all of them
     * @throws IllegalArgumentException if the result has no plan with one of the names
     */
    public static Plans from(Result result, String... names) {
        List<String> known = result.plans().stream().map(Plan::name).toList();
        for (String name : names) {
            if (!known.contains(name)) {
                throw new IllegalArgumentException(
                        "The result has no plan \"%s\". Choose from %s.".formatted(name, String.join(", ", known)));
            }
        }
        FinishedRun run = result.run();
        List<String> wanted = names.length == 0 ? known : Arrays.asList(names);
        List<NamedPlan> chosen = run.result().plans().stream()
                .filter(plan -> wanted.contains(plan.name()))
                .map(PlanResult::named)
                .toList();
        return new Plans(day -> day.carryOver(chosen, run.schedule()));
    }

    LoadedPlans readFor(LoadedDay day) {
        return reader.apply(day);
    }
}
