package io.tailswap.internal.cli;

import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.model.plan.Baseline;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.recovery.run.GivenPlans;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Reads {@code --plan}, for a command that works on one plan of a file or on a baseline. */
record PlanChoice(
        CommandSpec command, Input input, @Nullable Location plansFile) {
    /** The plan, once it has been vetted. The vetting's warnings are added to those given. */
    NamedPlan vetted(NamedPlan chosen, List<String> warnings) {
        GivenPlans given = new GivenPlans(input.schedule(), List.of(chosen));
        warnings.addAll(given.warnings());
        // Vetting leaves a baseline out, and renames a plan that only has a baseline's name.
        return given.feasible().stream().findFirst().orElse(chosen);
    }

    /** Without a name it is the file's only plan, or else no-action. */
    NamedPlan named(@Nullable String planName) {
        String name = planName != null ? planName : onlyPlan();
        return input.plans().stream()
                .filter(plan -> plan.name().equals(name))
                .findFirst()
                .or(() -> Baseline.named(name).map(baseline -> baseline.on(input.schedule())))
                .orElseThrow(() -> whichPlan("There is no plan \"" + name + "\"."));
    }

    /** The baselines, which every run writes, count only in a file that holds nothing else. */
    private String onlyPlan() {
        List<NamedPlan> own = input.plans().stream()
                .filter(plan -> Baseline.named(plan.name()).isEmpty())
                .toList();
        List<NamedPlan> candidates = own.isEmpty() ? input.plans() : own;
        if (candidates.size() > 1) {
            throw whichPlan(plansFile + " holds several plans.");
        }
        return candidates.isEmpty() ? NamedPlan.NO_ACTION : candidates.get(0).name();
    }

    private ParameterException whichPlan(String problem) {
        String names = Stream.concat(
                        Stream.of(Baseline.values()).map(Baseline::label),
                        input.plans().stream().map(NamedPlan::name))
                .distinct()
                .collect(Collectors.joining(", "));
        return new ParameterException(command.commandLine(), problem + " Give --plan one of " + names + ".");
    }
}
