package io.tailswap.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.fixture.RealData;
import java.nio.file.Path;
import java.util.List;
import java.util.ResourceBundle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The options that several commands take from one mixin. */
class SharedOptionsTest {
    @Test
    void everyHelpTextForOneCommandIsShownByThatCommand() {
        ResourceBundle texts = ResourceBundle.getBundle("io.tailswap.internal.cli.option-help");

        assertThat(texts.keySet()).isNotEmpty().allSatisfy(key -> {
            List<String> words = List.of(key.split("\\."));
            String help = Invocation.done(words.subList(1, words.size() - 1), "--help")
                    .out();
            String beforeDefault = texts.getString(key).replaceFirst("\\$.*", "");
            assertThat(help.replaceAll("\\s", ""))
                    .contains(beforeDefault.replaceAll("\\s", ""))
                    .doesNotContain("${", "(null)");
        });
    }

    @Test
    void aCommandCanRequireASharedOption(@TempDir Path temp) {
        Invocation improve = Invocation.of("improve", RealData.checkout().resolve("examples/tiny"), "--out", temp);
        Invocation campaign = Invocation.of("campaign", RealData.checkout().resolve("examples/campaigns/quick.yaml"));

        assertThat(List.of(improve.status(), campaign.status())).containsOnly(ExitStatus.BAD_INPUT);
        assertThat(improve.err()).contains("Missing required option: '--plans=FILE'");
        assertThat(campaign.err()).contains("Missing required option: '--out=DIR'");
    }
}
