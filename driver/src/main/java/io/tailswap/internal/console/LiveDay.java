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
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The day after some events. It is immutable, apart from what it caches. */
final class LiveDay {
    private final LoadedScenario scheduled;
    private final Updates initial;
    private final long seed;
    private final List<ConsoleEvent> events;

    /** The events that count, by their numbers from 1: all but the undoings and what they take back. */
    private final SortedMap<Integer, ConsoleEvent> standing = new TreeMap<>();

    private final Schedule schedule;
    private final List<String> warnings;
    private @Nullable QuickForecast forecast;
    private @Nullable PlanResult inForce;

    /**
     * @param initial those of the command line
     * @throws InputException if the events make no day
     */
    LiveDay(LoadedScenario scheduled, Updates initial, long seed, List<ConsoleEvent> events) {
        this.scheduled = scheduled;
        this.initial = initial;
        this.seed = seed;
        this.events = List.copyOf(events);
        for (int number = 1; number <= events.size(); number++) {
            if (events.get(number - 1) instanceof ConsoleEvent.Undo undo) {
                standing.remove(undo.event());
            } else {
                standing.put(number, events.get(number - 1));
            }
        }
        LoadedScenario updated = UpdatedDay.of(scheduled, updates());
        // Every message then gives its times on the chart's clock.
        schedule = new Schedule(updated.scenario().toBuilder()
                .timeZone(ChartData.zoneOf(new Schedule(scheduled.scenario())))
                .build());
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
                scheduled,
                initial,
                seed,
                Stream.concat(events.stream(), Stream.of(event)).toList());
    }

    /** The day as it was before an event. */
    LiveDay before(int number) {
        return new LiveDay(scheduled, initial, seed, events.subList(0, number - 1));
    }

    /** The number of the adoption that is in force, if there is one. */
    Optional<Integer> lastAdoption() {
        return standing.keySet().stream()
                .filter(number -> standing.get(number) instanceof ConsoleEvent.Adopt)
                .reduce((earlier, later) -> later);
    }

    /** The plan that an adoption holds, which was made for this day. */
    Plan planOf(ConsoleEvent.Adopt adoption) {
        return PlansReader.read(baseOf(adoption), schedule, scheduled.conventions())
                .plan();
    }

    synchronized QuickForecast forecast() {
        if (forecast == null) {
            forecast = new QuickForecast(schedule, seed);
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
        ZoneId zone = ChartData.zoneOf(schedule);
        boolean isToday = LocalDate.ofInstant(time, zone)
                .equals(LocalDate.ofInstant(schedule.scenario().window().from(), zone));
        return DateTimeFormatter.ofPattern(isToday ? "HH:mm" : "d MMM HH:mm", Locale.US)
                .format(time.atZone(zone));
    }

    private Updates updates() {
        Map<String, Flight.Pin> pins = new HashMap<>();
        eventsOf(ConsoleEvent.Lock.class)
                .forEach(lock -> pins.put(lock.flight(), new Flight.Pin(lock.aircraft(), lock.delay())));
        List<GivenFile> messages = new ArrayList<>(initial.messages());
        standing.forEach((number, event) -> {
            if (event instanceof ConsoleEvent.Messages pasted) {
                messages.add(GivenFile.ofText("messages of event " + number, pasted.text()));
            }
        });
        return new Updates(
                eventsOf(ConsoleEvent.Adopt.class)
                        .reduce((earlier, later) -> later)
                        .map(LiveDay::baseOf)
                        .orElse(initial.base()),
                eventsOf(ConsoleEvent.Clock.class)
                        .map(ConsoleEvent.Clock::time)
                        .reduce((earlier, later) -> later)
                        .orElse(null),
                standing.values().stream()
                        .flatMap(event -> disruptionOf(event).stream())
                        .toList(),
                messages,
                initial.actuals(),
                pins);
    }

    private Optional<Disruption> disruptionOf(ConsoleEvent event) {
        if (event instanceof ConsoleEvent.Ground ground) {
            return Optional.of(Groundings.until(
                    ground.aircraft(),
                    ground.from(),
                    ground.ready(),
                    scheduled.scenario().recovery().minTurn()));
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
