package io.tailswap.internal.studies.campaign.definition;

import io.tailswap.internal.data.generation.DayGenerator;
import io.tailswap.internal.data.generation.DisruptionKind;
import io.tailswap.internal.data.scenarios.LoadedScenario;
import io.tailswap.internal.data.scenarios.ScenarioReader;
import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Keys;
import io.tailswap.internal.maths.search.function.Landscape;
import io.tailswap.internal.maths.search.function.NoisyFunction;
import io.tailswap.internal.model.scenario.Scenario;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Reads a campaign's {@code scenarios}: folders, generated days and test functions. */
public final class ScenarioList {
    private static final String PATH = "path";

    private static final String AIRCRAFT = "aircraft";
    private static final String FUNCTION = "function";
    private static final List<String> KINDS = List.of(PATH, AIRCRAFT, FUNCTION);

    private final Location file;
    private final Problems problems;
    private final List<CampaignScenario> sources = new ArrayList<>();
    private final Set<String> names = new HashSet<>();

    private ScenarioList(Location file, Problems problems) {
        this.file = file;
        this.problems = problems;
    }

    /** Removes the list from the keys of a file, and reports it if it is empty. */
    public static List<CampaignScenario> take(Keys keys, Location file, Problems problems) {
        List<Keys> items = keys.takeItems("scenarios", PATH);
        if (items.isEmpty()) {
            problems.error(keys.place(), "There are no scenarios.", "List some, as in scenarios: [../my-day].");
        }
        return new ScenarioList(file, problems).read(items);
    }

    private List<CampaignScenario> read(List<Keys> items) {
        for (Keys item : items) {
            switch (KINDS.stream().filter(item.names()::contains).findFirst().orElse("")) {
                case PATH -> addFolder(item);
                case AIRCRAFT -> addGenerated(item);
                case FUNCTION -> addFunctions(item);
                default ->
                    problems.error(
                            item.place(),
                            "This scenario is of no known kind.",
                            "Give a folder's path, or {aircraft: 20} for a generated day, or {function: bowl}.");
            }
        }
        return List.copyOf(sources);
    }

    private void addFolder(Keys item) {
        item.allowOnly(List.of(PATH, "name"));
        item.find(PATH, ValueType.TEXT)
                .flatMap(this::load)
                .ifPresent(scenario -> sources.add(new CampaignScenario.OfDay(
                        uniqueName(item.get("name", ValueType.TEXT, scenario.name())), scenario)));
    }

    private Optional<Scenario> load(Keys.Given<String> path) {
        try {
            LoadedScenario loaded = file.sibling(path.value()).read(ScenarioReader::read);
            loaded.warnings().forEach(warning -> problems.warn(path.place(), within(path, warning), warning.remedy()));
            return Optional.of(loaded.scenario());
        } catch (InputException bad) {
            bad.problems().forEach(fault -> problems.error(path.place(), within(path, fault), fault.remedy()));
            return Optional.empty();
        }
    }

    private static String within(Keys.Given<String> path, Problem problem) {
        return "In scenario %s, %s: %s"
                .formatted(Problems.quote(path.value()), new Place(problem.file(), problem.line()), problem.fault());
    }

    private void addGenerated(Keys item) {
        List<Integer> sizes = item.takeAll(AIRCRAFT, ValueType.whole(1, DayGenerator.MOST_AIRCRAFT), 1);
        List<Integer> seeds = item.takeAll("seed", ValueType.whole(0, Integer.MAX_VALUE), 1);
        List<DisruptionKind> kinds =
                item.takeAll("disruption", ValueType.choice(DisruptionKind.class), DisruptionKind.GROUNDING);
        item.allowOnly(List.of(AIRCRAFT, "seed", "disruption"));
        if (!hasRoom(item, (long) sizes.size() * seeds.size() * kinds.size())) {
            return;
        }
        for (int size : sizes) {
            for (int seed : seeds) {
                for (DisruptionKind kind : kinds) {
                    Scenario day = DayGenerator.generate(size, kind, seed);
                    sources.add(new CampaignScenario.OfDay(uniqueName(day.name() + "-seed-" + seed), day));
                }
            }
        }
    }

    private void addFunctions(Keys item) {
        List<Landscape> landscapes = item.takeAll(FUNCTION, ValueType.choice(Landscape.class), Landscape.BOWL);
        List<Integer> dimensions = item.takeAll("dimension", ValueType.whole(1, 1000), 2);
        List<Double> noises = item.takeAll("noise", ValueType.number(0, 1_000_000), 1.0);
        item.allowOnly(List.of(FUNCTION, "dimension", "noise"));
        if (!hasRoom(item, (long) landscapes.size() * dimensions.size() * noises.size())) {
            return;
        }
        for (Landscape landscape : landscapes) {
            for (int dimension : dimensions) {
                for (double noise : noises) {
                    String name = landscape.name().toLowerCase(Locale.ROOT) + "-" + dimension + "-noise-"
                            + ValueType.digits(noise);
                    sources.add(new CampaignScenario.OfFunction(
                            uniqueName(name), new NoisyFunction(landscape, noise), dimension));
                }
            }
        }
    }

    private boolean hasRoom(Keys item, long more) {
        boolean fits = sources.size() + more <= Campaign.MOST_COMBINATIONS;
        if (!fits) {
            problems.error(
                    item.place(),
                    "This makes more than " + Campaign.MOST_COMBINATIONS + " scenarios.",
                    "Split the campaign.");
        }
        return fits;
    }

    /** Copies of a folder often keep its name, so a repeated name gets a number. */
    private String uniqueName(String wanted) {
        String name = wanted;
        for (int number = 2; !names.add(name); number++) {
            name = wanted + "-" + number;
        }
        return name;
    }
}
