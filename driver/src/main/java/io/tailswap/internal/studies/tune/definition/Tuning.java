package io.tailswap.internal.studies.tune.definition;

import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.maths.tuning.Kpi;
import io.tailswap.internal.maths.tuning.Parameter;
import io.tailswap.internal.maths.tuning.Tuner;
import io.tailswap.internal.maths.tuning.TuningStrategy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The content of a tuning file.
 *
 * @param repeats the number of seeds over which each run is averaged; all runs use the same seeds
 * @param confirmations the number of fresh seeds on which the best run is compared with the defaults
 * @param warnings about input that is suspicious but usable
 */
public record Tuning(String name, Program program, Tuner tuner, int repeats, int confirmations, List<String> warnings) {
    /** Every input that affects the study's results, under names that a user will recognise. */
    public Map<String, String> inputs() {
        Map<String, String> inputs = new LinkedHashMap<>(program.inputs());
        TuningStrategy strategy = tuner.strategy();
        inputs.put("seed", String.valueOf(tuner.seed()));
        inputs.put("initial_runs", String.valueOf(strategy.initialRuns()));
        inputs.put("batches", String.valueOf(strategy.batches()));
        inputs.put("batch_size", String.valueOf(strategy.batchSize()));
        inputs.put("merit", label(strategy.merit()));
        inputs.put(
                "focus",
                strategy.focus().stream().map(ValueType::digits).toList().toString());
        inputs.put("repeats", String.valueOf(repeats));
        inputs.put("confirmations", String.valueOf(confirmations));
        inputs.put(
                "parameters",
                tuner.space().parameters().stream()
                        .map(Parameter::name)
                        .toList()
                        .toString());
        inputs.put(
                "outputs",
                tuner.criteria().measures().stream().map(Kpi::name).toList().toString());
        tuner.space().parameters().forEach(parameter -> inputs.put("parameter " + parameter.name(), words(parameter)));
        tuner.criteria().measures().forEach(measure -> inputs.put("output " + measure.name(), words(measure)));
        return inputs;
    }

    /** What is asked of an output, such as "minimise, at most 5". */
    public static String words(Kpi measure) {
        return label(measure.goal())
                + (Double.isFinite(measure.atLeast()) ? ", at least " + ValueType.digits(measure.atLeast()) : "")
                + (Double.isFinite(measure.atMost()) ? ", at most " + ValueType.digits(measure.atMost()) : "");
    }

    /** A parameter's range, such as "1 to 50, logarithmic". */
    public static String range(Parameter parameter) {
        return parameter.text(parameter.least()) + " to " + parameter.text(parameter.most())
                + (parameter.logarithmic() ? ", logarithmic" : "");
    }

    private static String words(Parameter parameter) {
        return "%s from %s, by default %s"
                .formatted(label(parameter.type()), range(parameter), parameter.text(parameter.byDefault()));
    }

    static String label(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }
}
