package io.tailswap.internal.recovery.hold;

import io.tailswap.internal.cluster.Cluster;
import io.tailswap.internal.files.output.Phase;
import io.tailswap.internal.files.output.Timings;
import io.tailswap.internal.improvement.holds.HoldSearch;
import io.tailswap.internal.improvement.holds.HoldSettings;
import io.tailswap.internal.improvement.holds.Holds;
import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.replication.Replicator;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.recovery.run.Progress;
import io.tailswap.internal.simulator.DaySimulation;
import io.tailswap.internal.simulator.Detail;
import io.tailswap.internal.simulator.SimulatedPlan;
import java.util.List;

/** One run of {@code hold}: the search, and then the evaluation of its holds. It neither reads options nor prints. */
public record HoldRun(Schedule schedule, HoldSettings settings, int replications, Timings timings, Progress progress) {
    /** Adds holds to a plan. The evaluation uses the same sampled days as {@code evaluate} with this seed. */
    public HoldResult hold(NamedPlan unheld, Cluster cluster) {
        progress.began(Phase.IMPROVE, 0);
        HoldSearch search = new HoldSearch(schedule, unheld.plan(), settings);
        Holds holds = timings.time(Phase.IMPROVE, () -> search.run(cluster.replicator(search.model())));

        progress.began(Phase.EVALUATE, 0);
        Replicator<Plan> plans = cluster.replicator(DaySimulation.tuned(schedule, Detail.FULL))
                .through(plan -> SimulatedPlan.of(schedule, plan));
        Replications days = Replications.common(RandomKey.of(settings.seed(), Purpose.EVALUATION, 0), 0, replications);
        return new HoldResult(
                schedule,
                settings,
                unheld,
                new NamedPlan(unheld.name() + "-held", holds.plan(), unheld.waived()),
                holds.search(),
                timings.time(Phase.EVALUATE, () -> plans.replicate(List.of(unheld.plan(), holds.plan()), days)));
    }
}
