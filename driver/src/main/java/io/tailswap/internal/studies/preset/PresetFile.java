package io.tailswap.internal.studies.preset;

import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Keys;
import io.tailswap.internal.files.table.Keys.Given;
import io.tailswap.internal.maths.search.Settings;
import io.tailswap.internal.maths.search.catalogue.Searches;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;

/** The YAML form of a {@link Preset}. */
public final class PresetFile {
    private static final int FORMAT = 1;
    private static final ValueType<String> NAME = ValueType.word(Searches.names());

    /** The type of any key that names a search: a search's name, or the path of a preset. */
    public static final ValueType<String> NAME_OR_PATH = new ValueType<>(
            String.class,
            NAME.description() + ", or the file of a preset",
            (text, notation) -> (isPath(text) ? ValueType.TEXT : NAME).parser().parse(text, notation),
            text -> text);

    private PresetFile() {}

    /**
     * Distinguishes a path from a search's name by spelling alone, so that a file with a search's name cannot replace
     * it.
     */
    public static boolean isPath(String text) {
        return text.chars().anyMatch(character -> "./\\".indexOf(character) >= 0);
    }

    /** The label of a search or preset in results: its name, or its file's name without folder and extension. */
    public static String label(String nameOrPath) {
        return nameOrPath.replaceAll(".*[/\\\\]|\\.ya?ml$", "");
    }

    /**
     * The preset for a value of {@link #NAME_OR_PATH}. Empty if it has problems, which are reported.
     *
     * @param locator resolves a path
     */
    public static Optional<Preset> find(String nameOrPath, Function<String, Location> locator, Problems problems) {
        try {
            return Optional.of(isPath(nameOrPath) ? read(locator.apply(nameOrPath)) : Preset.of(nameOrPath));
        } catch (InputException bad) {
            for (Problem problem : bad.problems()) {
                problems.error(new Place(problem.file(), problem.line()), problem.fault(), problem.remedy());
            }
            return Optional.empty();
        }
    }

    /**
     * Reads a preset that its search accepts.
     *
     * @throws InputException with every problem found
     */
    public static Preset read(Location file) {
        Problems problems = new Problems();
        Keys keys = Keys.load(file, List.of(), problems);
        Optional<String> search = keys.require("search", NAME).map(Given::value);
        OptionalLong budget = keys.find("budget", ValueType.whole(0, Integer.MAX_VALUE)).stream()
                .mapToLong(Given::value)
                .findFirst();
        Optional<Keys> given = keys.takeMapping("settings");
        keys.allowOnly(List.of("format", "search", "budget", "settings"));
        Map<String, String> settings = new LinkedHashMap<>();
        search.ifPresent(name -> given.ifPresent(values -> settings.putAll(settingsOf(name, values, problems))));
        problems.throwIfAnyError();
        try {
            return new Preset(search.orElseThrow(), settings, budget);
        } catch (IllegalArgumentException refused) {
            throw new InputException(new Problem(file.toString(), 0, refused.getMessage() + ".", ""));
        }
    }

    /**
     * The valid values among a search's settings. Each is checked separately, so that an error is reported at its line.
     */
    public static Map<String, String> settingsOf(String search, Keys values, Problems problems) {
        Map<String, String> settings = new LinkedHashMap<>();
        values.allowOnly(values.names());
        for (String name : values.names()) {
            values.find(name, ValueType.TEXT).ifPresent(given -> {
                try {
                    Settings checked = new Settings(search, Searches.settingsOf(search), Map.of(name, given.value()));
                    settings.put(name, Objects.requireNonNull(checked.asText().get(name)));
                } catch (IllegalArgumentException refused) {
                    problems.error(given.place(), refused.getMessage() + ".", "");
                }
            });
        }
        return settings;
    }

    /** The text of a preset's file. Its names and values have passed the search's check, so none needs quotes. */
    public static String text(Preset preset) {
        StringBuilder yaml = new StringBuilder("format: " + FORMAT + "\nsearch: " + preset.search() + "\n");
        preset.budget()
                .ifPresent(budget -> yaml.append("budget: ").append(budget).append('\n'));
        yaml.append(preset.settings().isEmpty() ? "" : "settings:\n");
        preset.settings().forEach((name, value) -> yaml.append("  " + name + ": " + value + "\n"));
        return yaml.toString();
    }
}
