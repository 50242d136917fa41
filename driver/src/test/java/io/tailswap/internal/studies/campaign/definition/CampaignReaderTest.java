package io.tailswap.internal.studies.campaign.definition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tailswap.internal.data.generation.DayGenerator;
import io.tailswap.internal.data.generation.DisruptionKind;
import io.tailswap.internal.data.scenarios.ScenarioWriter;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.fixture.RealData;
import io.tailswap.internal.improvement.delays.Variables;
import io.tailswap.internal.tasks.experiment.Treatment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CampaignReaderTest {
    @TempDir
    Path temp;

    @Test
    void crossesListsAndNamesWhatResults() throws IOException {
        Campaign campaign = read("""
                format: 1
                scenarios:
                  - {aircraft: [3, 4], seed: 7, disruption: [delay, closure]}
                  - {function: bowl, noise: [0.5, 2]}
                  - {function: bowl, noise: 2}
                searches: [strong-published, {search: strong, name: small, budget: 500}, {variables: all, shrink: 0.6}]
                grid: {budget: [2000, 20000]}
                """);
        assertThat(campaign.scenarios())
                .extracting(CampaignScenario::name)
                .containsExactly(
                        "delay-3-seed-7",
                        "closure-3-seed-7",
                        "delay-4-seed-7",
                        "closure-4-seed-7",
                        "bowl-2-noise-0.5",
                        "bowl-2-noise-2",
                        "bowl-2-noise-2-2");
        assertThat(campaign.searches())
                .extracting(Treatment::name)
                .containsExactly(
                        "strong-published budget=2000",
                        "strong-published budget=20000",
                        "small budget=2000",
                        "small budget=20000",
                        "strong variables=all shrink=0.6 budget=2000",
                        "strong variables=all shrink=0.6 budget=20000");
        Treatment last = campaign.searches().get(5);
        assertThat(last.budget()).isEqualTo(20000);
        assertThat(last.variables()).isEqualTo(Variables.ALL);
        assertThat(last.search().settings()).containsEntry("shrink", "0.6");
        assertThat(campaign.warnings()).singleElement().asString().contains("line 6", "replaces");
    }

    @Test
    void listsEveryProblemByLine() {
        assertThatThrownBy(() -> read("""
                scenarios:
                  - nowhere
                  - {function: bowel}
                  - {dimension: 3}
                searches:
                  - strang
                  - {name: a, shrink: 7}
                  - {name: a}
                grid: {colour: [red]}
                macro_replication: 5
                replications: 0
                """))
                .isInstanceOfSatisfying(
                        InputException.class,
                        refusal -> assertThat(refusal.problems())
                                .extracting(Problem::line)
                                .containsExactly(2, 3, 4, 6, 7, 8, 9, 10, 11));
    }

    @Test
    void aNewerFormatIsTheOnlyProblemListed() {
        assertThatThrownBy(() -> read("format: 2\nnovelty: 1"))
                .hasMessageContaining("newer")
                .hasMessageNotContaining("novelty");
    }

    @Test
    void inputsFollowWhatAScenarioSaysAndNotHowItIsWritten() throws IOException {
        Path day = temp.resolve("day");
        ScenarioWriter.write(DayGenerator.generate(3, DisruptionKind.DELAY, 1), day);
        Map<String, String> inputs = read("scenarios: day").inputs();
        Path settings = day.resolve("scenario.yaml");
        Files.writeString(settings, "# A comment\n" + Files.readString(settings));
        assertThat(read("scenarios: [./day]\nsearches: [strong]\nmacro_replications: 7")
                        .inputs())
                .isEqualTo(inputs);
        Files.delete(day.resolve("routes.csv"));
        assertThat(read("scenarios: day").inputs()).isNotEqualTo(inputs);
    }

    @Test
    void everyExampleReadsWithoutWarning() throws IOException {
        try (Stream<Path> files = Files.list(RealData.checkout().resolve("examples/campaigns"))) {
            assertThat(files.toList())
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(CampaignReader.read(Location.of(file), List.of())
                                    .warnings())
                            .isEmpty());
        }
    }

    private Campaign read(String yaml) throws IOException {
        return CampaignReader.read(Location.of(Files.writeString(temp.resolve("study.yaml"), yaml)), List.of());
    }
}
