package io.tailswap.internal.planner;

import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.model.plan.Assignment;
import io.tailswap.internal.model.plan.FeasibilityCheck;
import io.tailswap.internal.model.plan.Leg;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.plan.Rule;
import io.tailswap.internal.model.plan.Violation;
import io.tailswap.internal.model.rules.Rotation;
import io.tailswap.internal.model.rules.RuleSet;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Slot;
import io.tailswap.internal.simulator.DaySimulation;
import io.tailswap.internal.simulator.Detail;
import io.tailswap.internal.simulator.FlightOutcomes;
import io.tailswap.internal.simulator.SimulatedPlan;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The flights that weather takes out of the integer program's hands (Rhodes-Leader 2020, section 5.4.3).
 *
 * <p>A flight that is due to use an airport during its bad weather keeps its aircraft and gets no planned delay, as do
 * that aircraft's flights between two such. A short simulation estimates how late the last of them arrives. A flight is
 * not held if something else already stops its aircraft from getting that far on schedule.
 *
 * @param delays by held flight, the minutes by which the planner takes it to arrive late
 */
public record WeatherHolds(Map<Flight, Integer> delays) implements Serializable {
    private static final int REPLICATIONS = 100;

    /** The holds of a day. A flight that the {@code controller} baseline changes is left free. */
    static WeatherHolds of(Schedule schedule, Plan controller, long seed) {
        List<Slot> spells = schedule.scenario().disruptions(Disruption.Weather.class).stream()
                .map(weather -> new Slot(weather.airport(), weather.period(), 0, null))
                .toList();
        if (spells.isEmpty()) {
            return new WeatherHolds(Map.of());
        }
        Plan noAction = Plan.noAction(schedule);
        Set<String> troubled = FeasibilityCheck.violations(schedule, noAction).stream()
                .filter(violation -> violation.rule() != Rule.END_POSITION)
                .flatMap(violation -> Stream.ofNullable(violation.flight()))
                .collect(Collectors.toSet());
        FlightOutcomes outcomes = simulate(schedule, noAction, seed);
        Predicate<Flight> meetsWeather =
                flight -> spells.stream().anyMatch(spell -> spell.usedBy(flight, flight.delayedBy(0)) > 0);
        Map<Flight, Integer> delays = new HashMap<>();
        for (Rotation rotation : schedule.rotations()) {
            List<Flight> held = rotation.open().stream()
                    .takeWhile(flight -> !troubled.contains(flight.name())
                            && flight.issuedDelay() == 0
                            && controller.assignmentOf(flight).equals(Assignment.asScheduled(flight)))
                    .dropWhile(meetsWeather.negate())
                    .toList();
            IntStream.range(0, held.size())
                    .filter(i -> meetsWeather.test(held.get(i)))
                    .max()
                    .ifPresent(last -> {
                        held.subList(0, last).forEach(flight -> delays.put(flight, 0));
                        delays.put(held.get(last), (int)
                                Math.ceil(outcomes.meanArrivalDelay(schedule.indexOf(held.get(last)))));
                    });
        }
        return new WeatherHolds(delays);
    }

    /** The flights of a plan that are to leave before the weather is expected to let their aircraft be ready. */
    public List<Violation> violations(Schedule schedule, Plan plan) {
        RuleSet rules = schedule.rules();
        List<Violation> violations = new ArrayList<>();
        plan.rotations().forEach((tail, legs) -> {
            for (int stop = 1; stop < legs.size(); stop++) {
                Leg inbound = legs.get(stop - 1);
                Flight flight = legs.get(stop).flight();
                int wait = readyAfter(rules, tail, inbound, flight)
                        - rules.departure(flight, legs.get(stop).delay());
                if (delays.getOrDefault(inbound.flight(), 0) > 0 && wait > 0) {
                    violations.add(new Violation(
                            Rule.READINESS,
                            flight.name(),
                            "%s leaves %s minutes before the weather is expected to let %s be ready"
                                    .formatted(flight.name(), wait, tail)));
                }
            }
        });
        return violations;
    }

    /** When an aircraft is expected to be ready for a flight, if the weather may delay its inbound leg. */
    int readyAfter(RuleSet rules, String tail, Leg inbound, Flight outbound) {
        int delay = Math.max(inbound.delay(), delays.getOrDefault(inbound.flight(), 0));
        return rules.readyAfter(tail, inbound.flight(), delay, outbound);
    }

    private static FlightOutcomes simulate(Schedule schedule, Plan plan, long seed) {
        Replications days = Replications.common(RandomKey.of(seed, Purpose.READINESS, 0), 0, REPLICATIONS);
        return FlightOutcomes.of(
                DaySimulation.tuned(schedule, Detail.FULL).replicate(List.of(SimulatedPlan.of(schedule, plan)), days),
                0);
    }
}
