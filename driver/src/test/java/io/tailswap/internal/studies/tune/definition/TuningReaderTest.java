package io.tailswap.internal.studies.tune.definition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.fixture.RealData;
import io.tailswap.internal.maths.search.catalogue.Searches;
import io.tailswap.internal.studies.campaign.definition.CampaignReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tuning files, good and bad. */
class TuningReaderTest {
    private static final Path EXAMPLES = RealData.checkout().resolve("examples/tuning");

    @ParameterizedTest
    @ValueSource(strings = {"quick", "branin", "front", "strong-published"})
    void theExamplesAreSound(String name) {
        assertThat(read(name).warnings()).isEmpty();
    }

    @Test
    void soIsTheCampaignThatTriesTheirResult() {
        Location file = Location.of(EXAMPLES.resolve("strong-published-trial.yaml"));

        assertThat(CampaignReader.read(file, List.of()).searches()).hasSize(2);
    }

    @Test
    void everySearchCanBeTuned() {
        for (String search : Searches.names()) {
            Tuning tuning = read("quick", "search=" + search, "parameters={budget: {from: 100, to: 900}}");

            assertThat(tuning.program().choice(new double[] {500}))
                    .contains("search: " + search + "\n", "budget: 500\n");
        }
    }

    @Test
    void aPresetGivesTheDefaults() {
        Tuning tuning = read("quick", "search=preset.yaml", "budget=", "parameters.budget={from: 100, to: 900}");

        assertThat(tuning.tuner().space().defaults()).containsExactly(20, 0.5, 2000);
        assertThat(tuning.program().choice(new double[] {30, 0.7, 500}))
                .contains("search: strong\n", "budget: 500\n", "  first_radius: 30\n");
    }

    @Test
    void placeholdersAreSpeltAsFreelyAsKeys(@TempDir Path temp) throws IOException {
        Path file = Files.writeString(temp.resolve("study.yaml"), """
                command: [solve, "--cuts={Max-Cuts}", "{sed}"]
                parameters: {Max-Cuts: {from: 1e-5, to: 1, scale: log, default: 0.1}}
                outputs: {cost: {goal: minimise, at_most: 5}}
                """);

        Tuning tuning = TuningReader.read(Location.of(file), List.of());

        assertThat(tuning.inputs())
                .containsEntry("command", "\"solve\" \"--cuts={max_cuts}\" \"{sed}\"")
                .containsEntry("parameter max_cuts", "real from 0.00001 to 1, logarithmic, by default 0.1")
                .containsEntry("output cost", "minimise, at most 5");
        assertThat(tuning.warnings()).singleElement().asString().contains("{sed} is neither");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            quick  | format=2                                   | is newer
            quick  | search=                                    | search has no value
            quick  | search=missing.yaml                        | no such file
            quick  | parameters=                                | from 1 to 20 parameters
            quick  | parameters.shrnk={from: 0.2, to: 0.5}      | Did you mean shrink?
            quick  | parameters.shrink=[0.2, 0.5]               | shrink has no range
            quick  | parameters.shrink.to=2                     | a number from 0.1 to 0.99
            quick  | parameters.shrink.to=0.3                   | cannot run from 0.3 to 0.3
            quick  | parameters.first_radius={from: 61, to: 90} | refuses all but its defaults
            quick  | outputs.speed=minimise                     | no output "speed"
            quick  | initial_runs=2                             | from 3 to
            quick  | batches=900                                | the most is 1000
            branin | command=awk -f branin.awk                  | must be a list
            branin | command=[awk, {x1}, "{x2}"]                | Put quotes around braces
            branin | command=[awk, "{x1}"]                      | never given x2
            branin | search=strong                              | "search" is not known
            branin | parameters.x1.default=                     | default has no value
            branin | parameters.x1.scale=log                    | more than 0 on a log scale
            branin | parameters.seed={from: 1, to: 2}           | cannot be called seed
            branin | outputs.value=watch                        | there are 0 objectives
            branin | outputs.slope.at_least=11                  | can meet its limits
            """)
    void aBadStudyIsRefused(String example, String override, String message) {
        assertThatThrownBy(() -> read(example, override))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private static Tuning read(String example, String... overrides) {
        return TuningReader.read(Location.of(EXAMPLES.resolve(example + ".yaml")), List.of(overrides));
    }
}
