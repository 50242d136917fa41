package io.tailswap.internal.planner.annealing;

import io.tailswap.internal.model.passengers.JourneySearch;
import io.tailswap.internal.model.passengers.LegTimetable;
import io.tailswap.internal.model.passengers.Seating;
import io.tailswap.internal.model.rules.PassengerGroup;
import io.tailswap.internal.model.rules.Seats;
import io.tailswap.internal.solver.Deadline;
import java.util.ArrayList;
import java.util.List;

/**
 * Comes close to the solution of the {@link RebookingProgram} in a fraction of its time, by the method of multipliers. A cabin's
 * price rises while it is overfull, and each group in turn shifts passengers to its cheapest journey, as in gradient projection
 * for traffic assignment (Jayakrishnan, Tsai, Prashker and Rajadhyaksha 1994). The prices are kept from one call to the next.
 */
final class SeatPricing {

    /** The sweeps over the known journeys between two searches for new ones. */
    private static final int SWEEPS = 12;

    // A price rises by this much for each passenger too many: a share of the mean cost of giving one up, and a share of
    // itself.
    private static final double BASE_SLOPE = 2e-4;
    private static final double RELATIVE_SLOPE = 0.02;

    /** The share of a price's change that is kept after a sweep. */
    private static final double DAMPING = 0.5;

    private static final double LEAST_GAIN = 0.01;

    private final Seating seating;
    private final LegTimetable timetable;
    private final JourneySearch search;
    private final double baseSlope;

    // By seat.
    private final double[] multipliers;
    private final double[] slopes;
    private final double[] excess;

    SeatPricing(Seating seating) {
        this.seating = seating;
        timetable = seating.timetable();
        search = JourneySearch.pricingEverySeat(timetable);
        multipliers = new double[timetable.legs() * Seats.CABINS];
        slopes = new double[multipliers.length];
        excess = new double[multipliers.length];
        baseSlope = BASE_SLOPE
                * Math.max(
                        1,
                        timetable.rules().groups().stream()
                                .mapToDouble(group -> group.prices().givenUp())
                                .average()
                                .orElse(1));
    }

    /** Flows for all the passengers, after so many searches for each group's journeys, or fewer at a deadline. They may overfill a cabin slightly. */
    List<JourneyFlow> solve(int searches, Deadline deadline) {
        List<List<JourneyFlow>> byGroup = new ArrayList<>();
        for (PassengerGroup group : timetable.rules().groups()) {
            List<JourneyFlow> flows = new ArrayList<>();
            seating.partiesOf(group)
                    .forEach(party ->
                            flows.add(new JourneyFlow(group, party.journey(), party.cost(), party.passengers())));
            byGroup.add(flows);
        }
        for (int seat = 0; seat < excess.length; seat++) {
            excess[seat] = -seating.room(seat);
            multipliers[seat] = timetable.capacity(seat) == 0 ? 0 : multipliers[seat];
            slopes[seat] = baseSlope + RELATIVE_SLOPE * multipliers[seat];
        }
        for (int round = 0; round < searches && !deadline.passed(); round++) {
            byGroup.forEach(this::addCheapest);
            List<List<JourneyFlow>> choosing =
                    byGroup.stream().filter(flows -> flows.size() > 1).toList();
            for (int sweep = 0; sweep < (round + 1 < searches ? SWEEPS : 3 * SWEEPS); sweep++) {
                choosing.forEach(this::balance);
                updateMultipliers();
            }
        }
        return byGroup.stream().flatMap(List::stream).toList();
    }

    private void addCheapest(List<JourneyFlow> flows) {
        double least = pricedCostOf(cheapestOf(flows)) - LEAST_GAIN;
        if (least > 0) {
            PassengerGroup group = flows.get(0).group;
            int[] journey = search.cheapestBelow(group, this::priceOf, least);
            JourneyFlow found = new JourneyFlow(group, journey, timetable.costOf(group, journey), 0);
            if (pricedCostOf(found) < least) {
                flows.add(found);
                balance(flows);
            }
        }
    }

    private void balance(List<JourneyFlow> flows) {
        JourneyFlow best = cheapestOf(flows);
        for (int i = 0; i < flows.size(); i++) {
            JourneyFlow flow = flows.get(i);
            double gain = flow.passengers > 0 ? pricedCostOf(flow) - pricedCostOf(best) : 0;
            if (gain > 0) {
                double moved = Math.min(flow.passengers, stepFor(flow.journey, best.journey, gain));
                shift(flow, -moved);
                shift(best, moved);
            }
        }
    }

    /** How many passengers can change journeys before the prices have used up a gain, or a few less. */
    private double stepFor(int[] from, int[] to, double gain) {
        double slope = 0;
        double laterSlope = 0;
        double free = Double.POSITIVE_INFINITY;
        for (int seat : from) {
            slope += priceOf(seat) > 0 && !holds(to, seat) ? slopes[seat] : 0;
        }
        for (int seat : to) {
            double level = levelOf(seat);
            if (holds(from, seat)) {
                continue;
            }
            if (level > 0) {
                slope += slopes[seat];
            } else {
                laterSlope += slopes[seat];
                free = Math.min(free, -level / slopes[seat]);
            }
        }
        if (slope == 0 && laterSlope == 0) {
            return Double.POSITIVE_INFINITY;
        }
        return slope > 0 && gain <= slope * free ? gain / slope : free + (gain - slope * free) / (slope + laterSlope);
    }

    private void shift(JourneyFlow flow, double passengers) {
        flow.passengers += passengers;
        for (int seat : flow.journey) {
            excess[seat] += passengers;
        }
    }

    private void updateMultipliers() {
        for (int seat = 0; seat < multipliers.length; seat++) {
            multipliers[seat] += DAMPING * (priceOf(seat) - multipliers[seat]);
            slopes[seat] = baseSlope + RELATIVE_SLOPE * multipliers[seat];
        }
    }

    private JourneyFlow cheapestOf(List<JourneyFlow> flows) {
        JourneyFlow cheapest = flows.get(0);
        double least = pricedCostOf(cheapest);
        for (int i = 1; i < flows.size(); i++) {
            double cost = pricedCostOf(flows.get(i));
            if (cost < least) {
                least = cost;
                cheapest = flows.get(i);
            }
        }
        return cheapest;
    }

    private double pricedCostOf(JourneyFlow flow) {
        double cost = flow.cost;
        for (int seat : flow.journey) {
            cost += priceOf(seat);
        }
        return cost;
    }

    private double priceOf(int seat) {
        double level = levelOf(seat);
        return level > 0 ? level : 0;
    }

    private double levelOf(int seat) {
        return multipliers[seat] + slopes[seat] * excess[seat];
    }

    private static boolean holds(int[] journey, int seat) {
        for (int held : journey) {
            if (held == seat) {
                return true;
            }
        }
        return false;
    }
}
