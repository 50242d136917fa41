package io.tailswap.internal.hangar;

import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.replication.StochasticModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Flies plans through sampled years, with random lengths of checks and random daily use. A check starts on its day if a bay is free,
 * counting the plan's extra slots. Otherwise it waits for one, and past any closed period that it would run into.
 */
public record HangarSimulation(HangarFleet fleet) implements StochasticModel<HangarPlan> {
    /** The numbers of its outputs are this and the next. */
    public static final int COST = 0;

    public static final int GROUNDED_DAYS = 1;

    private record Booking(int aircraft, int number, int start) {}

    @Override
    public Observations replicate(List<HangarPlan> plans, Replications replications) {
        double[][][] values = new double[plans.size()][2][replications.count()];
        List<int[]> extras = plans.stream().map(plan -> plan.extraSlots(fleet)).toList();
        for (int replication = 0; replication < replications.count(); replication++) {
            List<Outlook> future = List.of();
            for (int plan = 0; plan < plans.size(); plan++) {
                future = plan > 0 && replications.areCommon()
                        ? future
                        : Outlook.sampled(fleet, replications.key(plan, replication));
                HangarFigures figures = HangarFigures.of(
                        future,
                        actualStarts(plans.get(plan), extras.get(plan), future),
                        IntStream.of(extras.get(plan)).sum());
                values[plan][COST][replication] = figures.cost();

                values[plan][GROUNDED_DAYS][replication] = figures.groundedDays();
            }
        }
        return new Observations(values);
    }

    /** A check that is pushed past the horizon is left out. */
    List<List<Integer>> actualStarts(HangarPlan plan, int[] extra, List<Outlook> future) {
        HangarCalendar calendar = fleet.calendar();
        BayLoad load = new BayLoad(calendar, 0);
        List<List<Integer>> starts = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(future.size())
                .toList();
        int[] free = new int[future.size()];
        for (Booking booking : bookingsOf(plan)) {
            int planned = fleet.aircraft()
                    .get(booking.aircraft())
                    .length(booking.number())
                    .planned();
            int start = Math.max(booking.start(), free[booking.aircraft()]);
            while (start < calendar.horizon()
                    && !(calendar.admits(start, planned)
                            && load.canStart(start)
                            && load.freeBays(start) + extra[start] > 0)) {
                start++;
            }
            free[booking.aircraft()] = start;
            if (start < calendar.horizon()) {
                BayLoad.Stay stay = BayLoad.Stay.of(future.get(booking.aircraft()), booking.number(), start);
                load.add(stay);
                starts.get(booking.aircraft()).add(start);
                free[booking.aircraft()] = stay.end() + 1;
            }
        }
        return starts;
    }

    private static List<Booking> bookingsOf(HangarPlan plan) {
        return IntStream.range(0, plan.starts().size())
                .boxed()
                .flatMap(aircraft -> IntStream.range(
                                0, plan.starts().get(aircraft).size())
                        .mapToObj(number -> new Booking(
                                aircraft, number, plan.starts().get(aircraft).get(number))))
                .sorted(Comparator.comparingInt(Booking::start))
                .toList();
    }
}
