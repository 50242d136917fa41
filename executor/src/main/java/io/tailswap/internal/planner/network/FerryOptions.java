package io.tailswap.internal.planner.network;

import io.tailswap.internal.model.plan.Assignment;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.FerryRoutes;
import io.tailswap.internal.model.rules.FleetFit;
import io.tailswap.internal.model.rules.RuleSet;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The ferries that the network offers. On most days these are all that the rules allow. On the largest they would swamp
 * it, so they are those near the flights that the rule of thumb must cancel or delay, and at fewer times.
 *
 * @param perRoute how many may fly each route
 * @param step the minutes between their departures
 * @param leastOmittedCost what a plan costs at least if it has any other ferry; infinite if none is omitted
 */
public record FerryOptions(List<Option> options, int perRoute, int step, double leastOmittedCost) {
    public static final FerryOptions NONE = new FerryOptions(List.of(), 0, 1, Double.POSITIVE_INFINITY);

    /** Up to this many arcs, ferries leave a day small enough to prove. */
    private static final int MOST_ARCS = 200_000;

    /** The most arcs for the ferries of a larger day. */
    private static final int MOST_CHOSEN_ARCS = 20_000;

    /** A route, for the class of this aircraft. */
    record Option(FerryRoutes.FerryRoute route, String tail) {}

    /** The options of a day, given the {@code controller} baseline. */
    public static FerryOptions of(Schedule schedule, Plan controller) {
        RuleSet rules = schedule.rules();
        int step = schedule.scenario().recovery().delayStep();
        if (!rules.remedies().ferries()) {
            return NONE;
        }
        List<Option> all = AircraftClasses.of(schedule).examples().stream()
                .flatMap(tail -> rules.ferryRoutes().all().stream()
                        .filter(route ->
                                route.block() <= rules.fit().classOf(tail).maxBlock())
                        .map(route -> new Option(route, tail)))
                .toList();
        int perRoute = rules.remedies().ferriesPerRoute();
        long departures = (long) perRoute * (schedule.scenario().window().minutes() / step + 1);
        if (all.size() * departures <= MOST_ARCS) {
            return new FerryOptions(all, perRoute, step, Double.POSITIVE_INFINITY);
        }
        List<Option> chosen = nearTrouble(schedule, controller, all);
        double cheapest = all.stream()
                .mapToDouble(option -> rules.costOfAircraft(
                        option.tail(), rules.ferryRoutes().flight(option.route(), option.tail(), 0, 1)))
                .min()
                .orElseThrow();
        return new FerryOptions(
                chosen, perRoute, step * (int) (chosen.size() * departures / MOST_CHOSEN_ARCS + 1), cheapest);
    }

    public boolean omitsAny() {
        return Double.isFinite(leastOmittedCost);
    }

    /** The routes of the flights in trouble in either direction, and those to where an aircraft's trouble begins. */
    private static List<Option> nearTrouble(Schedule schedule, Plan controller, List<Option> all) {
        FleetFit fit = schedule.rules().fit();
        Set<List<String>> typedRoutes = new HashSet<>();
        Map<String, Flight> firstByTail = new HashMap<>();
        for (Flight flight : schedule.openFlights()) {
            Assignment assignment = controller.assignmentOf(flight);
            if (assignment.cancelled() || assignment.delay() > 0) {
                typedRoutes.add(List.of(fit.typeOf(flight), flight.origin(), flight.destination()));
                typedRoutes.add(List.of(fit.typeOf(flight), flight.destination(), flight.origin()));
                firstByTail.putIfAbsent(flight.hasAircraft() ? flight.aircraft() : flight.name(), flight);
            }
        }
        Set<List<String>> stranded = firstByTail.values().stream()
                .map(flight -> List.of(fit.typeOf(flight), flight.origin()))
                .collect(Collectors.toSet());
        return all.stream()
                .filter(option -> {
                    String type = fit.classOf(option.tail()).type();
                    FerryRoutes.FerryRoute route = option.route();
                    return typedRoutes.contains(List.of(type, route.origin(), route.destination()))
                            || stranded.contains(List.of(type, route.destination()));
                })
                .toList();
    }
}
