package io.tailswap.internal.studies.tune.definition;

import io.tailswap.internal.files.field.Spelling;
import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Keys;
import io.tailswap.internal.files.table.Keys.Given;
import io.tailswap.internal.maths.search.Setting;
import io.tailswap.internal.maths.search.catalogue.Searches;
import io.tailswap.internal.maths.tuning.Parameter;
import io.tailswap.internal.studies.preset.Preset;
import io.tailswap.internal.tasks.trial.SearchFamily;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/** Reads a tuning file's {@code parameters}. */
final class ParameterList {
    /** A double represents every integer up to this size exactly. */
    private static final double LARGEST = 1e15;

    private static final int MOST = 20;

    /** The seed's placeholder, and columns of runs.csv. */
    private static final List<String> RESERVED =
            List.of("seed", "run", "batch", "within_limits", "on_front", "failure");

    private final Problems problems;

    ParameterList(Problems problems) {
        this.problems = problems;
    }

    /** The parameters of a search. Their types and defaults come from the search's settings. */
    List<Parameter> ofSearch(Keys study, Preset preset) {
        Map<String, String> effective = preset.with(Map.of()).settings();
        Map<String, Setting> known = new LinkedHashMap<>();
        for (Setting setting : Searches.settingsOf(preset.search())) {
            known.put(setting.name(), setting.withDefault(Double.parseDouble(effective.get(setting.name()))));
        }
        known.put(
                SearchFamily.BUDGET,
                new Setting(SearchFamily.BUDGET, (double) preset.effectiveBudget(), 0, Integer.MAX_VALUE, true, ""));
        return take(study, (name, item) -> {
            Setting setting = known.get(name);
            if (setting == null) {
                problems.error(
                        item.place(),
                        preset.search() + " has no setting " + Problems.quote(name) + ".",
                        Spelling.suggest(
                                name, known.keySet(), "Choose among " + String.join(", ", known.keySet()) + "."));
                return Optional.empty();
            }
            item.allowOnly(List.of("from", "to", "scale"));
            Parameter.Type type = setting.whole() ? Parameter.Type.INTEGER : Parameter.Type.REAL;
            return ranged(name, item, type, numbers(type, setting.least(), setting.most()), setting.byDefault());
        });
    }

    /** The parameters of an external command. */
    List<Parameter> ofCommand(Keys study) {
        return take(study, (name, item) -> {
            Parameter.Type type = item.get("type", ValueType.choice(Parameter.Type.class), Parameter.Type.REAL);
            if (type == Parameter.Type.BOOLEAN) {
                item.allowOnly(List.of("type", "default"));
                return item.require("default", ValueType.TRUTH)
                        .map(given -> new Parameter(name, type, 0, 1, given.value() ? 1 : 0, false));
            }
            item.allowOnly(List.of("type", "default", "from", "to", "scale"));
            ValueType<Double> numbers = numbers(type, -LARGEST, LARGEST);
            return ranged(
                    name,
                    item,
                    type,
                    numbers,
                    item.require("default", numbers).map(Given::value).orElse(0.0));
        });
    }

    /** Whether a name is valid in a placeholder, a column heading and a command's output. If not, reports an error. */
    static boolean isWord(String name, Place place, Problems problems) {
        boolean word = name.matches("[a-z_][a-z0-9_]*");
        if (!word) {
            problems.error(
                    place,
                    Problems.quote(name) + " cannot be a name.",
                    "Write name: {...}, with letters, digits and underscores, a letter first.");
        }
        return word;
    }

    private List<Parameter> take(Keys study, BiFunction<String, Keys, Optional<Parameter>> reader) {
        Keys all = study.takeMapping("parameters").orElse(null);
        if (all == null || all.names().size() > MOST) {
            problems.error(
                    study.place(),
                    "There must be from 1 to " + MOST + " parameters.",
                    "List them, as in parameters: {shrink: {from: 0.3, to: 0.9}}.");
            return List.of();
        }
        List<Parameter> parameters = new ArrayList<>();
        for (String name : all.names()) {
            Place place = all.placeOf(name);
            Keys item = all.takeMapping(name).orElse(null);
            if (item == null || item.names().contains("0")) {
                problems.error(place, name + " has no range.", "Write it like {from: 1, to: 10}.");
            } else if (RESERVED.contains(name)) {
                problems.error(place, "A parameter cannot be called " + name + ".", "Choose another name.");
            } else if (isWord(name, place, problems)) {
                reader.apply(name, item).ifPresent(parameters::add);
            }
        }
        return parameters;
    }

    private Optional<Parameter> ranged(
            String name, Keys item, Parameter.Type type, ValueType<Double> numbers, double byDefault) {
        Optional<Double> from = item.require("from", numbers).map(Given::value);
        Optional<Double> to = item.require("to", numbers).map(Given::value);
        boolean logarithmic = item.get("scale", ValueType.word(List.of("linear", "log")), "linear")
                .equals("log");
        if (from.isEmpty() || to.isEmpty()) {
            return Optional.empty();
        }
        try {
            return Optional.of(new Parameter(name, type, from.get(), to.get(), byDefault, logarithmic));
        } catch (IllegalArgumentException refused) {
            problems.error(
                    item.place(),
                    refused.getMessage() + ".",
                    "Make from less than to, and more than 0 on a log scale.");
            return Optional.empty();
        }
    }

    private static ValueType<Double> numbers(Parameter.Type type, double least, double most) {
        if (type == Parameter.Type.REAL) {
            return ValueType.number(least, most);
        }
        // A cast to int saturates at the limits of int.
        ValueType<Integer> whole = ValueType.whole((int) least, (int) most);
        return new ValueType<>(
                Double.class,
                whole.description(),
                (text, notation) -> (double) whole.parser().parse(text, notation),
                value -> value);
    }
}
