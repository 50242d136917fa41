package io.tailswap.internal.planner.annealing;

import io.tailswap.internal.model.passengers.LegTimetable;
import io.tailswap.internal.model.passengers.Seating;
import io.tailswap.internal.model.plan.Assignment;
import io.tailswap.internal.model.plan.Leg;
import io.tailswap.internal.model.plan.PassengerDay;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.FerryRoutes;
import io.tailswap.internal.model.rules.PassengerRules;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The plan that a search has reached: each aircraft's legs, their times, their passengers and their crews. For one thread at a time. */
final class FleetState {

    static final int NO_TAIL = -1;

    /** There is room for this many added flights, and for one more for every two open ones. */
    private static final int SPARE_LEGS = 50;

    final FlightOptions options;
    final LegTimetable timetable;
    final Seating seating;
    final CrewRoster crews;

    /** By aircraft, its legs in order. An entry is replaced, and never changed. */
    final int[][] routes;

    /** By leg. */
    final int[] tails;

    /** By crew, its tasks in the plan from which the state was made. */
    final List<List<CrewLine.Task>> plannedTasks;

    private final @Nullable FlightOption[] optionsByLeg;
    private final Deque<Integer> spareLegs = new ArrayDeque<>();

    /** The state of a plan whose aircraft may fly their legs, although its times may break rules. */
    FleetState(FlightOptions options, Plan plan) {
        this.options = options;
        Schedule schedule = options.schedule();
        int spare = schedule.rules().remedies().addsFlights()
                ? SPARE_LEGS + options.open().size() / 2
                : 0;
        PassengerDay day = new PassengerDay(schedule, plan, spare);
        timetable = day.timetable();
        seating = day.seating();
        tails = new int[timetable.legs()];
        Arrays.fill(tails, NO_TAIL);
        optionsByLeg = Arrays.copyOf(options.open().toArray(FlightOption[]::new), tails.length);
        IntStream.range(tails.length - spare, tails.length).forEach(spareLegs::add);
        routes = new int[options.fleetSize()][];
        for (int tail = 0; tail < routes.length; tail++) {
            routes[tail] = plan.legsOf(options.nameOf(tail)).stream()
                    .mapToInt(leg -> day.findLeg(leg.flight().name()).orElseThrow())
                    .toArray();
            for (int leg : routes[tail]) {
                tails[leg] = tail;
                if (leg >= options.open().size()) {
                    optionsByLeg[leg] = options.added(timetable.origin(leg), timetable.destination(leg))
                            .orElseThrow();
                }
            }
        }
        crews = new CrewRoster(this);
        plannedTasks = schedule.scenario().crews().members().stream()
                .map(crew -> plan.tasksOf(schedule, crew).stream()
                        .map(task -> new CrewLine.Task(
                                day.findLeg(task.flight().name()).orElseThrow(), task.rides()))
                        .toList())
                .toList();
    }

    FlightOption option(int leg) {
        return Objects.requireNonNull(optionsByLeg[leg]);
    }

    /** A leg for an added flight, which does not operate yet; empty if there is no room for more. */
    OptionalInt newLeg(FlightOption option) {
        Integer leg = spareLegs.poll();
        if (leg == null) {
            return OptionalInt.empty();
        }
        optionsByLeg[leg] = option;
        timetable.define(leg, option.origin(), option.destination(), option.haul());
        return OptionalInt.of(leg);
    }

    /** Takes back the leg of an added flight that does not operate. */
    void freeLeg(int leg) {
        spareLegs.push(leg);
    }

    /** The position of a leg in its aircraft's route. */
    int positionOf(int leg) {
        int[] route = routes[tails[leg]];
        int position = 0;
        while (route[position] != leg) {
            position++;
        }
        return position;
    }

    /** How many of an aircraft's legs leave before a time. */
    int positionAt(int tail, int time) {
        int[] route = routes[tail];
        int position = 0;
        while (position < route.length && timetable.departure(route[position]) < time) {
            position++;
        }
        return position;
    }

    /** Where an aircraft is after so many of its legs. */
    int airportAt(int tail, int position) {
        return position == 0 ? options.startAirport(tail) : timetable.destination(routes[tail][position - 1]);
    }

    /** When it gets there. */
    int landingAt(int tail, int position) {
        return position == 0
                ? Math.max(0, options.rulesOf(tail).landed())
                : timetable.arrival(routes[tail][position - 1]);
    }

    /** When it leaves there, or else the window's end. */
    int leavingAt(int tail, int position) {
        return position == routes[tail].length
                ? options.schedule().scenario().window().minutes()
                : timetable.departure(routes[tail][position]);
    }

    Plan toPlan() {
        Schedule schedule = options.schedule();
        Map<Integer, Flight> added = new LinkedHashMap<>();
        for (int tail = 0; tail < routes.length; tail++) {
            Map<Integer, Integer> counts = new HashMap<>();
            for (int leg : routes[tail]) {
                if (option(leg).isAdded()) {
                    added.put(leg, addedFlight(leg, counts.merge(option(leg).number(), 1, Integer::sum)));
                }
            }
        }
        List<PassengerRules.BoardableLeg> given = timetable.rules().legs();
        Map<Flight, Integer> numbers = new HashMap<>();
        added.forEach((leg, flight) -> numbers.put(flight, leg));
        return Plan.of(
                        schedule,
                        flight -> assignmentOf(schedule.indexOf(flight)),
                        added.values().stream()
                                .map(flight -> new Leg(flight, 0))
                                .toList())
                .withStaffing(
                        schedule,
                        flight -> crews.staffingOf(
                                flight.isFerry()
                                        ? Objects.requireNonNull(numbers.get(flight))
                                        : schedule.indexOf(flight)))
                .withRebookings(PassengerDay.rebookingsOf(
                        seating,
                        leg -> leg < given.size()
                                ? given.get(leg).name()
                                : Objects.requireNonNull(added.get(leg)).name()));
    }

    private Assignment assignmentOf(int leg) {
        return tails[leg] == NO_TAIL
                ? Assignment.CANCELLED
                : new Assignment(
                        options.nameOf(tails[leg]),
                        timetable.departure(leg) - option(leg).scheduled());
    }

    private Flight addedFlight(int leg, int number) {
        FerryRoutes all = options.schedule().rules().ferryRoutes();
        FerryRoutes.FerryRoute route = options.routeBetween(timetable.origin(leg), timetable.destination(leg))
                .orElseThrow();
        String tail = options.nameOf(tails[leg]);
        return seating.partiesOn(leg).isEmpty()
                ? all.flight(route, tail, timetable.departure(leg), number)
                : all.extraFlight(route, tail, timetable.departure(leg), number);
    }
}
