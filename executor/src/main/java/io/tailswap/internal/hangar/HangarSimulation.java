package io.tailswap.internal.hangar;

import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.replication.StochasticModel;
import java.util.List;
import java.util.stream.IntStream;

/** Flies plans through sampled years, with random lengths of checks and random daily use. Heavy checks start as in a {@link BayQueue}, and A-checks go as planned. */
public record HangarSimulation(HangarFleet fleet) implements StochasticModel<HangarPlan> {
    /** The numbers of its outputs are this and the next. */
    public static final int COST = 0;

    public static final int GROUNDED_DAYS = 1;

    @Override
    public Observations replicate(List<HangarPlan> plans, Replications replications) {
        double[][][] values = new double[plans.size()][2][replications.count()];
        List<int[]> extras = plans.stream().map(plan -> plan.extraSlots(fleet)).toList();
        List<BayQueue> queues = IntStream.range(0, plans.size())
                .mapToObj(plan -> new BayQueue(plans.get(plan).starts(), extras.get(plan)))
                .toList();
        int[] forLineChecks = plans.stream()
                .mapToInt(plan -> HangarSchedule.of(fleet, plan).daysGroundedForLineChecks())
                .toArray();
        for (int replication = 0; replication < replications.count(); replication++) {
            List<Outlook> future = List.of();
            for (int plan = 0; plan < plans.size(); plan++) {
                future = plan > 0 && replications.areCommon()
                        ? future
                        : Outlook.sampled(fleet, replications.key(plan, replication));
                HangarFigures figures = HangarFigures.of(
                                future,
                                queues.get(plan).starts(future),
                                IntStream.of(extras.get(plan)).sum())
                        .plus(new HangarFigures(0, 0, 0, 0, forLineChecks[plan]));
                values[plan][COST][replication] = figures.cost();

                values[plan][GROUNDED_DAYS][replication] = figures.groundedDays();
            }
        }
        return new Observations(values);
    }
}
