package io.tailswap.benchmarks;

import java.io.IOException;
import java.util.List;

/** A row of reference/frontiers.csv that describes a plan. */
record ReferencePoint(double cost, int exchanges) {
    static List<ReferencePoint> of(Workload workload, String day) throws IOException {
        return SimpleCsv.of(workload.data().resolve("reference/frontiers.csv")).stream()
                .filter(row -> row.apply("scenario").equals(day)
                        && !row.apply("exchanges").isEmpty())
                .map(row -> new ReferencePoint(
                        Double.parseDouble(row.apply("cost")), Integer.parseInt(row.apply("exchanges"))))
                .toList();
    }

    boolean isProvenBy(LauncherRun launch) {
        return launch.plans().stream()
                .anyMatch(plan -> plan.proven() && plan.cost() == cost && plan.exchanges() == exchanges);
    }

    boolean isMatchedOrBeatenBy(LauncherRun launch) {
        return launch.plans().stream()
                .anyMatch(plan -> plan.keepsRules() && plan.cost() <= cost && plan.exchanges() <= exchanges);
    }
}
