package io.tailswap.internal.planner;

import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.model.plan.FeasibilityCheck;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.plan.Rule;
import io.tailswap.internal.model.plan.Violation;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Rotation;
import io.tailswap.internal.model.scenario.Schedule;
import io.tailswap.internal.model.scenario.Slot;
import io.tailswap.internal.simulator.DaySimulation;
import io.tailswap.internal.simulator.Detail;
import io.tailswap.internal.simulator.FlightOutcomes;
import io.tailswap.internal.simulator.SimulatedPlan;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The flights that weather takes out of the integer program's hands (Rhodes-Leader 2020, section 5.4.3).
 *
 * <p>Nothing can be done for a flight that is due to use an airport during its bad weather, so it keeps its aircraft and
 * gets no planned delay, as do that aircraft's flights between two such. A short simulation estimates when the aircraft is
 * ready after the last of them. A flight is not held if something else already stops its aircraft from getting that far on
 * schedule.
 */
final class WeatherHolds {
    private static final int REPLICATIONS = 100;

    private WeatherHolds() {}

    /** For each held flight, the minute of the window at which its aircraft can next depart. */
    static Map<String, Integer> of(Schedule schedule, long seed) {
        List<Slot> spells = schedule.scenario().disruptions(Disruption.Weather.class).stream()
                .map(weather -> new Slot(weather.airport(), weather.period(), 0, null))
                .toList();
        if (spells.isEmpty()) {
            return Map.of();
        }
        Plan noAction = Plan.noAction(schedule);
        Map<String, Set<Rule>> troubles = new HashMap<>();
        for (Violation violation : FeasibilityCheck.violations(schedule, noAction)) {
            if (violation.flight() != null && violation.rule() != Rule.END_POSITION) {
                troubles.computeIfAbsent(violation.flight(), flight -> new TreeSet<>())
                        .add(violation.rule());
            }
        }
        FlightOutcomes outcomes = simulate(schedule, noAction, seed);
        Period window = schedule.scenario().window();
        int minTurn = schedule.scenario().recovery().minTurn();
        Map<String, Integer> holds = new HashMap<>();
        for (Rotation rotation : schedule.rotations()) {
            List<Flight> held = held(
                    rotation,
                    flight -> spells.stream().anyMatch(spell -> spell.usedBy(flight, flight.delayedBy(0)) > 0),
                    flight -> noAction.get(schedule.indexOf(flight)).cancelled()
                            ? Set.of(Rule.GIVEN_CANCELLATION)
                            : troubles.getOrDefault(flight.name(), Set.of()));
            for (int i = 0; i < held.size(); i++) {
                Flight flight = held.get(i);
                int turned = window.minuteOf(flight.arrival()) + minTurn;
                int lateness = (int) Math.ceil(Math.max(0, outcomes.meanArrivalDelay(schedule.indexOf(flight))));
                holds.put(
                        flight.name(),
                        i + 1 < held.size()
                                ? Math.min(
                                        turned, window.minuteOf(held.get(i + 1).departure()))
                                : turned + lateness);
            }
        }
        return holds;
    }

    private static List<Flight> held(
            Rotation rotation, Predicate<Flight> meetsWeather, Function<Flight, Set<Rule>> troubles) {
        List<Flight> flights = rotation.open();
        int first = -1;
        int last = -1;
        for (int i = 0; i < flights.size(); i++) {
            boolean meets = meetsWeather.test(flights.get(i));
            // A short turn is no obstacle where the plan has no say in it: between held flights, or after history.
            boolean turnIsGiven = first >= 0 || (i == 0 && meets);
            if (!troubles.apply(flights.get(i)).stream().allMatch(rule -> rule == Rule.TURN && turnIsGiven)) {
                break;
            }
            if (meets) {
                first = first < 0 ? i : first;
                last = i;
            }
        }
        return first < 0 ? List.of() : flights.subList(first, last + 1);
    }

    private static FlightOutcomes simulate(Schedule schedule, Plan plan, long seed) {
        Replications days = Replications.common(RandomKey.of(seed, Purpose.READINESS, 0), 0, REPLICATIONS);
        return FlightOutcomes.of(
                DaySimulation.tuned(schedule, Detail.FULL).replicate(List.of(SimulatedPlan.of(schedule, plan)), days),
                0);
    }
}
