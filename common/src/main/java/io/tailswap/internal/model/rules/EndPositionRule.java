package io.tailswap.internal.model.rules;

import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Costs;
import io.tailswap.internal.model.scenario.EndPosition;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Scenario;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Where aircraft must stand when the window ends. Each airport needs as many of each type as the schedule leaves there,
 * and an aircraft with an {@code end_airport} must be there. Aircraft and airports are numbered in the scenario's order.
 *
 * <p>A scenario that lists its own end positions puts a price on each one that is missed, in place of the schedule's rule.
 */
public final class EndPositionRule implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int ANYWHERE = -1;

    private final int airports;

    // By aircraft.
    private final int[] types;
    private final int[] scheduledAirports;
    private final int[] requiredAirports;

    /** By type and airport. */
    private final int[] demand;

    /** Empty unless the scenario lists its own end positions. */
    private final ArrayList<PositionTally.Level> priced = new ArrayList<>();

    EndPositionRule(Schedule schedule, FleetFit fit) {
        List<Rotation> fleet = schedule.rotations();

        List<String> typeNames = fleet.stream()
                .map(rotation -> rotation.aircraft().type())
                .distinct()
                .toList();
        airports = schedule.scenario().airports().size();
        types = fleet.stream()
                .mapToInt(rotation -> typeNames.indexOf(rotation.aircraft().type()))
                .toArray();
        scheduledAirports = fleet.stream()
                .mapToInt(rotation -> schedule.airportNumber(rotation.scheduledEndAirport()))
                .toArray();
        requiredAirports = fleet.stream()
                .map(Rotation::aircraft)
                .mapToInt(aircraft ->
                        aircraft.endAirport() == null ? ANYWHERE : schedule.airportNumber(aircraft.endAirport()))
                .toArray();
        addFlightsWithoutAircraft(schedule, fit);
        demand = new int[typeNames.size() * airports];
        for (int aircraft = 0; aircraft < types.length; aircraft++) {
            demand[typeAtAirport(aircraft, scheduledAirports[aircraft])]++;
        }
        Scenario scenario = schedule.scenario();
        if (!scenario.endPositions().isEmpty()) {
            Costs costs = scenario.costs();
            addLevel(schedule, (type, layout) -> type, costs.missedEndPosition());
            addLevel(
                    schedule,
                    (type, layout) -> Arrays.asList(type, layout.model()),
                    costs.remedies().otherModel());
            addLevel(schedule, List::of, costs.remedies().otherSeats());
        }
    }

    private void addLevel(Schedule schedule, BiFunction<String, Aircraft.Layout, Object> kindOf, double price) {
        Scenario scenario = schedule.scenario();
        Map<Object, Integer> numbers = new HashMap<>();
        ToIntFunction<Object> number = kind -> numbers.computeIfAbsent(kind, any -> numbers.size());
        int[] kinds = scenario.fleet().stream()
                .map(aircraft -> kindOf.apply(aircraft.type(), aircraft.layout()))
                .mapToInt(number)
                .toArray();
        int[] wantedKinds = scenario.endPositions().stream()
                .map(position -> kindOf.apply(position.type(), position.layout()))
                .mapToInt(number)
                .toArray();
        int[] wanted = new int[numbers.size() * airports];
        for (int i = 0; i < wantedKinds.length; i++) {
            EndPosition position = scenario.endPositions().get(i);
            wanted[wantedKinds[i] * airports + schedule.airportNumber(position.airport())] += position.count();
        }
        priced.add(new PositionTally.Level(kinds, wanted, price));
    }

    /** Whether a missed end position has a price, and breaks no rule. An {@code end_airport} is always a rule. */
    public boolean isPriced() {
        return !priced.isEmpty();
    }

    /** An empty tally. Where positions are a rule, its cost is 0 and its shortage counts the breaches. */
    public PositionTally newTally() {
        return new PositionTally(airports, isPriced() ? priced : List.of(new PositionTally.Level(types, demand, 0)));
    }

    /** The schedule means some aircraft to fly such flights. So each aircraft that they take from an airport for good is due where they leave one. */
    private void addFlightsWithoutAircraft(Schedule schedule, FleetFit fit) {
        Map<String, int[]> gainsByType = new HashMap<>();
        for (Flight flight : schedule.openFlights()) {
            if (!flight.hasAircraft() && !schedule.isGivenCancelled(flight)) {
                int[] gains = gainsByType.computeIfAbsent(fit.typeOf(flight), type -> new int[airports]);
                gains[schedule.airportNumber(flight.origin())]--;
                gains[schedule.airportNumber(flight.destination())]++;
            }
        }
        for (int aircraft = 0; aircraft < types.length; aircraft++) {
            int[] gains =
                    gainsByType.get(schedule.scenario().fleet().get(aircraft).type());
            if (gains != null && gains[scheduledAirports[aircraft]] < 0 && requiredAirports[aircraft] == ANYWHERE) {
                int gaining = IntStream.range(0, airports)
                        .filter(airport -> gains[airport] > 0)
                        .findFirst()
                        .orElseThrow();
                gains[scheduledAirports[aircraft]]++;
                gains[gaining]--;
                scheduledAirports[aircraft] = gaining;
            }
        }
    }

    /** Where the schedule leaves an aircraft, if the flights that have none are flown too. */
    public int scheduledAirport(int aircraft) {
        return scheduledAirports[aircraft];
    }

    /** Its {@code end_airport}, if it has one. */
    public OptionalInt requiredAirport(int aircraft) {
        return requiredAirports[aircraft] == ANYWHERE
                ? OptionalInt.empty()
                : OptionalInt.of(requiredAirports[aircraft]);
    }

    /**
     * The aircraft that are short at any airport, plus those away from their {@code end_airport}.
     *
     * @param endAirports by aircraft
     * @param grounded by aircraft, whether it is still grounded, and so counts at no airport
     */
    public int missed(int[] endAirports, boolean[] grounded) {
        int[] wanted = demand.clone();
        int missed = 0;
        for (int aircraft = 0; aircraft < types.length; aircraft++) {
            int airport = endAirports[aircraft];
            // Demand equals the fleet, so each aircraft that meets none leaves one place empty.
            if (!isPriced() && (grounded[aircraft] || wanted[typeAtAirport(aircraft, airport)]-- <= 0)) {
                missed++;
            }
            if (requiredAirports[aircraft] != ANYWHERE && requiredAirports[aircraft] != airport) {
                missed++;
            }
        }
        return missed;
    }

    private int typeAtAirport(int aircraft, int airport) {
        return types[aircraft] * airports + airport;
    }
}
