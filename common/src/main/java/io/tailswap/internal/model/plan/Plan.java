package io.tailswap.internal.model.plan;

import io.tailswap.internal.model.rules.Rotation;
import io.tailswap.internal.model.rules.RuleSet;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.rules.SlotLedger;
import io.tailswap.internal.model.scenario.Crew;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Rebooking;
import io.tailswap.internal.model.scenario.Staffing;
import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Each aircraft's legs in the order in which it flies them, the flights that are cancelled, and any changes to passengers and crews. It is an immutable value. */
public final class Plan implements Serializable {
    private static final long serialVersionUID = 1;

    private final TreeMap<String, List<Leg>> rotations = new TreeMap<>();
    private final ArrayList<Flight> cancellations;
    private final ArrayList<Rebooking> rebookings = new ArrayList<>();

    /** By crew, for those whose tasks differ from the schedule. */
    private final TreeMap<String, List<CrewTask>> crewTasks = new TreeMap<>();

    /** The legs again, by the name of their flight. */
    private final HashMap<String, Assignment> assignments = new HashMap<>();

    /**
     * A plan from its parts.
     *
     * @param rotations by tail, with an entry for every aircraft of the fleet
     */
    public Plan(Map<String, List<Leg>> rotations, List<Flight> cancellations) {
        this.cancellations = new ArrayList<>(cancellations);
        rotations.forEach((tail, legs) -> {
            this.rotations.put(tail, List.copyOf(legs));
            legs.forEach(leg -> assignments.put(leg.flight().name(), new Assignment(tail, leg.delay())));
        });
    }

    /** The plan that gives each open flight its assignment. An aircraft flies in order of planned departure. */
    public static Plan of(Schedule schedule, Function<Flight, Assignment> assignments) {
        return of(schedule, assignments, List.of());
    }

    /** The same, with ferries. */
    public static Plan of(Schedule schedule, Function<Flight, Assignment> assignments, List<Leg> ferries) {
        Map<String, List<Leg>> rotations = new HashMap<>();
        schedule.scenario().fleet().forEach(aircraft -> rotations.put(aircraft.name(), new ArrayList<>()));
        List<Flight> cancellations = new ArrayList<>();
        for (Flight flight : schedule.openFlights()) {
            Assignment assignment = assignments.apply(flight);
            if (assignment.aircraft() == null) {
                cancellations.add(flight);
            } else {
                Objects.requireNonNull(rotations.get(assignment.aircraft()), assignment.aircraft())
                        .add(new Leg(flight, assignment.delay()));
            }
        }
        ferries.forEach(ferry ->
                Objects.requireNonNull(rotations.get(ferry.flight().aircraft())).add(ferry));
        rotations
                .values()
                .forEach(legs ->
                        legs.sort(Comparator.comparing(leg -> leg.block().from())));
        return new Plan(rotations, cancellations);
    }

    /** The same, from assignments in the order of {@link Schedule#openFlights()}. */
    public static Plan of(Schedule schedule, List<Assignment> assignments) {
        return of(schedule, flight -> assignments.get(schedule.indexOf(flight)));
    }

    /**
     * Keeps every assignment, with no delay but those of a plan in force. A flight is cancelled if the scenario says so, or if it has no aircraft that may fly it. An aircraft that is thus in the wrong place
     * loses its flights until one leaves from where it stands.
     */
    public static Plan noAction(Schedule schedule) {
        RuleSet rules = schedule.rules();
        Set<Flight> flown = new HashSet<>();
        for (Rotation rotation : schedule.rotations()) {
            String airport = rotation.startAirport();
            for (Flight flight : rotation.open()) {
                if (flight.origin().equals(airport)
                        && !schedule.isGivenCancelled(flight)
                        && (flight.terms().pin() != null || rules.mayFly(flight.aircraft(), flight))
                        && rules.arrival(flight, 0)
                                <= rules.of(flight.aircraft()).availableUntil()) {
                    flown.add(flight);
                    airport = flight.destination();
                }
            }
        }
        return of(schedule, flight -> flown.contains(flight) ? Assignment.asScheduled(flight) : Assignment.CANCELLED);
    }

    /** By tail, in the order of the fleet. */
    public SortedMap<String, List<Leg>> rotations() {
        return Collections.unmodifiableSortedMap(rotations);
    }

    public List<Leg> legsOf(String tail) {
        return rotations.getOrDefault(tail, List.of());
    }

    /** Where an aircraft's last leg takes it, or where it starts if it has none. */
    public String endAirport(Schedule schedule, String tail) {
        List<Leg> legs = legsOf(tail);
        return legs.isEmpty()
                ? schedule.rotation(tail).startAirport()
                : legs.get(legs.size() - 1).flight().destination();
    }

    /** Where the last of an aircraft's legs to leave before this time takes it. */
    String airportAt(Schedule schedule, String tail, Instant time) {
        return legsOf(tail).stream()
                .filter(leg -> leg.block().from().isBefore(time))
                .map(leg -> leg.flight().destination())
                .reduce(schedule.rotation(tail).startAirport(), (earlier, later) -> later);
    }

    /** Every leg, one aircraft after another. */
    public Stream<Leg> legs() {
        return rotations.values().stream().flatMap(List::stream);
    }

    /** The ferries and extra flights that it adds, one aircraft after another. */
    public List<Leg> ferries() {
        return legs().filter(leg -> leg.flight().isFerry()).toList();
    }

    /** The open flights, flown or not, and then its ferries. */
    public List<Flight> flights(Schedule schedule) {
        return Stream.concat(schedule.openFlights().stream(), ferries().stream().map(Leg::flight))
                .toList();
    }

    /** The position of a flight in {@link #flights}. */
    public int positionOf(Schedule schedule, Flight flight) {
        return flight.isFerry()
                ? schedule.openFlights().size()
                        + ferries().stream().map(Leg::flight).toList().indexOf(flight)
                : schedule.indexOf(flight);
    }

    /** The same plan without some of its legs. */
    public Plan without(Schedule schedule, List<Leg> dropped) {
        return of(
                        schedule,
                        flight -> dropped.stream().anyMatch(leg -> leg.flight().equals(flight))
                                ? Assignment.CANCELLED
                                : assignmentOf(flight),
                        ferries().stream()
                                .filter(ferry -> !dropped.contains(ferry))
                                .toList())
                .carrying(this);
    }

    /** In order of scheduled departure. */
    public List<Flight> cancellations() {
        return Collections.unmodifiableList(cancellations);
    }

    /** What the plan does with an open flight. */
    public Assignment assignmentOf(Flight flight) {
        return assignments.getOrDefault(flight.name(), Assignment.CANCELLED);
    }

    /** The same aircraft, flying order and cancellations, with other delays. */
    public Plan withDelays(ToIntFunction<Leg> delays) {
        Map<String, List<Leg>> retimed = new HashMap<>();
        rotations.forEach((tail, legs) -> retimed.put(
                tail,
                legs.stream()
                        .map(leg -> new Leg(leg.flight(), delays.applyAsInt(leg)))
                        .toList()));
        return new Plan(retimed, cancellations).carrying(this);
    }

    /** The passengers that it moves. {@link PassengerDay} says what becomes of the others. */
    public List<Rebooking> rebookings() {
        return Collections.unmodifiableList(rebookings);
    }

    /** The same flights, with these rebookings in place of its own. */
    public Plan withRebookings(List<Rebooking> moves) {
        if (moves.equals(rebookings)) {
            return this;
        }
        return copy(moves, crewTasks);
    }

    /** The same flights, with the rebookings and the crews of another plan. */
    public Plan carrying(Plan other) {
        return other.rebookings.equals(rebookings) && other.crewTasks.equals(crewTasks)
                ? this
                : copy(other.rebookings, other.crewTasks);
    }

    /** The legs that a crew is on, in order. */
    public List<CrewTask> tasksOf(Schedule schedule, Crew crew) {
        List<CrewTask> own = crewTasks.get(crew.name());
        return own == null
                ? scheduledTasks(schedule, crew)
                : own.stream()
                        .filter(task -> assignments.containsKey(task.flight().name()))
                        .toList();
    }

    /** By the name of a flight, the crews on it. A flight with none has no entry. */
    public Map<String, Staffing> staffing(Schedule schedule) {
        Map<String, Staffing> staffing = new HashMap<>();
        for (Crew crew : schedule.scenario().crews().members()) {
            for (CrewTask task : tasksOf(schedule, crew)) {
                Staffing others = staffing.getOrDefault(task.flight().name(), Staffing.NONE);
                staffing.put(
                        task.flight().name(),
                        task.rides()
                                ? new Staffing(
                                        others.crew(),
                                        Stream.concat(others.riders().stream(), Stream.of(crew.name()))
                                                .toList())
                                : new Staffing(crew.name(), others.riders()));
            }
        }
        return staffing;
    }

    /** The same flights, with these crews on them. A crew whose legs differ from the schedule takes them in order of planned departure. */
    public Plan withStaffing(Schedule schedule, Function<Flight, Staffing> staffing) {
        Map<String, List<CrewTask>> tasks = new HashMap<>();
        legs().sorted(Comparator.comparing(Leg::block)).map(Leg::flight).forEachOrdered(flight -> {
            Staffing crews = staffing.apply(flight);
            tasks.computeIfAbsent(crews.crew(), name -> new ArrayList<>()).add(new CrewTask(flight, false));
            crews.riders()
                    .forEach(rider -> tasks.computeIfAbsent(rider, name -> new ArrayList<>())
                            .add(new CrewTask(flight, true)));
        });
        Map<String, List<CrewTask>> changed = new HashMap<>();
        for (Crew crew : schedule.scenario().crews().members()) {
            List<CrewTask> own = tasks.getOrDefault(crew.name(), List.of());
            if (!own.equals(scheduledTasks(schedule, crew))) {
                changed.put(crew.name(), List.copyOf(own));
            }
        }
        return copy(rebookings, changed);
    }

    private List<CrewTask> scheduledTasks(Schedule schedule, Crew crew) {
        return schedule.flightsOf(crew).stream()
                .filter(flight -> assignments.containsKey(flight.name()))
                .map(flight -> new CrewTask(flight, !flight.staffing().crew().equals(crew.name())))
                .toList();
    }

    private Plan copy(List<Rebooking> moves, Map<String, List<CrewTask>> tasks) {
        Plan plan = new Plan(rotations, cancellations);
        plan.rebookings.addAll(moves);
        plan.crewTasks.putAll(tasks);
        return plan;
    }

    /** Whether another plan differs from this one at most in its rebookings. */
    public boolean fliesLike(Plan other) {
        return rotations.equals(other.rotations)
                && cancellations.equals(other.cancellations)
                && crewTasks.equals(other.crewTasks);
    }

    /** Whether a flight that it adds carries passengers. */
    public boolean isExtraFlight(Flight flight) {
        return flight.isFerry() && rebookedOn(flight) > 0;
    }

    /** The passengers whom its rebookings put on a flight. */
    public int rebookedOn(Flight flight) {
        return rebookings.stream()
                .filter(move -> move.flights().contains(flight.name()))
                .mapToInt(Rebooking::passengers)
                .sum();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Plan that && fliesLike(that) && rebookings.equals(that.rebookings);
    }

    @Override
    public int hashCode() {
        return assignments.hashCode();
    }

    @Override
    public String toString() {
        return new TreeMap<>(assignments).toString();
    }

    /** Books the slots of every leg in a ledger of {@link RuleSet#flownSlots()}, and returns that ledger. */
    public SlotLedger bookedIn(SlotLedger ledger, RuleSet rules) {
        legs().forEach(leg ->
                ledger.book(rules.flownSlots().of(leg.flight()), rules.departure(leg.flight(), leg.delay())));
        return ledger;
    }
}
