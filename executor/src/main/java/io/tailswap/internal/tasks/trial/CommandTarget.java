package io.tailswap.internal.tasks.trial;

import io.tailswap.internal.maths.search.Setting;
import io.tailswap.internal.maths.tuning.Parameter;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An external program that prints its outputs as lines of {@code name=value} or {@code name: value}.
 *
 * @param arguments the program and its arguments, with {@code {name}} for a parameter's value or the {@link #SEED}
 * @param folder in which it starts, or empty for that of this process
 * @param outputs their names, in lower case with underscores
 */
public record CommandTarget(
        List<String> arguments, String folder, Duration timeLimit, List<Parameter> parameters, List<String> outputs)
        implements Target {
    public static final String SEED = "seed";

    /** What may be a placeholder. One with an unknown name is passed on as it is. */
    public static final Pattern PLACEHOLDER = Pattern.compile("\\{([A-Za-z_][\\w-]*)}");

    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    /** A larger number probably stands for infinity, and its square could overflow. */
    private static final double LARGEST = 1e100;

    private static final int LONGEST_QUOTE = 200;

    @Override
    public int parts() {
        return 1;
    }

    @Override
    public Reading read(Job job) {
        ChildProcess.Ending ending;
        try {
            ending = ChildProcess.run(argumentsOf(job), folder, timeLimit);
        } catch (IOException unstarted) {
            return Reading.failed(String.valueOf(unstarted.getMessage()));
        }
        if (ending.status().isEmpty()) {
            return Reading.failed("Ended at the time limit of " + Setting.format(timeLimit.toMillis() / 1000.0) + " s");
        }
        if (ending.status().getAsInt() != 0) {
            String lastWords = ending.errors().strip().lines().reduce("", (earlier, later) -> ": " + excerpt(later));
            return Reading.failed("Exit status " + ending.status().getAsInt() + lastWords);
        }
        return outputsIn(ending.output());
    }

    private List<String> argumentsOf(Job job) {
        Map<String, String> values = new HashMap<>(Map.of(SEED, String.valueOf(job.seed())));
        for (int k = 0; k < parameters.size(); k++) {
            values.put(parameters.get(k).name(), parameters.get(k).text(job.values()[k]));
        }
        return arguments.stream()
                .map(argument -> PLACEHOLDER
                        .matcher(argument)
                        .replaceAll(found -> values.getOrDefault(found.group(1), found.group())))
                .toList();
    }

    /** The last line for each name counts, so a program may print its progress under the same names. */
    private Reading outputsIn(String printed) {
        double[] values = new double[outputs.size()];
        for (int m = 0; m < values.length; m++) {
            String name = outputs.get(m);
            Matcher lines = Pattern.compile("(?im)^\\h*" + name.replace("_", "[_ -]") + "\\h*[=:](.*)$")
                    .matcher(printed);
            String text = lines.results()
                    .map(line -> line.group(1).strip())
                    .reduce((earlier, later) -> later)
                    .orElse(null);
            if (text == null) {
                return Reading.failed("It printed no line such as " + name + "=1.5");
            }
            if (!DECIMAL.matcher(text).matches() || Math.abs(Double.parseDouble(text)) > LARGEST) {
                return Reading.failed(
                        "It printed \"%s\" for %s, in place of a number such as 1.5".formatted(excerpt(text), name));
            }
            values[m] = Double.parseDouble(text);
        }
        return Reading.of(values);
    }

    private static String excerpt(String text) {
        return text.substring(0, Math.min(text.length(), LONGEST_QUOTE)).replaceAll("\\p{Cc}|\\p{Cs}", "?");
    }
}
