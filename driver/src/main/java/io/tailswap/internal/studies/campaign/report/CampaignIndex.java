package io.tailswap.internal.studies.campaign.report;

import io.tailswap.internal.studies.campaign.result.RunOutcome;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The first pass over a campaign's runs. It collects the problems, settings and failures that the second pass needs.
 */
final class CampaignIndex {
    private final Map<List<String>, PlanProblem> problems = new LinkedHashMap<>();
    private final List<String> settings = new ArrayList<>();
    private final FailedRuns failures = new FailedRuns();
    private int checkpoints;

    CampaignIndex(Iterable<RunOutcome> outcomes) {
        List<String> previous = List.of();
        for (RunOutcome outcome : outcomes) {
            List<String> name = List.of(outcome.scenario(), outcome.plan());
            if (!name.equals(previous) && problems.containsKey(name)) {
                throw new IllegalArgumentException("the runs of " + name + " do not come together");
            }
            previous = name;
            add(outcome, problems.computeIfAbsent(name, absent -> new PlanProblem(problems.size(), outcome)));
        }
    }

    private void add(RunOutcome outcome, PlanProblem problem) {
        if (!settings.contains(outcome.search())) {
            settings.add(outcome.search());
        }
        Optional<String> cause = FailedRuns.causeOf(outcome);
        problem.add(outcome, cause.isEmpty());
        if (cause.isPresent()) {
            failures.add(outcome, cause.get());
        } else if (checkpoints == 0) {
            checkpoints = outcome.progress().length;
        } else if (checkpoints != outcome.progress().length) {
            throw new IllegalArgumentException("runs give their progress at both %s and %s points"
                    .formatted(checkpoints, outcome.progress().length));
        }
    }

    List<PlanProblem> problems() {
        return List.copyOf(problems.values());
    }

    /** The groups that contain a problem: itself, the plans of its scenario, and all problems, without duplicates. */
    List<List<PlanProblem>> groupsAround(PlanProblem problem) {
        List<PlanProblem> siblings = problems.values().stream()
                .filter(other -> other.scenario().equals(problem.scenario()))
                .toList();
        return Stream.of(List.of(problem), siblings, problems()).distinct().toList();
    }

    List<String> settings() {
        return Collections.unmodifiableList(settings);
    }

    /** The number of points in its budget at which each run reports its progress. */
    int checkpoints() {
        return checkpoints;
    }

    FailedRuns.View failures() {
        return failures.view();
    }
}
