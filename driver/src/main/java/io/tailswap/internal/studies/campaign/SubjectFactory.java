package io.tailswap.internal.studies.campaign;

import io.tailswap.internal.cluster.Cluster;
import io.tailswap.internal.data.scenarios.PlansReader;
import io.tailswap.internal.data.scenarios.PlansWriter;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.planner.PlannerSettings;
import io.tailswap.internal.recovery.run.Pipeline;
import io.tailswap.internal.recovery.run.PlanResult;
import io.tailswap.internal.recovery.run.RunResult;
import io.tailswap.internal.studies.campaign.definition.CampaignScenario;
import io.tailswap.internal.studies.campaign.store.StudyFolder;
import io.tailswap.internal.tasks.experiment.Day;
import io.tailswap.internal.tasks.experiment.FunctionSubject;
import io.tailswap.internal.tasks.experiment.PlanSubject;
import io.tailswap.internal.tasks.experiment.Subject;
import io.tailswap.internal.tasks.planning.PlanningWork;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Turns a study's scenarios into subjects for searches. A day's plans are found once, by the cluster's workers,
 * and stored in the study's folder.
 */
public record SubjectFactory(PlannerSettings planner, Cluster cluster, StudyFolder folder, CampaignProgress progress) {
    /**
     * Each test function, and each plan of each day.
     *
     * @param study its name, for a message
     * @throws InputException if there are none
     */
    public List<Subject> of(List<CampaignScenario> scenarios, String study) throws IOException {
        List<Subject> subjects = new ArrayList<>();
        try (PlanningJobs jobs = new PlanningJobs(cluster, new PlanningWork(planner))) {
            startMissing(scenarios, jobs);
            int number = 0;
            for (CampaignScenario source : scenarios) {
                number++;
                if (source instanceof CampaignScenario.OfFunction test) {
                    subjects.add(new FunctionSubject(test.name(), test.function(), test.dimension()));
                } else if (source instanceof CampaignScenario.OfDay given) {
                    Day day = new Day(given.name(), given.scenario());
                    plansOf(day, number, jobs)
                            .forEach(plan -> subjects.add(new PlanSubject(day, plan.name(), plan.plan())));
                }
            }
        }
        if (subjects.isEmpty()) {
            throw new InputException(
                    new Problem(study, 0, "No scenario has a plan.", "Raise time_limit, and add --force."));
        }
        return subjects;
    }

    private void startMissing(List<CampaignScenario> scenarios, PlanningJobs jobs) throws IOException {
        for (int index = 0; index < scenarios.size(); index++) {
            if (scenarios.get(index) instanceof CampaignScenario.OfDay given
                    && !folder.hasPlans(index + 1, given.name())) {
                jobs.start(new Day(given.name(), given.scenario()));
            }
        }
    }

    /** New plans are also read back from their file, so that a first run and a resumed run use identical plans. */
    private List<NamedPlan> plansOf(Day day, int number, PlanningJobs jobs) throws IOException {
        Optional<Location> file = folder.plans(number, day.name(), () -> awaitPlans(day, jobs));
        if (file.isEmpty()) {
            progress.warn(day.name() + " has no runs, since no plan was found within time_limit.");
            return List.of();
        }
        return file.get().read(copy -> PlansReader.read(copy, day.schedule()));
    }

    private String awaitPlans(Day day, PlanningJobs jobs) {
        progress.planning(day.name());
        RunResult found = Pipeline.resultOf(day.schedule(), jobs.await(day));
        found.warnings().forEach(warning -> progress.warn(day.name() + ": " + warning));
        List<NamedPlan> plans = found.plans().stream()
                .filter(plan -> !plan.isBaseline())
                .map(PlanResult::named)
                .toList();
        return PlansWriter.table(day.schedule(), plans).text();
    }
}
