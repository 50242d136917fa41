package io.tailswap.internal.studies.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.cluster.Master;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.improvement.delays.Variables;
import io.tailswap.internal.maths.replication.Replicator;
import io.tailswap.internal.maths.search.Search;
import io.tailswap.internal.maths.search.SearchProblem;
import io.tailswap.internal.maths.search.SearchResult;
import io.tailswap.internal.maths.search.StopReason;
import io.tailswap.internal.maths.search.function.Landscape;
import io.tailswap.internal.maths.search.function.NoisyFunction;
import io.tailswap.internal.planner.PlannerSettings;
import io.tailswap.internal.studies.campaign.definition.Campaign;
import io.tailswap.internal.studies.campaign.definition.CampaignScenario;
import io.tailswap.internal.tasks.experiment.Protocol;
import io.tailswap.internal.tasks.experiment.Treatment;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CampaignRunTest {
    /** Fails in macro-replication 1, and in any other m ends 10 m above the optimum. */
    private record Scripted() implements Search {
        @Override
        public String name() {
            return "scripted";
        }

        @Override
        public long defaultBudget() {
            return 10;
        }

        @Override
        public Map<String, String> settings() {
            return Map.of();
        }

        @Override
        public SearchResult minimise(SearchProblem problem, Replicator<double[]> replicator) {
            if (problem.macroReplication() == 1) {
                throw new IllegalStateException("no slope, at all");
            }
            return new SearchResult(
                    new double[] {10.0 * problem.macroReplication()}, 7, StopReason.BUDGET, List.of(), Map.of());
        }
    }

    private static final class Unheard implements CampaignProgress {
        @Override
        public void planning(String scenario) {}

        @Override
        public void stored(long runs, long total) {}

        @Override
        public void warn(String warning) {}
    }

    /** In one variable the bowl is x + x² / 10: 120 at the start, and 0, 60 and 120 at the three results. */
    @Test
    void aFailingRunIsRecordedAndTheRestAreSummarised(@TempDir Path out) throws IOException {
        Campaign campaign = new Campaign(
                "test",
                List.of(new CampaignScenario.OfFunction("=bowl", new NoisyFunction(Landscape.BOWL, 0), 1)),
                PlannerSettings.DEFAULTS,
                List.of(new Treatment("s", new Scripted(), 10, Variables.DELAYED)),
                new Protocol(1, 10, 2),
                4,
                List.of());

        CampaignRun.Counts tally =
                CampaignRun.run(campaign, Location.of(out), false, new Master("local[2]"), new Unheard());

        assertThat(tally).isEqualTo(new CampaignRun.Counts(4, 4, 1));
        assertThat(out.resolve("runs.csv")).hasContent("""
                scenario,plan,search,macro_replication,mean,q95,start_mean,start_q95,budget,replications,stop_reason,failure,model_version
                '=bowl,centre,s,0,0,0,120,120,10,7,budget,,
                '=bowl,centre,s,1,,,,,10,,,"java.lang.IllegalStateException: no slope, at all",
                '=bowl,centre,s,2,60,60,120,120,10,7,budget,,
                '=bowl,centre,s,3,120,120,120,120,10,7,budget,,
                """);
        assertThat(out.resolve("summary.csv")).hasContent("""
                scenario,plan,search,budget,runs,failed,start_mean,mean,sd,best_mean,worst_mean,mean_improved,\
                start_q95,q95,q95_improved,replications,model_version
                '=bowl,centre,s,10,4,1,120,60,60,0,120,0.666667,120,60,0.666667,7,
                """);
    }
}
