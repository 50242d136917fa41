package io.tailswap.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.stream.IntStream;

/** The speed-up from a second executor process, of a campaign that is mostly planning. */
final class CampaignPlanning implements Benchmark {
    private static final int DAYS = 20;
    private static final double SPEED_UP = 1.7;

    @Override
    public String name() {
        return "campaign-planning";
    }

    @Override
    public void run(Workload workload, PrintStream out) throws IOException, InterruptedException {
        int aircraft = workload.options().campaignAircraft;
        List<Integer> seeds = IntStream.rangeClosed(1, DAYS).boxed().toList();
        String scenarios = "{aircraft: %s, disruption: closure, seed: %s}".formatted(aircraft, seeds);
        try (LocalCluster cluster = new LocalCluster(workload)) {
            CampaignLog one = cluster.planning(scenarios, DAYS, 1);
            CampaignLog two = cluster.planning(scenarios, DAYS, 2);
            TargetTable targets = new TargetTable();
            targets.note("Whole submission on one executor and on two, seconds", one.seconds(), two.seconds());
            targets.note("Planning, seconds", one.planningSeconds(), two.planningSeconds());
            targets.note("The longest day, seconds", longestDay(one), longestDay(two));
            targets.note("Speed-up of planning", one.planningSeconds() / two.planningSeconds());
            targets.atLeast("Speed-up of the whole submission", one.seconds() / two.seconds(), SPEED_UP);
            out.printf(
                    "%s generated days of %s aircraft with a closure, submitted to a standalone cluster on this machine. Each day has up to 5 plans, the default time limit, and one very short search from each plan. An executor has one core. Planning is timed by Spark's event log.%n%n%s%n",
                    DAYS, aircraft, targets);
        }
    }

    private static double longestDay(CampaignLog log) {
        return log.days().stream().mapToDouble(CampaignLog.Task::length).max().orElseThrow();
    }
}
