package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.Notation;
import io.tailswap.internal.files.field.Times;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.files.table.YamlKeys;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Disruption.Cancellation;
import io.tailswap.internal.model.scenario.Disruption.Closure;
import io.tailswap.internal.model.scenario.Disruption.Delay;
import io.tailswap.internal.model.scenario.Disruption.Grounding;
import io.tailswap.internal.model.scenario.Disruption.Weather;
import io.tailswap.internal.model.scenario.Groundings;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.RepairTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the items under {@code disruptions}, against the day that they disrupt. */
record DisruptionReader(
        Period window,
        int minTurn,
        KnownNames aircraft,
        KnownNames airports,
        KnownNames flights,
        KnownNames crews,
        Problems problems) {
    private static final Duration AFTERMATH = Duration.ofHours(3);

    Optional<Disruption> read(YamlKeys item, Notation notation) {
        return item.read(List.of(DisruptionKeys.KIND), item.start(), notation)
                .find(DisruptionKeys.KIND)
                .map(DisruptionKeys::kindNamed)
                .flatMap(kind -> read(kind, item, notation));
    }

    private Optional<? extends Disruption> read(DisruptionKeys.Kind<?> kind, YamlKeys item, Notation notation) {
        item.allowOnly(Stream.concat(
                        Stream.of(DisruptionKeys.KIND.name()),
                        kind.keys().stream().map(Field::name))
                .toList());
        return kind.reader().apply(this, item.read(kind.keys(), item.start(), notation));
    }

    Optional<Grounding> grounding(Entry keys) {
        boolean wellFormed = keys.isComplete();
        aircraft.check(keys, DisruptionKeys.GROUNDED);
        if (!wellFormed || !givesDuration(keys)) {
            return Optional.empty();
        }
        Grounding grounding = completed(keys);
        Place place = keys.placeOf(DisruptionKeys.READY);
        String subject = "%s is grounded from %s and ready at %s"
                .formatted(grounding.aircraft(), Times.format(grounding.from()), Times.format(grounding.ready()));
        if (!grounding.ready().isAfter(grounding.from())) {
            problems.error(
                    place,
                    subject + ".",
                    "Give a later ready or an earlier from, which is the window's start by default.");
            return Optional.empty();
        }
        if (!Groundings.isPlausible(grounding, minTurn)) {
            problems.warn(
                    place,
                    "%s, but its repair takes %s minutes on average."
                            .formatted(
                                    subject,
                                    Math.round(grounding.repair().shape()
                                            * grounding.repair().scale())),
                    "Plans assume the one and are simulated with the other. Leave one out to have it derived.");
        }
        warnIfOutsideWindow(keys, new Period(grounding.from(), grounding.ready()));
        return Optional.of(grounding);
    }

    Optional<Closure> closure(Entry keys) {
        airports.check(keys, DisruptionKeys.CLOSED);
        return period(keys, DisruptionKeys.CLOSED_FROM, DisruptionKeys.CLOSED_TO)
                .map(period -> new Closure(keys.get(DisruptionKeys.CLOSED), period));
    }

    Optional<Weather> weather(Entry keys) {
        if (keys.isComplete() && !keys.has(DisruptionKeys.CAPACITY) && !keys.has(DisruptionKeys.EXTRA_SPACING)) {
            problems.error(keys.place(), "The weather has no effect.", "Give capacity, such as 0.4, or extra_spacing.");
        }
        airports.check(keys, DisruptionKeys.SLOWED);
        return period(keys, DisruptionKeys.SLOWED_FROM, DisruptionKeys.SLOWED_TO)
                .map(period -> new Weather(
                        keys.get(DisruptionKeys.SLOWED),
                        period,
                        keys.get(DisruptionKeys.CAPACITY),
                        keys.get(DisruptionKeys.EXTRA_SPACING)));
    }

    Optional<Delay> delay(Entry keys) {
        flights.check(keys, DisruptionKeys.DELAYED);
        return keys.isComplete()
                ? Optional.of(new Delay(keys.get(DisruptionKeys.DELAYED), keys.get(DisruptionKeys.DELAY_MINUTES)))
                : Optional.empty();
    }

    Optional<Cancellation> cancellation(Entry keys) {
        flights.check(keys, DisruptionKeys.CANCELLED);
        return keys.find(DisruptionKeys.CANCELLED).map(Cancellation::new);
    }

    Optional<Disruption.Sickness> sickness(Entry keys) {
        crews.check(keys, DisruptionKeys.SICK);
        if (!keys.isComplete()) {
            return Optional.empty();
        }
        Instant from = keys.find(DisruptionKeys.SICK_FROM).orElse(window.from());
        if (Math.abs(window.timeOf(from)) > SettingKeys.LONGEST_MINUTES) {
            problems.error(
                    keys.placeOf(DisruptionKeys.SICK_FROM),
                    "from %s is far from the window.".formatted(Times.format(from)),
                    "Check its date.");
            return Optional.empty();
        }
        warnIfOutsideWindow(keys, new Period(from, Collections.max(List.of(from, window.to()))));
        return Optional.of(new Disruption.Sickness(keys.get(DisruptionKeys.SICK), from));
    }

    private boolean givesDuration(Entry keys) {
        boolean hasShape = keys.has(DisruptionKeys.REPAIR_SHAPE);
        if (hasShape != keys.has(DisruptionKeys.REPAIR_SCALE)) {
            problems.error(
                    keys.place(), "repair has only one of shape and scale.", "Give both, as in {shape: 50, scale: 3}.");
            return false;
        }
        if (!hasShape && !keys.has(DisruptionKeys.READY)) {
            problems.error(keys.place(), "The grounding has no end.", "Give ready, repair or both.");
            return false;
        }
        return true;
    }

    private Grounding completed(Entry keys) {
        String tail = keys.get(DisruptionKeys.GROUNDED);
        Instant from = keys.find(DisruptionKeys.GROUNDED_FROM).orElse(window.from());
        if (!keys.has(DisruptionKeys.REPAIR_SHAPE)) {
            return Groundings.until(tail, from, keys.get(DisruptionKeys.READY), minTurn);
        }
        RepairTime repair =
                new RepairTime(keys.get(DisruptionKeys.REPAIR_SHAPE), keys.get(DisruptionKeys.REPAIR_SCALE));
        return keys.find(DisruptionKeys.READY)
                .map(ready -> new Grounding(tail, from, ready, repair))
                .map(both -> isReadyNewer(keys) && !Groundings.isPlausible(both, minTurn)
                        ? Groundings.until(tail, from, both.ready(), minTurn)
                        : both)
                .orElseGet(() -> Groundings.during(tail, from, repair, minTurn));
    }

    /** Whether the ready time comes from the command line, which has no line numbers, and the repair from the file. */
    private static boolean isReadyNewer(Entry keys) {
        return keys.placeOf(DisruptionKeys.READY).line() == 0
                && keys.placeOf(DisruptionKeys.REPAIR_SCALE).line() > 0;
    }

    private Optional<Period> period(Entry keys, Field<?, Instant> from, Field<?, Instant> to) {
        Optional<Period> period = keys.period(from, to, Period::new, problems).filter(any -> keys.isComplete());
        period.ifPresent(span -> warnIfOutsideWindow(keys, span));
        return period;
    }

    private void warnIfOutsideWindow(Entry keys, Period period) {
        // One that ended shortly before the window can still have held flights back.
        if (!period.overlaps(new Period(window.from().minus(AFTERMATH), window.to()))) {
            problems.warn(
                    keys.place(),
                    "The disruption from %s to %s is outside the window."
                            .formatted(Times.format(period.from()), Times.format(period.to())),
                    "Check its date and time zone.");
        }
    }
}
