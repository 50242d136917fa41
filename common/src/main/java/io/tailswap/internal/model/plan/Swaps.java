package io.tailswap.internal.model.plan;

import io.tailswap.internal.model.rules.Rotation;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Groups a plan's exchanges into {@link Swap}s. */
public final class Swaps {
    private final Schedule schedule;
    private final Plan plan;

    /** By the stop at which an aircraft takes up another line, the stop at which that line came in, if that is at the same airport. */
    private final Map<Swap.Stop, Swap.Stop> givers = new LinkedHashMap<>();

    private final Map<Swap.Stop, Swap.Stop> takers = new HashMap<>();
    private final Set<Swap.Stop> takeOvers = new LinkedHashSet<>();

    private Swaps(Schedule schedule, Plan plan) {
        this.schedule = schedule;
        this.plan = plan;
        Map<Flight, Swap.Stop> stopsBefore = new HashMap<>();
        plan.rotations().forEach((tail, legs) -> {
            String line = tail;
            for (int stop = 0; stop < legs.size(); stop++) {
                Flight flight = legs.get(stop).flight();
                stopsBefore.put(flight, new Swap.Stop(tail, stop));
                if (flight.hasAircraft()
                        && !flight.isFerry()
                        && !flight.aircraft().equals(line)) {
                    takeOvers.add(new Swap.Stop(tail, stop));
                    line = flight.aircraft();
                }
            }
        });
        schedule.rotations().forEach(rotation -> follow(rotation, stopsBefore));
    }

    /** In order of time. */
    public static List<Swap> of(Schedule schedule, Plan plan) {
        return new Swaps(schedule, plan).all();
    }

    private void follow(Rotation line, Map<Flight, Swap.Stop> stopsBefore) {
        Swap.Stop cameIn = new Swap.Stop(line.aircraft().name(), 0);
        for (Flight flight : line.open()) {
            Swap.Stop leaves = stopsBefore.get(flight);
            if (leaves != null) {
                if (takeOvers.contains(leaves)
                        && !leaves.equals(cameIn)
                        && airportOf(cameIn).equals(flight.origin())) {
                    givers.put(leaves, cameIn);
                    takers.putIfAbsent(cameIn, leaves);
                }
                cameIn = new Swap.Stop(leaves.tail(), leaves.legs() + 1);
            }
        }
    }

    private List<Swap> all() {
        Set<Swap.Stop> grouped = new HashSet<>();
        List<List<Swap.Stop>> chains = new ArrayList<>();
        // A chain begins with an aircraft whose own line nobody takes. What remains are rings.
        Stream.concat(takeOvers.stream().filter(stop -> !takers.containsKey(stop)), takeOvers.stream())
                .forEachOrdered(first -> {
                    List<Swap.Stop> chain = new ArrayList<>();
                    for (Swap.Stop stop = first; stop != null && grouped.add(stop); stop = givers.get(stop)) {
                        chain.add(stop);
                    }
                    if (!chain.isEmpty()) {
                        chains.add(chain);
                    }
                });
        Map<String, Integer> lastStops = new HashMap<>();
        grouped.forEach(stop -> lastStops.merge(stop.tail(), stop.legs(), Math::max));
        return chains.stream()
                .map(chain -> swapOf(chain, lastStops))
                .sorted(Comparator.<Swap, Period>comparing(swap -> swap.first().block())
                        .thenComparing(swap -> swap.first().flight().name()))
                .toList();
    }

    /** Each stop of a chain takes the line of the next. So without the swap, each would fly what the one before it does. */
    private Swap swapOf(List<Swap.Stop> chain, Map<String, Integer> lastStops) {
        List<Swap.Part> parts = IntStream.range(0, chain.size())
                .mapToObj(i -> new Swap.Part(
                        chain.get(i),
                        nextLeg(chain.get(i)).map(Leg::flight).orElse(null),
                        chain.get(Math.floorMod(i - 1, chain.size()))))
                .sorted(Comparator.comparing(part ->
                        nextLeg(part.stop()).map(leg -> leg.block().from()).orElse(Instant.MAX)))
                .toList();
        Leg first = chain.stream()
                .filter(takeOvers::contains)
                .flatMap(stop -> nextLeg(stop).stream())
                .min(Comparator.comparing(Leg::block))
                .orElseThrow();
        return new Swap(
                first, parts, chain.stream().allMatch(stop -> lastStops.getOrDefault(stop.tail(), 0) == stop.legs()));
    }

    private Optional<Leg> nextLeg(Swap.Stop stop) {
        return plan.legsOf(stop.tail()).stream().skip(stop.legs()).findFirst();
    }

    private String airportOf(Swap.Stop stop) {
        return stop.legs() == 0
                ? schedule.rotation(stop.tail()).startAirport()
                : plan.legsOf(stop.tail()).get(stop.legs() - 1).flight().destination();
    }
}
