package io.tailswap.internal.model.plan;

import io.tailswap.internal.model.rules.AircraftRules;
import io.tailswap.internal.model.rules.Schedule;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A plan made without optimising, which every run shows for comparison. */
public enum Baseline {
    NO_ACTION(NamedPlan.NO_ACTION),
    CONTROLLER("controller");

    private final String label;

    Baseline(String label) {
        this.label = label;
    }

    public static Optional<Baseline> named(String name) {
        return Stream.of(values())
                .filter(baseline -> baseline.label.equals(name))
                .findFirst();
    }

    /** The plan's name in files. */
    public String label() {
        return label;
    }

    /** The plan for this day, waiving whatever rules it breaks. */
    public NamedPlan on(Schedule schedule) {
        Plan plan = planFor(schedule);
        return new NamedPlan(label, plan, Violation.rulesOf(violations(schedule, plan)));
    }

    public Plan planFor(Schedule schedule) {
        return switch (this) {
            case NO_ACTION -> Plan.noAction(schedule);
            case CONTROLLER -> Controller.plan(schedule);
        };
    }

    /**
     * The rules that a baseline breaks: at its own times, at the times at which its aircraft would be ready, and at the
     * times at which it would really fly. Each rule is named once for each flight.
     */
    public static List<Violation> violations(Schedule schedule, Plan plan) {
        List<Violation> violations = new ArrayList<>(FeasibilityCheck.violations(schedule, plan));
        Stream.of(
                        KnockOnDelays.ignoringAirports(schedule, plan),
                        KnockOnDelays.carried(schedule, plan, AircraftRules.Repairs.ON_TIME))
                .distinct()
                .filter(flown -> !flown.equals(plan))
                .forEach(flown -> addNew(FeasibilityCheck.violations(schedule, flown), violations));
        return violations;
    }

    private static void addNew(List<Violation> found, List<Violation> known) {
        Function<Violation, List<Object>> subject = violation ->
                List.of(violation.rule(), Objects.requireNonNullElse(violation.flight(), violation.message()));
        Set<List<Object>> subjects = known.stream().map(subject).collect(Collectors.toSet());
        found.stream()
                .filter(violation -> !subjects.contains(subject.apply(violation)))
                .map(violation -> new Violation(
                        violation.rule(),
                        violation.flight(),
                        "with the known delays, " + violation.message(),
                        violation.excuse(),
                        violation.duty()))
                .forEach(known::add);
    }
}
