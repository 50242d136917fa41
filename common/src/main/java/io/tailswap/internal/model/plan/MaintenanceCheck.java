package io.tailswap.internal.model.plan;

import io.tailswap.internal.model.rules.Rotation;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.PlannedCheck;
import java.util.Optional;
import java.util.function.Consumer;

/** The part of the {@link FeasibilityCheck} that holds a plan to its planned checks. */
final class MaintenanceCheck {
    private final Schedule schedule;
    private final Plan plan;
    private final Consumer<Violation> violations;

    MaintenanceCheck(Schedule schedule, Plan plan, Consumer<Violation> violations) {
        this.schedule = schedule;
        this.plan = plan;
        this.violations = violations;
    }

    void checkAll() {
        schedule.rotations()
                .forEach(rotation -> rotation.checks()
                        .forEach(due -> checkMaintenance(rotation.aircraft().name(), due)));
        schedule.scenario().checks().forEach(this::checkFlyingBefore);
    }

    private void checkMaintenance(String tail, Rotation.Check check) {
        String subject = "the check of %s at %s %s"
                .formatted(tail, check.airport(), schedule.scenario().span(check.period()));
        Optional<Leg> clash = plan.legsOf(tail).stream()
                .filter(leg -> leg.block().overlaps(check.period()))
                .findFirst();
        String airport = plan.airportAt(schedule, tail, check.period().from());
        if (clash.isPresent()) {
            String flight = clash.get().flight().name();
            violations.accept(new Violation(Rule.PLANNED_CHECK, flight, flight + " is flown during " + subject));
        } else if (!airport.equals(check.airport())) {
            violations.accept(
                    new Violation(Rule.PLANNED_CHECK, null, "%s is at %s during %s".formatted(tail, airport, subject)));
        }
    }

    private void checkFlyingBefore(PlannedCheck check) {
        Integer most = check.maxFlying();
        if (most == null) {
            return;
        }
        int past = schedule.rotation(check.aircraft()).history().stream()
                .mapToInt(Flight::blockMinutes)
                .sum();
        int planned = plan.legsOf(check.aircraft()).stream()
                .filter(leg -> leg.block().from().isBefore(check.period().from()))
                .mapToInt(leg -> leg.flight().blockMinutes())
                .sum();
        if (planned > 0 && past + planned > most) {
            violations.accept(new Violation(
                    Rule.PLANNED_CHECK,
                    null,
                    "%s flies %s minutes before its check at %s, and max_flying is %s"
                            .formatted(check.aircraft(), past + planned, check.airport(), most)));
        }
    }
}
