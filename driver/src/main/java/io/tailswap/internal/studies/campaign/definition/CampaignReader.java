package io.tailswap.internal.studies.campaign.definition;

import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.problem.InputLimit;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Keys;
import io.tailswap.internal.planner.PlannerSettings;
import io.tailswap.internal.recovery.run.RunSettings;
import io.tailswap.internal.studies.preset.PresetFile;
import io.tailswap.internal.tasks.experiment.Protocol;
import io.tailswap.internal.tasks.experiment.Treatment;
import java.time.Duration;
import java.util.List;

/** Reads a campaign file, and the scenarios that it names. */
public final class CampaignReader {
    private static final List<String> KNOWN = List.of(
            "format",
            "name",
            "scenarios",
            "max_plans",
            "time_limit",
            "searches",
            "grid",
            "macro_replications",
            "replications",
            "progress_points",
            "seed");

    /** The thesis's study has five plans. */
    private static final int PLANS = 5;

    private static final int MACRO_REPLICATIONS = 10;
    private static final int PROGRESS_POINTS = 5;
    private static final int MILLION = 1_000_000;

    private CampaignReader() {}

    /**
     * Reads a campaign with some of its keys replaced.
     *
     * @param overrides each {@code key=value}
     * @throws InputException with every problem found
     */
    public static Campaign read(Location file, List<String> overrides) {
        Problems problems = new Problems();
        Keys keys = Keys.load(file, overrides, problems);

        List<CampaignScenario> scenarios = ScenarioList.take(keys, file, problems);
        List<Treatment> searches = new SearchList(file, problems).read(keys);
        keys.allowOnly(KNOWN);
        Protocol protocol = new Protocol(
                keys.get("seed", ValueType.whole(0, Integer.MAX_VALUE), 1),
                keys.get("replications", ValueType.whole(1, MILLION), RunSettings.REPLICATIONS),
                keys.get("progress_points", ValueType.whole(1, 100), PROGRESS_POINTS));
        PlannerSettings planner = planner(keys, protocol.seed());
        int macroReplications = keys.get("macro_replications", ValueType.whole(1, MILLION), MACRO_REPLICATIONS);
        String name = keys.get("name", ValueType.TEXT, PresetFile.label(file.toString()));
        problems.throwIfAnyError();
        List<String> warnings =
                problems.warnings().stream().map(Problem::toString).toList();
        return new Campaign(name, scenarios, planner, searches, protocol, macroReplications, warnings);
    }

    /** The planner settings given by {@code time_limit} and {@code max_plans}. */
    public static PlannerSettings planner(Keys keys, long seed) {
        PlannerSettings usual = PlannerSettings.DEFAULTS;
        double seconds = keys.get("time_limit", ValueType.number(0.001, RunSettings.LONGEST_TIME_LIMIT), (double)
                usual.timeLimit().toSeconds());
        return usual.withSeed(seed)
                .withLimits(
                        Duration.ofMillis(Math.round(1000 * seconds)),
                        keys.get("max_plans", ValueType.whole(1, InputLimit.PLANS.most()), PLANS));
    }
}
