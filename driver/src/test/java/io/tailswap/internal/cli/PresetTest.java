package io.tailswap.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.fixture.RealData;
import io.tailswap.internal.studies.campaign.definition.CampaignReader;
import io.tailswap.internal.studies.preset.Preset;
import io.tailswap.internal.studies.preset.PresetFile;
import io.tailswap.internal.tasks.experiment.Treatment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Presets, wherever a search is named. */
class PresetTest {
    private static final String PRESET =
            "search: strong-published\nbudget: 300\nsettings: {first_radius: 20, shrink: 0.6}";
    private static final Path TINY = RealData.checkout().resolve("examples/tiny");

    private final Path temp;

    PresetTest(@TempDir Path temp) {
        this.temp = temp;
    }

    @Test
    void optionsAreLaidOverAPresetAndRecorded() throws IOException {
        Path preset = Files.writeString(temp.resolve("mine.yaml"), PRESET);

        JsonNode plain = settingsOfRun("plain", "--search", preset);
        JsonNode changed = settingsOfRun("changed", "--search", preset, "--budget", 200, "--search-set", "shrink=0.7");

        assertThat(plain.path("search").asText()).isEqualTo("strong-published");
        assertThat(plain.path("budget").asInt()).isEqualTo(300);
        assertThat(plain.at("/search_settings/shrink").asText()).isEqualTo("0.6");
        assertThat(changed.path("budget").asInt()).isEqualTo(200);
        assertThat(changed.at("/search_settings/shrink").asText()).isEqualTo("0.7");
        assertThat(changed.at("/search_settings/first_radius").asText()).isEqualTo("20");
    }

    @Test
    void aCampaignFindsAPresetBesideItsFile() throws IOException {
        Files.writeString(temp.resolve("Mine.yaml"), PRESET);
        Path file = Files.writeString(
                temp.resolve("study.yaml"),
                "scenarios: [{function: bowl}]\nsearches: [Mine.yaml, {search: Mine.yaml, budget: 50, shrink: 0.7}]");

        List<Treatment> searches =
                CampaignReader.read(Location.of(file), List.of()).searches();

        assertThat(searches).extracting(Treatment::name).containsExactly("Mine", "Mine budget=50 shrink=0.7");
        assertThat(searches).extracting(Treatment::budget).containsExactly(300L, 50L);
        assertThat(searches.get(1).search().settings())
                .containsEntry("first_radius", "20")
                .containsEntry("shrink", "0.7");
    }

    @Test
    void whatIsWrittenReadsBack() throws IOException {
        Preset preset = new Preset("strong", Map.of("shrink", "0.65"), OptionalLong.of(70));
        Path file = Files.writeString(temp.resolve("p.yaml"), PresetFile.text(preset));

        assertThat(PresetFile.read(Location.of(file))).isEqualTo(preset);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            format: 2;search: other                  | line 1: format "2" is newer
            budget: 5                                | search has no value
            search: strnog                           | Did you mean strong?
            search: strong;shrink: 0.6               | line 2: The key "shrink" is not known
            search: strong;settings: 3               | line 2: settings is a group of keys
            search: strong;settings:;  shrink: 7     | line 3: shrink is "7", but must be
            search: strong;settings:;  shrink: [0.6] | shrink takes a single value
            search: strong;settings:;  shrunk: 0.6   | line 3: strong has no setting "shrunk"
            """)
    void aBadPresetIsRefusedAtItsLine(String lines, String message) throws IOException {
        Path preset = Files.writeString(temp.resolve("bad.yaml"), lines.replace(';', '\n'));

        Invocation refused = Invocation.of("recover", TINY, "--out", temp.resolve("out"), "--search", preset);

        assertThat(refused.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(refused.err()).contains("bad.yaml", message);
    }

    @Test
    void aBudgetThatPaysForNoStepDrawsAWarning() {
        List<Object> run = List.of(
                "recover", TINY, "--force", "--out", temp.resolve("out"), "--master", "none", "--variables", "all");
        assertThat(Invocation.done(run, "--budget", 10).err()).contains("could not take one step", "1-improved");
        assertThat(Invocation.done(run, "--budget", 500).err()).doesNotContain("could not take one step");
    }

    private JsonNode settingsOfRun(String name, Object... options) throws IOException {
        Path out = temp.resolve(name);
        Invocation.done("recover", TINY, "--out", out, "--master", "none", "--replications", 20, List.of(options));
        return new ObjectMapper().readTree(out.resolve("run.json").toFile()).path("settings");
    }
}
