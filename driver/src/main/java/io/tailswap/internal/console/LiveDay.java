package io.tailswap.internal.console;

import io.tailswap.internal.data.scenarios.GivenFile;
import io.tailswap.internal.data.scenarios.LoadedScenario;
import io.tailswap.internal.data.scenarios.PlansReader;
import io.tailswap.internal.data.scenarios.UpdatedDay;
import io.tailswap.internal.data.scenarios.Updates;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Groundings;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.recovery.report.ChartData;
import io.tailswap.internal.recovery.run.PlanResult;
import io.tailswap.internal.recovery.run.QuickForecast;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The day after some events. It is immutable, apart from what it caches. */
final class LiveDay {
    private final Start start;
    private final List<ConsoleEvent> events;

    /** The events that count, by their numbers from 1: all but the undoings and what they take back. */
    private final SortedMap<Integer, ConsoleEvent> standing = new TreeMap<>();

    private final Schedule schedule;
    private final List<String> warnings;
    private @Nullable QuickForecast forecast;
    private @Nullable PlanResult inForce;

    /**
     * What the console was started with.
     *
     * @param initial those of the command line
     * @param zone of the chart, in which every message then gives its times
     */
    record Start(LoadedScenario scheduled, Updates initial, long seed, ZoneId zone) {}

    /** @throws InputException if the events make no day */
    LiveDay(Start start, List<ConsoleEvent> events) {
        this.start = start;
        this.events = List.copyOf(events);
        for (int number = 1; number <= events.size(); number++) {
            if (events.get(number - 1) instanceof ConsoleEvent.Undo undo) {
                standing.remove(undo.event());
            } else {
                standing.put(number, events.get(number - 1));
            }
        }
        LoadedScenario updated = UpdatedDay.of(start.scheduled(), updates());
        schedule = new Schedule(
                updated.scenario().toBuilder().timeZone(start.zone()).build());
        warnings = updated.warnings().stream().map(Problem::toString).toList();
    }

    /** It grows by one with each event. */
    int version() {
        return events.size();
    }

    Schedule schedule() {
        return schedule;
    }

    SortedMap<Integer, ConsoleEvent> standing() {
        return Collections.unmodifiableSortedMap(standing);
    }

    /** About the messages and the plan in force. */
    List<String> warnings() {
        return warnings;
    }

    LiveDay after(ConsoleEvent event) {
        return new LiveDay(
                start, Stream.concat(events.stream(), Stream.of(event)).toList());
    }

    /** The day as it was before an event. */
    LiveDay before(int number) {
        return new LiveDay(start, events.subList(0, number - 1));
    }

    /** The number of the adoption that is in force, if there is one. */
    Optional<Integer> lastAdoption() {
        return standing.keySet().stream()
                .filter(number -> standing.get(number) instanceof ConsoleEvent.Adopt)
                .reduce((earlier, later) -> later);
    }

    /** The event of a number, which must be an adoption that stands. */
    ConsoleEvent.Adopt adoption(int number) {
        return (ConsoleEvent.Adopt) Objects.requireNonNull(standing.get(number));
    }

    /** The plan that an adoption holds, which was made for this day. */
    Plan planOf(ConsoleEvent.Adopt adoption) {
        return PlansReader.read(baseOf(adoption), schedule, start.scheduled().conventions())
                .plan();
    }

    synchronized QuickForecast forecast() {
        if (forecast == null) {
            forecast = new QuickForecast(schedule, start.seed());
        }
        return forecast;
    }

    /** What becomes of the day if nothing more is done. */
    synchronized PlanResult inForce() {
        if (inForce == null) {
            inForce = forecast().of(NamedPlan.NO_ACTION, Plan.noAction(schedule));
        }
        return inForce;
    }

    /** A time on the chart's clock, with its date if that is not today's. */
    String clock(Instant time) {
        return ChartData.clock(schedule, time);
    }

    private Updates updates() {
        Map<String, Flight.Pin> pins = new HashMap<>();
        eventsOf(ConsoleEvent.Lock.class)
                .forEach(lock -> pins.put(lock.flight(), new Flight.Pin(lock.aircraft(), lock.delay())));
        List<GivenFile> messages = new ArrayList<>(start.initial().messages());
        Map<String, Integer> messagesBeforeDelay = new HashMap<>();
        standing.forEach((number, event) -> {
            if (event instanceof ConsoleEvent.Messages pasted) {
                messages.add(GivenFile.ofText("messages of event " + number, pasted.text()));
            } else if (event instanceof ConsoleEvent.Postpone delay) {
                messagesBeforeDelay.put(delay.flight(), messages.size());
            }
        });
        return new Updates(
                lastAdoption()
                        .map(this::adoption)
                        .map(LiveDay::baseOf)
                        .orElse(start.initial().base()),
                eventsOf(ConsoleEvent.Clock.class)
                        .map(ConsoleEvent.Clock::time)
                        .reduce((earlier, later) -> later)
                        .orElse(null),
                standing.values().stream()
                        .flatMap(event -> disruptionOf(event).stream())
                        .toList(),
                messages,
                start.initial().actuals(),
                pins,
                messagesBeforeDelay);
    }

    private Optional<Disruption> disruptionOf(ConsoleEvent event) {
        if (event instanceof ConsoleEvent.Ground ground) {
            return Optional.of(Groundings.until(
                    ground.aircraft(),
                    ground.from(),
                    ground.ready(),
                    start.scheduled().scenario().recovery().minTurn()));
        }
        if (event instanceof ConsoleEvent.Close close) {
            return Optional.of(new Disruption.Closure(close.airport(), new Period(close.from(), close.to())));
        }
        if (event instanceof ConsoleEvent.Postpone delay) {
            return Optional.of(new Disruption.Delay(delay.flight(), delay.minutes()));
        }
        if (event instanceof ConsoleEvent.Cancel cancel) {
            return Optional.of(new Disruption.Cancellation(cancel.flight()));
        }
        return event instanceof ConsoleEvent.Sick sick
                ? Optional.of(new Disruption.Sickness(sick.crew(), sick.from()))
                : Optional.empty();
    }

    private <E extends ConsoleEvent> Stream<E> eventsOf(Class<E> type) {
        return standing.values().stream().filter(type::isInstance).map(type::cast);
    }

    private static Updates.Base baseOf(ConsoleEvent.Adopt adoption) {
        return new Updates.Base(
                GivenFile.ofText("the adopted plan", adoption.plans()),
                null,
                adoption.rebookings().isEmpty() ? null : GivenFile.ofText("its rebookings", adoption.rebookings()),
                List.of(),
                false);
    }
}
