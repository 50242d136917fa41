package io.tailswap.internal.cli;

import io.tailswap.internal.files.output.Phase;
import io.tailswap.internal.model.plan.PlanFigures;
import io.tailswap.internal.planner.FrontierPlan;
import io.tailswap.internal.recovery.run.Advised;
import io.tailswap.internal.recovery.run.Progress;
import java.io.PrintWriter;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Shows progress on standard error: a bar for each phase on a terminal, and a plain line for each in a log. */
final class ProgressDisplay implements Progress, AutoCloseable {
    private static final int WIDTH = 79;
    private static final int REFRESH_MILLISECONDS = 200;

    private final PrintWriter err;
    private final boolean terminal;
    private @Nullable ProgressBar bar;
    private double leastCost = Double.POSITIVE_INFINITY;

    ProgressDisplay(PrintWriter err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
    }

    /** Java cannot tell whether standard error is a terminal, so the launcher sets a system property. */
    static ProgressDisplay on(PrintWriter err) {
        return new ProgressDisplay(err, Boolean.getBoolean("tailswap.terminal"));
    }

    @Override
    public synchronized void began(Phase phase, int steps) {
        close();
        String task = switch (phase) {
            case READ -> "Reading the records";
            case FIT -> "Fitting";
            case PLAN -> "Finding plans";
            case IMPROVE -> "Improving delays";
            case REROUTE -> "Rerouting";
            default -> "Simulating";
        };
        if (!terminal) {
            err.println(task + "...");
            return;
        }
        bar = new ProgressBarBuilder()
                .setTaskName(task)
                .setInitialMax(steps == 0 ? -1 : steps)
                .setStyle(ProgressBarStyle.ASCII)
                .hideEta()
                .continuousUpdate()
                .setUpdateIntervalMillis(REFRESH_MILLISECONDS)
                .setConsumer(new DelegatingProgressBarConsumer(this::redraw, WIDTH))
                .build();
    }

    @Override
    public synchronized void stepped() {
        if (bar != null) {
            bar.step();
        }
    }

    @Override
    public synchronized void found(FrontierPlan found) {
        PlanFigures plan = found.figures();
        if (bar != null) {
            leastCost = Math.min(leastCost, plan.cost());
            bar.step().setExtraMessage("least cost " + Math.round(leastCost));
        }
    }

    @Override
    public boolean wantsFirstAdvice() {
        return true;
    }

    @Override
    public synchronized void advised(Advised advice) {
        if (bar != null) {
            redraw(" ".repeat(WIDTH));
        }
        Advice.firstLines(advice).forEach(err::println);
        err.flush();
    }

    /** Takes the bar off the screen. */
    @Override
    public synchronized void close() {
        if (bar != null) {
            bar.close();
            bar = null;
            redraw(" ".repeat(WIDTH));
        }
    }

    private void redraw(String line) {
        err.print(line + "\r");
        err.flush();
    }
}
