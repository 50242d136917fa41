package io.tailswap.internal.studies.campaign.definition;

import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Keys;
import io.tailswap.internal.files.table.Keys.Given;
import io.tailswap.internal.improvement.delays.Variables;
import io.tailswap.internal.maths.search.Search;
import io.tailswap.internal.maths.search.Settings;
import io.tailswap.internal.maths.search.catalogue.Searches;
import io.tailswap.internal.maths.search.risk.Objective;
import io.tailswap.internal.studies.preset.Preset;
import io.tailswap.internal.studies.preset.PresetFile;
import io.tailswap.internal.tasks.experiment.Treatment;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Reads a campaign's {@code searches}, and combines each with every point of its {@code grid}. */
final class SearchList {
    private static final String SEARCH = "search";
    private static final String NAME = "name";
    private static final String BUDGET = "budget";
    private static final String VARIABLES = "variables";
    private static final String OBJECTIVE = "objective";
    private static final String REROUTE = "reroute";
    private static final Map<String, ValueType<?>> TYPES = Map.of(
            REROUTE,
            ValueType.TRUTH,
            SEARCH,
            PresetFile.NAME_OR_PATH,
            BUDGET,
            ValueType.whole(0, Integer.MAX_VALUE),
            OBJECTIVE,
            ValueType.TEXT,
            VARIABLES,
            ValueType.choice(Variables.class));

    private final Location file;
    private final Problems problems;
    private final Map<String, Treatment> treatments = new LinkedHashMap<>();

    SearchList(Location file, Problems problems) {
        this.file = file;
        this.problems = problems;
    }

    /** Reads {@code searches} and {@code grid}, and removes them from the campaign's keys. */
    List<Treatment> read(Keys campaign) {
        List<Keys> items = campaign.takeItems("searches", SEARCH);
        List<Map<String, Given<String>>> grid = new ArrayList<>();
        campaign.takeItems("grid", "grid").forEach(axes -> grid.addAll(pointsOf(axes)));
        if (grid.isEmpty()) {
            grid.add(Map.of());
        }
        if (items.isEmpty()) {
            grid.forEach(point -> add(Map.of(), point, campaign.place()));
        }
        for (Keys item : items) {
            Map<String, Given<String>> own = choicesOf(item);
            grid.forEach(point -> add(own, point, item.place()));
        }
        return List.copyOf(treatments.values());
    }

    private Map<String, Given<String>> choicesOf(Keys item) {
        Map<String, Given<String>> choices = new LinkedHashMap<>();
        for (String key : item.names()) {
            List<Given<String>> values = takeAll(item, key, typeOf(key));
            if (values.size() > 1) {
                problems.error(values.get(0).place(), key + " takes a single value here.", "Put a list under grid.");
            }
            values.stream().findFirst().ifPresent(value -> choices.put(key, value));
        }
        return choices;
    }

    /** Every combination of one value from each list. The last list varies fastest. */
    private List<Map<String, Given<String>>> pointsOf(Keys axes) {
        List<Map<String, Given<String>>> points = List.of(Map.of());
        for (String key : axes.names()) {
            List<Given<String>> values = takeAll(axes, key, typeOf(key));
            if (key.equals("grid") || key.equals(NAME)) {
                problems.error(
                        axes.place(),
                        "The grid must list values of settings.",
                        "Write it like grid: {budget: [2000, 20000]}.");
            } else if ((long) points.size() * values.size() > Campaign.MOST_COMBINATIONS) {
                problems.error(
                        axes.place(),
                        "The grid has more than " + Campaign.MOST_COMBINATIONS + " points.",
                        "Split the campaign.");
            } else if (!values.isEmpty()) {
                points = points.stream()
                        .flatMap(point -> values.stream().map(value -> overlaid(point, Map.of(key, value))))
                        .toList();
            }
        }
        return points;
    }

    private void add(Map<String, Given<String>> own, Map<String, Given<String>> point, Place place) {
        for (String key : point.keySet()) {
            Optional.ofNullable(own.get(key))
                    .ifPresent(lost -> problems.warn(lost.place(), "The grid replaces this search's " + key + ".", ""));
        }
        Map<String, Given<String>> choices = overlaid(own, point);
        presetOf(choices).ifPresent(preset -> add(nameOf(own, point), preset, choices, place));
    }

    private void add(String name, Preset preset, Map<String, Given<String>> choices, Place place) {
        Objective objective = Optional.ofNullable(choices.get(OBJECTIVE))
                .flatMap(given -> checked(given.place(), () -> Objective.parse(given.value())))
                .orElse(Objective.MEAN);
        searchOf(preset, choices, place).map(objective::appliedTo).ifPresent(search -> {
            long budget = valueOf(choices, BUDGET).map(Long::parseLong).orElse(preset.budgetFor(objective));
            Variables variables = valueOf(choices, VARIABLES)
                    .map(word -> Variables.valueOf(word.toUpperCase(Locale.ROOT)))
                    .orElse(Variables.DELAYED);
            if (treatments.putIfAbsent(
                            name,
                            new Treatment(
                                    name,
                                    search,
                                    budget,
                                    variables,
                                    valueOf(choices, REROUTE)
                                                    .map(Boolean::parseBoolean)
                                                    .orElse(false)
                                            ? objective
                                            : null))
                    != null) {
                problems.error(
                        place,
                        "Two searches would be called " + Problems.quote(name) + ".",
                        "Remove one, or give it a name of its own.");
            }
        });
    }

    private Optional<Preset> presetOf(Map<String, Given<String>> choices) {
        String chosen = valueOf(choices, SEARCH).orElse(Searches.DEFAULT);
        return PresetFile.find(chosen, file::sibling, problems);
    }

    private Optional<Search> searchOf(Preset preset, Map<String, Given<String>> choices, Place place) {
        String method = preset.search();
        Map<String, String> settings = new LinkedHashMap<>();
        choices.forEach((key, given) -> {
            if (!key.equals(NAME) && !TYPES.containsKey(key)) {
                // Check each setting separately first, so that every invalid one is reported at its own line.
                checked(
                                given.place(),
                                () -> new Settings(method, Searches.settingsOf(method), Map.of(key, given.value())))
                        .ifPresent(good -> settings.put(key, given.value()));
            }
        });
        return checked(place, () -> preset.with(settings));
    }

    private <T> Optional<T> checked(Place place, Supplier<T> maker) {
        try {
            return Optional.of(maker.get());
        } catch (IllegalArgumentException refused) {
            problems.error(place, refused.getMessage() + ".", "");
            return Optional.empty();
        }
    }

    /** The given name, or else the search's name and its settings. The values from the grid are appended. */
    private static String nameOf(Map<String, Given<String>> own, Map<String, Given<String>> point) {
        Map<String, Given<String>> shown = own.containsKey(NAME) ? new LinkedHashMap<>(point) : overlaid(own, point);
        StringBuilder name = new StringBuilder(valueOf(own, NAME)
                .or(() -> valueOf(shown, SEARCH).map(PresetFile::label))
                .orElse(Searches.DEFAULT));
        if (!own.containsKey(NAME)) {
            shown.remove(SEARCH);
        }
        shown.forEach((key, given) -> name.append(' ').append(key).append('=').append(given.value()));
        return name.toString();
    }

    private static Map<String, Given<String>> overlaid(
            Map<String, Given<String>> under, Map<String, Given<String>> over) {
        Map<String, Given<String>> both = new LinkedHashMap<>(under);
        both.putAll(over);
        return both;
    }

    private static Optional<String> valueOf(Map<String, Given<String>> choices, String key) {
        return Optional.ofNullable(choices.get(key)).map(Given::value);
    }

    /** A search's own settings are left as text, for the search to check. */
    private static ValueType<?> typeOf(String key) {
        return TYPES.getOrDefault(key, ValueType.TEXT);
    }

    /** The valid values of a key, each in its canonical form. */
    private static <T> List<Given<String>> takeAll(Keys keys, String key, ValueType<T> type) {
        return keys.takeAll(key, type).stream()
                .map(given -> new Given<>(type.plain().apply(given.value()).toString(), given.place()))
                .toList();
    }
}
