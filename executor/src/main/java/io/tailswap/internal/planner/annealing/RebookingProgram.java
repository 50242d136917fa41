package io.tailswap.internal.planner.annealing;

import io.tailswap.internal.model.passengers.JourneySearch;
import io.tailswap.internal.model.passengers.LegTimetable;
import io.tailswap.internal.model.passengers.Seating;
import io.tailswap.internal.model.rules.PassengerGroup;
import io.tailswap.internal.model.rules.Seats;
import io.tailswap.internal.solver.Column;
import io.tailswap.internal.solver.Deadline;
import io.tailswap.internal.solver.simplex.DualSimplex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The cheapest journeys for all the passengers together. That is a multi-commodity flow, which is solved as a linear program by
 * column generation over journeys.
 */
final class RebookingProgram {

    private static final int NO_ROW = -1;
    private static final double TOLERANCE = 1e-8;
    private static final double LEAST_GAIN = 1e-3;

    private final LegTimetable timetable;
    private final List<PassengerGroup> groups;
    private final int[] rowsBySeat;
    private final DualSimplex simplex;

    /** By column. */
    private final List<JourneyFlow> flows = new ArrayList<>();

    private final Set<List<Integer>> known = new HashSet<>();

    /** The program whose first columns are the journeys of a seating. */
    RebookingProgram(Seating seating) {
        timetable = seating.timetable();
        groups = timetable.rules().groups();
        rowsBySeat = new int[timetable.legs() * Seats.CABINS];
        int[] limited = IntStream.range(0, rowsBySeat.length)
                .filter(seat -> timetable.capacity(seat) > 0 && timetable.capacity(seat) < Seats.UNLIMITED)
                .toArray();
        double[] sides = DoubleStream.concat(
                        groups.stream().mapToDouble(PassengerGroup::passengers),
                        IntStream.of(limited).mapToDouble(timetable::capacity))
                .toArray();
        simplex = new DualSimplex(sides, new double[sides.length], TOLERANCE);
        Arrays.fill(rowsBySeat, NO_ROW);
        for (int i = 0; i < limited.length; i++) {
            int row = groups.size() + i;
            rowsBySeat[limited[i]] = row;
            simplex.makeBasic(simplex.add(Column.single(0, sides[row] + 1, row, 1)), row);
        }
        seating.parties().forEach(party -> add(party.group(), party.journey()));
        groups.forEach(group -> add(group, LegTimetable.GIVEN_UP));
    }

    /** The optimal flows, unless the deadline passes. */
    Optional<List<JourneyFlow>> solve(Deadline deadline) {
        JourneySearch search = JourneySearch.pricingEverySeat(timetable);
        boolean added = true;
        while (added) {
            if (simplex.solve(deadline::passed) != DualSimplex.Outcome.OPTIMAL) {
                return Optional.empty();
            }
            double[] duals = simplex.duals();
            IntToDoubleFunction prices = seat -> rowsBySeat[seat] == NO_ROW ? 0 : Math.max(0, -duals[rowsBySeat[seat]]);
            added = false;
            for (PassengerGroup group : groups) {
                int[] journey = search.cheapestBelow(group, prices, duals[group.number()]);
                double cost = timetable.costOf(group, journey)
                        + IntStream.of(journey).mapToDouble(prices).sum();
                added |= cost < duals[group.number()] - LEAST_GAIN && add(group, journey);
            }
        }
        int slacks = (int) IntStream.of(rowsBySeat).filter(row -> row != NO_ROW).count();
        for (int i = 0; i < flows.size(); i++) {
            flows.get(i).passengers = simplex.value(slacks + i);
        }
        return Optional.of(flows);
    }

    private boolean add(PassengerGroup group, int[] journey) {
        if (!known.add(IntStream.concat(IntStream.of(group.number()), IntStream.of(journey))
                .boxed()
                .toList())) {
            return false;
        }
        Column.Builder column = new Column.Builder().add(group.number(), 1);
        IntStream.of(journey)
                .filter(seat -> rowsBySeat[seat] != NO_ROW)
                .forEach(seat -> column.add(rowsBySeat[seat], 1));
        JourneyFlow flow = new JourneyFlow(group, journey, timetable.costOf(group, journey), 0);
        // A tie goes to the booking, and then to fewer flights. The upper bound never binds, so it hides no dual.
        double tie = Arrays.equals(journey, group.booking().seats()) ? 0 : LEAST_GAIN * (1 + journey.length) / 10;
        simplex.add(column.build(flow.cost + tie, group.passengers() + 1.0));
        flows.add(flow);
        return true;
    }
}
