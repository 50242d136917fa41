package io.tailswap.internal.console;

import io.tailswap.internal.cluster.Cluster;
import io.tailswap.internal.files.output.Phase;
import io.tailswap.internal.files.output.Timings;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.PlanInForce;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.planner.FrontierPlan;
import io.tailswap.internal.recovery.run.Advised;
import io.tailswap.internal.recovery.run.GivenPlans;
import io.tailswap.internal.recovery.run.Pipeline;
import io.tailswap.internal.recovery.run.PlanResult;
import io.tailswap.internal.recovery.run.Progress;
import io.tailswap.internal.recovery.run.Recommendation;
import io.tailswap.internal.recovery.run.RunResult;
import io.tailswap.internal.recovery.run.RunSettings;
import io.tailswap.internal.recovery.run.Stop;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One search for plans on one day, and the plans that it has found so far. Each keeps its id for as long as the search is the latest. */
final class PlanSearch implements Progress {
    private static final int MOST_EARLY_PLANS = 20;

    private final int number;
    private final LiveDay day;
    private final Stop stop = new Stop();

    // Guarded by this.
    private final Map<String, PlanResult> plans = new LinkedHashMap<>();
    private List<String> listed = List.of();
    private Phase phase = Phase.PLAN;
    private boolean running = true;
    private @Nullable String recommended;
    private List<String> notes = List.of();

    /**
     * How it stands.
     *
     * @param plans by id, those worth showing
     * @param recommended the id of one, once the search is over
     */
    record Status(
            int number,
            boolean running,
            String phase,
            Map<String, PlanResult> plans,
            @Nullable String recommended,
            List<String> notes) {}

    PlanSearch(int number, LiveDay day) {
        this.number = number;
        this.day = day;
    }

    /** Searches on the calling thread. A failure becomes a note. */
    void run(RunSettings settings, boolean reconsiders, Cluster workers) {
        try (Cluster cluster = workers.share()) {
            Scenario scenario = day.schedule().scenario();
            PlanInForce inForce = scenario.inForce();
            Schedule schedule = reconsiders && inForce != null
                    ? new Schedule(
                            scenario.toBuilder().inForce(inForce.reconsidered()).build())
                    : day.schedule();
            finish(new Pipeline(schedule, new Timings(), this, stop)
                    .recover(settings.planner(), new GivenPlans(schedule, List.of()), settings.simulation(), cluster));
        } catch (RuntimeException | OutOfMemoryError failure) {
            fail(failure);
        }
    }

    void stop() {
        stop.request();
    }

    synchronized Status status() {
        Map<String, PlanResult> shown = new LinkedHashMap<>();
        listed.forEach(id -> shown.put(id, plans.get(id)));
        return new Status(number, running, phase.label(), shown, recommended, notes);
    }

    synchronized Optional<PlanResult> plan(String id) {
        return Optional.ofNullable(plans.get(id));
    }

    @Override
    public synchronized void began(Phase next, int steps) {
        phase = next;
    }

    @Override
    public void found(FrontierPlan plan) {
        addEarly(plan.plan());
    }

    @Override
    public boolean wantsFirstAdvice() {
        return true;
    }

    @Override
    public void advised(Advised advice) {
        addEarly(advice.plan().plan());
    }

    private void addEarly(Plan plan) {
        PlanResult result = day.forecast().of("draft", plan);
        synchronized (this) {
            if (running
                    && plans.size() < MOST_EARLY_PLANS
                    && plans.values().stream().noneMatch(known -> known.plan().equals(plan))) {
                PlanResult named = result.renamed("draft-" + (plans.size() + 1));
                plans.put(idOf(named), named);
                listed = List.copyOf(plans.keySet());
            }
        }
    }

    private synchronized void finish(RunResult result) {
        Optional<PlanResult> best = result.recommendation().map(Recommendation::plan);
        result.plans().forEach(plan -> plans.put(idOf(plan), plan));
        listed = result.shownFirst().stream().map(this::idOf).toList();
        recommended = best.map(this::idOf).orElse(null);
        notes = Stream.concat(
                        result.warnings().stream().filter(warning -> !warning.startsWith("under plan")),
                        best.stream().flatMap(plan -> result.caveats(plan).stream()))
                .toList();
        running = false;
    }

    private synchronized void fail(Throwable failure) {
        notes = List.of(
                "The search failed: " + failure.toString().lines().findFirst().orElse(""));
        running = false;
    }

    private String idOf(PlanResult plan) {
        return number + "." + plan.name();
    }
}
