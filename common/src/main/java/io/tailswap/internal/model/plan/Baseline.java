package io.tailswap.internal.model.plan;

import io.tailswap.internal.model.scenario.Schedule;
import java.util.Optional;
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
        Plan plan = switch (this) {
            case NO_ACTION -> Plan.noAction(schedule);
            case CONTROLLER -> Controller.plan(schedule);
        };
        return new NamedPlan(
                label,
                plan,
                FeasibilityCheck.violations(schedule, plan).stream()
                        .map(Violation::rule)
                        .collect(Collectors.toSet()));
    }
}
