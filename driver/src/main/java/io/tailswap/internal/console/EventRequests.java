package io.tailswap.internal.console;

import io.tailswap.internal.data.scenarios.PlansWriter;
import io.tailswap.internal.data.scenarios.RebookingsTable;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.model.plan.Assignment;
import io.tailswap.internal.model.plan.FeasibilityCheck;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.plan.Rule;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Crew;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.recovery.report.Change;
import io.tailswap.internal.recovery.run.PlanResult;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns a request into an event, if it makes sense on the day as it stands. */
record EventRequests(LiveDay day, RequestBody body) {
    private static final int LONGEST_DELAY = 14 * 24 * 60;

    /** @param plans gives the plan of an id */
    ConsoleEvent event(Function<String, PlanResult> plans) {
        Schedule schedule = day.schedule();
        String type = body.text("type");
        ConsoleEvent event = switch (type) {
            case "clock" -> new ConsoleEvent.Clock(laterTime());
            case "ground" -> new ConsoleEvent.Ground(aircraft(), start(), body.end("ready", schedule, start()));
            case "close" ->
                new ConsoleEvent.Close(
                        body.name(
                                "airport",
                                schedule.scenario().airports().stream().map(Airport::code)),
                        start(),
                        body.end("to", schedule, start()));
            case "delay" -> new ConsoleEvent.Postpone(unflownFlight().name(), body.whole("minutes", 0, LONGEST_DELAY));
            case "cancel" -> new ConsoleEvent.Cancel(unflownFlight().name());
            case "sick" ->
                new ConsoleEvent.Sick(
                        body.name(
                                "crew",
                                schedule.scenario().crews().members().stream().map(Crew::name)),
                        start());
            case "messages" -> new ConsoleEvent.Messages(body.text("text"));
            case "lock" -> lock();
            case "adopt" -> adoption(plans.apply(body.text("plan")));
            case "undo" -> undoing();
            default ->
                throw RefusedException.badRequest(
                        "The type " + Problems.quote(type)
                                + " is not known. Give clock, ground, close, delay, cancel, sick, messages, lock, adopt or undo.");
        };
        body.requireNothingElse();
        return event;
    }

    /** A flight that plans may change. */
    Flight openFlight() {
        Flight flight = anyFlight();
        if (day.schedule().findOpen(flight.name()).isEmpty() || day.schedule().isGivenCancelled(flight)) {
            throw RefusedException.badRequest(flight.name()
                    + " has left, is cancelled, or lands after the window. Choose a flight that plans may change.");
        }
        return flight;
    }

    String aircraft() {
        return body.name("aircraft", day.schedule().scenario().fleet().stream().map(Aircraft::name));
    }

    int delay() {
        return body.whole("delay", 0, LONGEST_DELAY);
    }

    private Flight anyFlight() {
        List<Flight> flights = day.schedule().scenario().flights();
        String name = body.name("flight", flights.stream().map(Flight::name));
        return flights.stream()
                .filter(flight -> flight.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** One that is only presumed to have left will do. */
    private Flight unflownFlight() {
        Flight flight = anyFlight();
        if (flight.actualDeparture() != null && day.schedule().hasLeft(flight)) {
            throw RefusedException.badRequest(
                    flight.name() + " has left. If it came back, paste its RR or FR message.");
        }
        return flight;
    }

    private Instant start() {
        return body.has("from") ? body.time("from", day.schedule()) : now();
    }

    private Instant now() {
        return day.schedule().scenario().window().from();
    }

    private Instant laterTime() {
        Instant time = body.time("time", day.schedule());
        if (time.isBefore(now())) {
            throw RefusedException.badRequest(
                    "It is %s already. Give a later time, or undo what moved the clock.".formatted(day.clock(now())));
        }
        return time;
    }

    /** A lock that no plan could keep is refused. */
    private ConsoleEvent lock() {
        Flight flight = openFlight();
        Schedule schedule = day.schedule();
        ConsoleEvent.Lock lock = new ConsoleEvent.Lock(flight.name(), aircraft(), delay());
        if (!flight.hasAircraft()) {
            throw RefusedException.badRequest(
                    flight.name() + " has no aircraft in the plan in force. Adopt a plan that gives it one first.");
        }
        Plan alone = Plan.of(
                schedule,
                other -> other.equals(flight) ? new Assignment(lock.aircraft(), lock.delay()) : Assignment.CANCELLED);
        Set<Rule> ofOneFlight = EnumSet.of(
                Rule.AIRCRAFT_TYPE,
                Rule.BANNED_AIRPORT,
                Rule.READINESS,
                Rule.CLOSURE,
                Rule.SLOT,
                Rule.MAX_DELAY,
                Rule.WINDOW,
                Rule.AVAILABILITY);
        FeasibilityCheck.violations(schedule, alone).stream()
                .filter(breach -> flight.name().equals(breach.flight()) && ofOneFlight.contains(breach.rule()))
                .findFirst()
                .ifPresent(breach -> {
                    throw RefusedException.badRequest(
                            "No plan could keep that lock: " + breach.message() + ". Choose another aircraft or time.");
                });
        Schedule locked = day.after(lock).schedule();
        int least = locked.openFlights().stream()
                .filter(pinned -> pinned.name().equals(flight.name()))
                .mapToInt(locked::givenDelay)
                .findFirst()
                .orElse(Integer.MAX_VALUE);
        if (least > lock.delay()) {
            throw RefusedException.badRequest(flight.name() + " cannot leave that early. Choose a later time.");
        }
        return lock;
    }

    private ConsoleEvent adoption(PlanResult plan) {
        Schedule schedule = day.schedule();
        plan.violations().stream()
                .filter(breach -> !breach.rule().isBreakable()
                        && schedule.findOpen(String.valueOf(breach.flight())).isPresent())
                .findFirst()
                .ifPresent(breach -> {
                    throw RefusedException.badRequest(
                            "Plan %s cannot be flown: %s. Adopt another.".formatted(plan.name(), breach.message()));
                });
        List<NamedPlan> named = List.of(plan.named());
        return new ConsoleEvent.Adopt(
                plan.name(),
                Change.of(schedule, plan).size(),
                PlansWriter.table(schedule, named).text(),
                schedule.scenario().hasItineraries()
                        ? RebookingsTable.of(schedule, named).text()
                        : "");
    }

    private ConsoleEvent undoing() {
        if (day.standing().isEmpty()) {
            throw RefusedException.badRequest("There is nothing to undo.");
        }
        int number = body.has("event")
                ? body.whole("event", 1, day.version())
                : day.standing().lastKey();
        if (!day.standing().containsKey(number)) {
            throw RefusedException.badRequest(
                    "Event " + number + " is an undoing, or has been undone. Choose one from the list.");
        }
        ConsoleEvent undoing = new ConsoleEvent.Undo(number);
        if (day.standing().get(number) instanceof ConsoleEvent.Adopt) {
            requireSameHistory(number, day.after(undoing).schedule());
        }
        return undoing;
    }

    private void requireSameHistory(int adoption, Schedule without) {
        if (day.lastAdoption().orElseThrow() != adoption) {
            throw RefusedException.conflict("A later plan builds on that one. Undo the later one first.");
        }
        Map<String, String> tails = without.scenario().flights().stream()
                .filter(without::hasLeft)
                .collect(Collectors.toMap(Flight::name, Flight::aircraft));
        Map<String, String> flown = day.schedule().scenario().flights().stream()
                .filter(day.schedule()::hasLeft)
                .collect(Collectors.toMap(Flight::name, Flight::aircraft));
        Stream.concat(flown.keySet().stream(), tails.keySet().stream())
                .sorted()
                .filter(flight -> !Objects.equals(tails.get(flight), flown.get(flight)))
                .findFirst()
                .ifPresent(flight -> {
                    throw RefusedException.conflict(
                            "What became of %s under that plan is history now, so the plan cannot be undone. Replan instead."
                                    .formatted(flight));
                });
    }
}
