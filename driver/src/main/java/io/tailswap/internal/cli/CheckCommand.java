package io.tailswap.internal.cli;

import io.tailswap.internal.model.plan.Baseline;
import io.tailswap.internal.model.plan.CrewCheck;
import io.tailswap.internal.model.plan.FeasibilityCheck;
import io.tailswap.internal.model.plan.Handovers;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.plan.Rule;
import io.tailswap.internal.model.plan.Violation;
import io.tailswap.internal.model.rules.PassengerGroup;
import io.tailswap.internal.model.rules.RuleSet;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Crew;
import io.tailswap.internal.model.scenario.Crews;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.recovery.day.LoadedDay;
import io.tailswap.internal.recovery.day.LoadedPlans;
import io.tailswap.internal.recovery.run.GivenPlans;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = "List everything that is wrong with the input or the plans.",
        footer = {
            "",
            "Examples:",
            "  tailswap check examples/tiny",
            "  tailswap check examples/tiny --plans out/plan/plans.csv"
        })
final class CheckCommand implements Callable<Integer> {
    @Mixin
    private PlansOption plans;

    @Mixin
    private RunOptions options;

    @Spec
    private CommandSpec command;

    @Override
    public Integer call() {
        options.check();
        LoadedDay input = options.readScenario();
        LoadedPlans loaded = plans.readFor(input);
        GivenPlans given = new GivenPlans(input.schedule(), loaded.plans());
        Warnings.printAll(command.commandLine().getErr(), input.warnings(loaded));
        Warnings.printAll(command.commandLine().getErr(), given.warnings());
        PrintWriter out = command.commandLine().getOut();
        Scenario scenario = input.schedule().scenario();
        out.println("Scenario %s is valid. Aircraft: %s, open flights: %s, disruptions: %s."
                .formatted(
                        scenario.name(),
                        scenario.fleet().size(),
                        input.schedule().openFlights().size(),
                        scenario.disruptions().size()));
        if (scenario.hasItineraries()) {
            List<PassengerGroup> groups = input.schedule().rules().passengers().groups();
            out.println("Itineraries with flights ahead: %s, with %s passengers. Tariff: %s."
                    .formatted(
                            groups.size(),
                            groups.stream().mapToInt(PassengerGroup::passengers).sum(),
                            scenario.bookings().tariffName()));
        }
        if (scenario.hasCrews()) {
            describeCrews(input.schedule(), out);
        }
        input.schedule().rules().shortTurns().forEach(turn -> out.println(describe(turn, input.schedule())));
        for (NamedPlan plan : given.feasible()) {
            boolean waives = plan.waived().stream().anyMatch(Rule::essential);
            long illegal = Violation.dutiesIn(FeasibilityCheck.violations(input.schedule(), plan.plan()));
            out.println("Plan " + plan.name()
                    + (illegal > 0
                            ? " cannot be flown by its crews. Illegal duties: " + illegal + "."
                            : " is feasible" + (waives ? ", but for the rules that it waives." : ".")));
            Handovers.of(input.schedule(), plan.plan()).stream()
                    .filter(Handovers.Handover::changesAircraft)
                    .forEach(handover -> out.println(describe(handover)));
        }
        return ExitStatus.DONE;
    }

    private static void describeCrews(Schedule schedule, PrintWriter out) {
        Crews crews = schedule.scenario().crews();
        out.println("Crews: %s, of which %s are reserves. Duty limits: %s."
                .formatted(
                        crews.members().size(),
                        crews.members().stream().filter(Crew::reserve).count(),
                        crews.rulesName()));
        list("as scheduled", CrewCheck.inSchedule(schedule), out);
        list(
                "if nothing is done about the disruptions",
                Baseline.violations(schedule, Plan.noAction(schedule)).stream()
                        .filter(Violation::concernsCrew)
                        .toList(),
                out);
    }

    private static void list(String when, List<Violation> breaches, PrintWriter out) {
        out.println(
                "Breaches of the crews' rules %s: %s.".formatted(when, breaches.isEmpty() ? "none" : breaches.size()));
        breaches.forEach(breach -> out.println("  " + breach.rule().label() + ": " + breach.message()));
    }

    private static String describe(RuleSet.ShortTurn turn, Schedule schedule) {
        return "%s has a scheduled turn of %s minutes at %s between %s and %s, below min_turn (%s). It stands while both keep this aircraft."
                .formatted(
                        turn.inbound().aircraft(),
                        turn.minutes(),
                        turn.inbound().destination(),
                        turn.inbound().name(),
                        turn.outbound().name(),
                        schedule.rules().turns().before(turn.outbound().aircraft(), turn.outbound()));
    }

    private static String describe(Handovers.Handover handover) {
        return "  After the window, %s takes over the flights of %s, from %s at %s on."
                .formatted(
                        handover.aircraft(),
                        handover.first().aircraft(),
                        handover.first().name(),
                        handover.first().origin());
    }
}
