package io.tailswap.internal.studies.tune.definition;

import io.tailswap.internal.files.field.Spelling;
import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Keys;
import io.tailswap.internal.maths.tuning.Parameter;
import io.tailswap.internal.recovery.run.RunSettings;
import io.tailswap.internal.tasks.trial.CommandTarget;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;

/** Reads a tuning file's {@code command} and its {@code time_limit}. */
final class CommandReader {
    static final String COMMAND = "command";

    private static final double USUAL_SECONDS = 600;

    /** Unlike other text, it may have several lines, as a script for awk does. */
    private static final ValueType<String> ARGUMENT =
            new ValueType<>(String.class, "text", (text, notation) -> text, text -> text);

    private final Problems problems;
    private final Set<String> used = new HashSet<>();
    private final List<Parameter> parameters;

    CommandReader(List<Parameter> parameters, Problems problems) {
        this.parameters = parameters;
        this.problems = problems;
    }

    Program take(Keys study, Location file, List<String> outputs) {
        Place place = study.placeOf(COMMAND);
        Keys list = study.find(COMMAND, ARGUMENT).isPresent()
                ? null
                : study.takeMapping(COMMAND).orElse(null);
        List<String> arguments = new ArrayList<>();
        if (list == null || !list.names().stream().allMatch(index -> index.matches("\\d+"))) {
            problems.error(
                    place,
                    "command must be a list, since no shell splits it.",
                    "Write it like [./solve, --cuts, \"{cuts}\"].");
        } else {
            list.names().forEach(index -> arguments.add(argument(list, index)));
            parameters.stream()
                    .map(Parameter::name)
                    .filter(name -> !used.contains(name))
                    .forEach(name -> problems.error(
                            place,
                            "The command is never given " + name + ".",
                            "Put \"{" + name + "}\" among its arguments."));
        }
        double seconds =
                study.get("time_limit", ValueType.number(0.001, RunSettings.LONGEST_TIME_LIMIT), USUAL_SECONDS);
        String folder = file.isLocal()
                ? String.valueOf(file.localCopy().toAbsolutePath().getParent())
                : "";
        return new Program.OfCommand(new CommandTarget(
                arguments, folder, Duration.ofMillis(Math.round(1000 * seconds)), parameters, outputs));
    }

    /** An argument, with its placeholders in the same canonical form as the file's keys. */
    private String argument(Keys list, String index) {
        Place place = list.placeOf(index);
        String text = list.get(index, ARGUMENT, "");
        if (text.isEmpty()) {
            problems.error(
                    place,
                    "An argument of command is empty, or is not text.",
                    "Put quotes around braces, as in \"{seed}\".");
        }
        return CommandTarget.PLACEHOLDER.matcher(text).replaceAll(found -> {
            String name = Spelling.canonical(found.group(1));
            if (name.equals(CommandTarget.SEED)
                    || parameters.stream()
                            .anyMatch(parameter -> parameter.name().equals(name))) {
                used.add(name);
                return "{" + name + "}";
            }
            problems.warn(
                    place, found.group() + " is neither a parameter nor the seed, and is passed on as it is.", "");
            return Matcher.quoteReplacement(found.group());
        });
    }
}
