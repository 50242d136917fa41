package io.tailswap.internal.cli;

import io.tailswap.internal.model.plan.Baseline;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.recovery.day.LoadedDay;
import io.tailswap.internal.recovery.day.LoadedPlans;
import io.tailswap.internal.recovery.run.GivenPlans;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options {@code --plans} and {@code --plan}, for a command that works on one plan of a file or on a baseline. */
final class PlanChoice {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Mixin
    private PlansOption file;

    @Option(
            names = "--plan",
            paramLabel = "NAME",
            description = "Which plan, or controller (the file's only one, or else no-action).")
    private @Nullable String planName;

    /**
     * The plan that the user chose, checked against the rules.
     *
     * @param givenName its name in the file, which the check changes if a baseline has the same name
     * @param warnings about the rules that it breaks
     */
    record Chosen(NamedPlan plan, String givenName, List<String> warnings) {}

    boolean isGiven() {
        return file.isGiven() || planName != null;
    }

    LoadedPlans readFor(LoadedDay day) {
        return file.readFor(day);
    }

    /** Without {@code --plan}, chooses the file's only plan, or no-action if there is no file. */
    Chosen choose(Schedule schedule, LoadedPlans loaded) {
        String name = planName != null ? planName : onlyPlan(loaded);
        NamedPlan named = loaded.plans().stream()
                .filter(plan -> plan.name().equals(name))
                .findFirst()
                .or(() -> Baseline.named(name).map(baseline -> baseline.on(schedule)))
                .orElseThrow(() -> askWhichPlan("There is no plan \"" + name + "\".", loaded));
        GivenPlans checked = new GivenPlans(schedule, List.of(named));
        // GivenPlans leaves out a baseline, which is then used as it is.
        return new Chosen(checked.feasible().stream().findFirst().orElse(named), name, checked.warnings());
    }

    /** Every run writes the baselines to its plans file, so they are ignored unless the file has no other plan. */
    private String onlyPlan(LoadedPlans loaded) {
        List<NamedPlan> own = loaded.plans().stream()
                .filter(plan -> Baseline.named(plan.name()).isEmpty())
                .toList();
        List<NamedPlan> candidates = own.isEmpty() ? loaded.plans() : own;
        if (candidates.size() > 1) {
            throw askWhichPlan(Objects.requireNonNull(loaded.source()).name() + " holds several plans.", loaded);
        }
        return candidates.isEmpty() ? NamedPlan.NO_ACTION : candidates.get(0).name();
    }

    private ParameterException askWhichPlan(String problem, LoadedPlans loaded) {
        String names = Stream.concat(
                        Stream.of(Baseline.values()).map(Baseline::label),
                        loaded.plans().stream().map(NamedPlan::name))
                .distinct()
                .collect(Collectors.joining(", "));
        return new ParameterException(command.commandLine(), problem + " Give --plan one of " + names + ".");
    }
}
