package io.tailswap.internal.cli;

import io.tailswap.internal.files.field.Spelling;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.maths.tuning.Parameter;
import io.tailswap.internal.maths.tuning.Surrogate;
import io.tailswap.internal.studies.tune.TrialLog;
import io.tailswap.internal.studies.tune.TuningSummary;
import io.tailswap.internal.studies.tune.definition.Tuning;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "predict",
        description = "Estimate the outputs for any values, from the runs of a study.",
        footer = {"", "Examples:", "  tailswap tune predict out/tuned first_radius=30 shrink=0.5"})
final class TunePredictCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(index = "0", paramLabel = "DIR", description = "The folder of a study, finished or not.")
    private Location folder;

    @Parameters(index = "1..*", paramLabel = "NAME=VALUE", description = "A parameter's value (its default).")
    private List<String> assignments = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        TrialLog ledger = TrialLog.read(folder);
        double[] values = valuesFor(ledger);
        for (int k = 0; k < values.length; k++) {
            checkRange(ledger.parameters().get(k), values[k]);
        }
        double[] outputs = Surrogate.of(ledger.space(), ledger.trials())
                .orElseThrow(() ->
                        usageError("No run within the ranges has succeeded, so there is nothing to predict from."))
                .predict(values);
        if (!Arrays.stream(outputs).allMatch(Double::isFinite)) {
            throw usageError("These values lie too far outside the ranges for any estimate.");
        }
        TuningSummary.versionCautions(ledger)
                .forEach(caution -> command.commandLine().getErr().println("warning: " + caution));
        PrintWriter out = command.commandLine().getOut();
        for (int m = 0; m < outputs.length; m++) {
            out.println(ledger.measures().get(m).name() + "=" + TuningSummary.shown(outputs[m]));
        }
        return ExitStatus.DONE;
    }

    private double[] valuesFor(TrialLog ledger) {
        List<String> names = ledger.parameters().stream().map(Parameter::name).toList();
        double[] values = ledger.space().defaults();
        Set<Integer> given = new HashSet<>();
        for (String assignment : assignments) {
            String[] sides = assignment.split("=", 2);
            int k = names.indexOf(Spelling.canonical(sides[0]));
            if (k < 0 || sides.length < 2) {
                throw usageError(
                        "'%s' is not NAME=VALUE for one of %s.".formatted(assignment, String.join(", ", names)));
            }
            if (!given.add(k)) {
                throw usageError(names.get(k) + " is given twice. Give one value, and run predict again for another.");
            }
            values[k] = parse(ledger.parameters().get(k), sides[1].strip());
        }
        return values;
    }

    private double parse(Parameter parameter, String text) {
        boolean truth = parameter.type() == Parameter.Type.BOOLEAN;
        boolean whole = parameter.type() == Parameter.Type.INTEGER;
        if (truth && text.matches("(?i)true|false")) {
            return Boolean.parseBoolean(text) ? 1 : 0;
        }
        if (!truth
                && text.matches(whole ? "[-+]?\\d{1,15}" : "[-+]?(\\d{1,15}(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d\\d?)?")) {
            return Double.parseDouble(text);
        }
        String number = whole ? "a whole number" : "a number such as 2.5";
        throw usageError(
                "%s is '%s', but must be %s.".formatted(parameter.name(), text, truth ? "true or false" : number));
    }

    private void checkRange(Parameter parameter, double value) {
        String stated = parameter.name() + " is " + parameter.text(value);
        if (parameter.logarithmic() && value <= 0) {
            throw usageError(stated + ", but must be more than 0 on its log scale.");
        }
        if (!parameter.covers(value)) {
            Warnings.print(
                    command.commandLine().getErr(),
                    "%s, outside its range (%s), so the estimate is extrapolated and may be far off."
                            .formatted(stated, Tuning.range(parameter)));
        }
    }

    private ParameterException usageError(String message) {
        return new ParameterException(command.commandLine(), message);
    }
}
