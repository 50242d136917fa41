package io.tailswap.internal.recovery.report;

import io.tailswap.internal.model.plan.PassengerMove;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Cabin;
import io.tailswap.internal.model.scenario.Rebooking;
import io.tailswap.internal.recovery.run.PlanResult;
import io.tailswap.internal.simulator.ConnectionRisk;
import io.tailswap.internal.simulator.Output;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a plan does to passengers, as the page shows it. The lists are cut short, and are empty unless the plan is shown first.
 *
 * @param meanMisconnected on a simulated day
 * @param overnight the passengers who must spend a night, by airport, from the most
 * @param moves the dearest of {@code moveCount}
 */
record PassengerView(
        double meanMisconnected,
        double meanGivenUp,
        List<Night> overnight,
        int moveCount,
        List<MoveRow> moves,
        List<RiskRow> risks) {

    private static final int MOST_MOVES = 200;
    private static final int MOST_RISKS = 10;

    record Night(String airport, int passengers) {}

    /**
     * One rebooking.
     *
     * @param flights empty if they are given up
     * @param arrives on the destination's clock; null if they are given up
     */
    record MoveRow(
            String itinerary,
            int passengers,
            String origin,
            String destination,
            String reason,
            List<String> booked,
            List<String> flights,
            String cabins,
            @Nullable String arrives,
            int delay,
            @Nullable String overnightAt,
            long cost) {}

    record RiskRow(
            String inbound, String outbound, String airport, int passengers, int slack, double chance, long expected) {}

    static PassengerView of(Schedule schedule, PlanResult plan, boolean inDetail) {
        List<PassengerMove> moves = PassengerMove.allOf(schedule, plan.plan());
        Map<String, Integer> nights = new TreeMap<>();
        moves.forEach(move -> Optional.ofNullable(move.overnightAt())
                .ifPresent(airport -> nights.merge(airport, move.rebooking().passengers(), Integer::sum)));
        LocalTimes times = new LocalTimes(schedule);
        List<ConnectionRisk> risks = inDetail
                ? ConnectionRisk.allOf(schedule, plan.plan(), plan.simulated().flights())
                : List.of();
        return new PassengerView(
                plan.simulated().mean(Output.MISCONNECTED),
                plan.simulated().mean(Output.GIVEN_UP),
                nights.entrySet().stream()
                        .map(night -> new Night(night.getKey(), night.getValue()))
                        .sorted(Comparator.comparingInt(night -> -night.passengers()))
                        .toList(),
                moves.size(),
                moves.stream()
                        .sorted(Comparator.comparingDouble(move -> -move.cost()))
                        .limit(inDetail ? MOST_MOVES : 0)
                        .map(move -> rowOf(move, times))
                        .toList(),
                risks.stream()
                        .limit(MOST_RISKS)
                        .map(risk -> new RiskRow(
                                risk.inbound(),
                                risk.outbound(),
                                risk.airport(),
                                risk.passengers(),
                                risk.slack(),
                                risk.chance(),
                                Math.round(risk.chance() * risk.costOfMissing())))
                        .toList());
    }

    private static MoveRow rowOf(PassengerMove move, LocalTimes times) {
        Rebooking rebooking = move.rebooking();
        Instant arrival = move.arrival();
        return new MoveRow(
                rebooking.itinerary(),
                rebooking.passengers(),
                move.origin(),
                move.destination(),
                move.reason().label(),
                move.bookedFlights(),
                rebooking.flights(),
                rebooking.cabins().stream().map(Cabin::letter).collect(Collectors.joining(" ")),
                arrival == null ? null : times.clockAt(move.destination(), arrival),
                move.delay(),
                move.overnightAt(),
                Math.round(move.cost()));
    }
}
