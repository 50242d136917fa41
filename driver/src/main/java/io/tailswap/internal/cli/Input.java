package io.tailswap.internal.cli;

import io.tailswap.internal.data.scenarios.Amendments;
import io.tailswap.internal.data.scenarios.LoadedScenario;
import io.tailswap.internal.data.scenarios.PlansReader;
import io.tailswap.internal.data.scenarios.ScenarioReader;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.model.scenario.Schedule;
import io.tailswap.internal.recovery.run.GivenPlans;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The files of a command, read and checked.
 *
 * @param checksums the SHA-256 of each of the scenario's files by name, and of the plans file as {@code --plans}
 * @param warnings about the files; {@link #given()} has those about the plans' rules
 */
record Input(Schedule schedule, List<NamedPlan> plans, SortedMap<String, String> checksums, List<String> warnings) {
    static Input read(RunOptions options, @Nullable Location plansFile) {
        return read(options.scenario(), options.amendments(), plansFile);
    }

    static Input read(Location scenario, Amendments amendments, @Nullable Location plansFile) {
        LoadedScenario loaded = scenario.read(folder -> ScenarioReader.read(folder, amendments));
        Schedule schedule = new Schedule(loaded.scenario());
        List<Problem> warnings = new ArrayList<>(loaded.warnings());
        SortedMap<String, String> checksums = new TreeMap<>(loaded.checksums());
        List<NamedPlan> plans = List.of();
        if (plansFile != null) {
            PlansReader.Loaded given = plansFile.read(file -> PlansReader.load(file, schedule, loaded.conventions()));
            plans = given.plans();
            given.warnings().stream().map(plansFile::relabel).forEach(warnings::add);
            checksums.put("--plans", given.checksum());
        }
        return new Input(
                schedule,
                plans,
                checksums,
                warnings.stream().map(Problem::toString).toList());
    }

    /** The plans, held to the rules. */
    GivenPlans given() {
        return new GivenPlans(schedule, plans);
    }
}
