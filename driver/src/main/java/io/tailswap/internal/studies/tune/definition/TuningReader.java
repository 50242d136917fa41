package io.tailswap.internal.studies.tune.definition;

import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Keys;
import io.tailswap.internal.files.table.Keys.Given;
import io.tailswap.internal.improvement.delays.Variables;
import io.tailswap.internal.maths.tuning.Kpi;
import io.tailswap.internal.maths.tuning.Parameter;
import io.tailswap.internal.maths.tuning.ParameterSpace;
import io.tailswap.internal.maths.tuning.Tuner;
import io.tailswap.internal.maths.tuning.TuningCriteria;
import io.tailswap.internal.maths.tuning.TuningStrategy;
import io.tailswap.internal.recovery.run.RunSettings;
import io.tailswap.internal.studies.campaign.definition.CampaignReader;
import io.tailswap.internal.studies.campaign.definition.ScenarioList;
import io.tailswap.internal.studies.preset.Preset;
import io.tailswap.internal.studies.preset.PresetFile;
import io.tailswap.internal.tasks.trial.SearchFamily;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** Reads a tuning file, and whatever it names. */
public final class TuningReader {
    private static final List<String> SHARED_KEYS = List.of(
            "format",
            "name",
            "parameters",
            "outputs",
            "initial_runs",
            "batches",
            "batch_size",
            "merit",
            "focus",
            "repeats",
            "confirmations",
            "seed",
            "time_limit");
    private static final List<String> SEARCH_KEYS =
            List.of("search", "budget", "variables", "scenarios", "max_plans", "replications");

    /** The time to fit a surrogate grows with the cube of the number of runs. */
    private static final int MOST_RUNS = 1000;

    private static final int CONFIRMATIONS = 10;

    private final Location file;
    private final Problems problems = new Problems();
    private final Keys keys;
    private final int seed;

    private record Subject(Program program, List<Parameter> parameters, List<Kpi> measures) {}

    private TuningReader(Location file, List<String> overrides) {
        this.file = file;
        keys = Keys.load(file, overrides, problems);
        seed = keys.get("seed", ValueType.whole(0, Integer.MAX_VALUE), 1);
    }

    /**
     * Reads a study with some of its keys replaced.
     *
     * @param overrides each {@code key=value}
     * @throws InputException with every problem found
     */
    public static Tuning read(Location file, List<String> overrides) {
        return new TuningReader(file, overrides).tuning();
    }

    private Tuning tuning() {
        boolean external = keys.names().contains(CommandReader.COMMAND);
        Subject subject = external ? command() : search();
        TuningStrategy strategy = strategy(subject.parameters().size());
        int repeats = keys.get("repeats", ValueType.whole(1, MOST_RUNS), 1);
        int confirmations = keys.get("confirmations", ValueType.whole(2, MOST_RUNS), CONFIRMATIONS);
        String name = keys.get("name", ValueType.TEXT, PresetFile.label(file.toString()));
        keys.allowOnly(
                Stream.concat(SHARED_KEYS.stream(), external ? Stream.of(CommandReader.COMMAND) : SEARCH_KEYS.stream())
                        .toList());
        problems.throwIfAnyError();
        Tuner tuner = new Tuner(
                new ParameterSpace(subject.parameters()),
                criteria(subject.measures()),
                strategy,
                subject.program()::accepts,
                seed);
        if (tuner.propose(0, List.of()).size() == 1) {
            throw refusal(
                    "Within the ranges, the search refuses all but its defaults.",
                    "Check the ranges against its other settings, such as largest_radius.");
        }
        List<String> warnings =
                problems.warnings().stream().map(Problem::toString).toList();
        return new Tuning(name, subject.program(), tuner, repeats, confirmations, warnings);
    }

    private Subject command() {
        List<Parameter> parameters = new ParameterList(problems).ofCommand(keys);
        List<Kpi> measures = new OutputList(problems).ofCommand(keys);
        return new Subject(
                new CommandReader(parameters, problems).take(keys, file, namesOf(measures)), parameters, measures);
    }

    private Subject search() {
        if (!keys.names().contains("search")) {
            throw refusal("There is nothing to tune.", "Give a search or a command, as docs/tuning.md shows.");
        }
        Optional<Preset> found = keys.require("search", PresetFile.NAME_OR_PATH)
                .flatMap(given -> PresetFile.find(given.value(), file::sibling, problems));
        // The parameters cannot be checked without the search.
        problems.throwIfAnyError();
        Preset named = found.orElseThrow();
        long budget = keys.find("budget", ValueType.whole(0, Integer.MAX_VALUE))
                .map(Given::value)
                .map(Long::valueOf)
                .orElse(named.effectiveBudget());
        Preset preset = new Preset(named.search(), named.with(Map.of()).settings(), OptionalLong.of(budget));
        List<Parameter> parameters = new ParameterList(problems).ofSearch(keys, preset);
        List<Kpi> measures = new OutputList(problems).ofSearch(keys);
        Variables variables = keys.get("variables", ValueType.choice(Variables.class), Variables.DELAYED);
        Program program = new Program.OfSearch(
                new SearchFamily(preset.search(), preset.settings(), budget, variables, parameters),
                ScenarioList.take(keys, file, problems),
                CampaignReader.planner(keys, seed),
                namesOf(measures),
                keys.get("replications", ValueType.whole(1, 1_000_000), RunSettings.REPLICATIONS));
        return new Subject(program, parameters, measures);
    }

    private TuningStrategy strategy(int dimension) {
        TuningStrategy usual = TuningStrategy.USUAL;
        List<Double> focus = keys.takeAll("focus", ValueType.number(0, 500)).stream()
                .map(Given::value)
                .toList();
        TuningStrategy strategy = new TuningStrategy(
                keys.get(
                        "initial_runs",
                        ValueType.whole(dimension + 1, MOST_RUNS),
                        Math.max(usual.initialRuns(), 2 * dimension)),
                keys.get("batches", ValueType.whole(0, MOST_RUNS), usual.batches()),
                keys.get("batch_size", ValueType.whole(1, MOST_RUNS), usual.batchSize()),
                keys.get("merit", ValueType.choice(TuningStrategy.Merit.class), usual.merit()),
                focus.isEmpty() ? usual.focus() : focus,
                usual.strictness());
        if (strategy.runs() > MOST_RUNS) {
            problems.error(
                    keys.place(),
                    "This makes " + strategy.runs() + " runs, but the most is " + MOST_RUNS + ".",
                    "Lower batches or batch_size.");
        }
        return strategy;
    }

    private TuningCriteria criteria(List<Kpi> measures) {
        try {
            return new TuningCriteria(measures);
        } catch (IllegalArgumentException refused) {
            throw refusal(
                    "Among the outputs, " + refused.getMessage() + ".",
                    "Write them like outputs: {cost: minimise, seconds: {at_most: 60}}.");
        }
    }

    private InputException refusal(String fault, String remedy) {
        return new InputException(new Problem(file.toString(), 0, fault, remedy));
    }

    private static List<String> namesOf(List<Kpi> measures) {
        return measures.stream().map(Kpi::name).toList();
    }
}
