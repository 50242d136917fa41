package io.tailswap.api;

import io.tailswap.internal.files.output.Phase;
import io.tailswap.internal.model.plan.PlanFigures;
import io.tailswap.internal.planner.FrontierPlan;
import io.tailswap.internal.recovery.run.Progress;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** Turns the progress events of one run into {@link ProgressUpdate}s for a user's listener. */
final class ProgressRelay implements Progress {
    record Update(String phase, int done, OptionalInt total, OptionalDouble leastCost) implements ProgressUpdate {}

    private final Consumer<ProgressUpdate> listener;
    private Phase phase = Phase.PLAN;
    private int done;
    private OptionalInt total = OptionalInt.empty();
    private OptionalDouble leastCost = OptionalDouble.empty();

    ProgressRelay(Consumer<ProgressUpdate> listener) {
        this.listener = listener;
    }

    @Override
    public synchronized void began(Phase next, int steps) {
        phase = next;
        done = 0;
        total = steps == 0 ? OptionalInt.empty() : OptionalInt.of(steps);
        send();
    }

    @Override
    public synchronized void stepped() {
        done++;
        send();
    }

    @Override
    public synchronized void found(FrontierPlan found) {
        PlanFigures plan = found.figures();
        leastCost = OptionalDouble.of(Math.min(plan.cost(), leastCost.orElse(Double.POSITIVE_INFINITY)));
        stepped();
    }

    private void send() {
        listener.accept(new Update(phase.label(), done, total, leastCost));
    }
}
