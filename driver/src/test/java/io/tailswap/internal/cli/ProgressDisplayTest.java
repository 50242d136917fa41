package io.tailswap.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.files.output.Phase;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressDisplayTest {
    @Test
    void drawsABarOnATerminalAndLeavesTheLineBlank() {
        StringWriter err = new StringWriter();
        try (ProgressDisplay display = new ProgressDisplay(new PrintWriter(err), true)) {
            display.began(Phase.IMPROVE, 2);
            display.stepped();
        }
        assertThat(err.toString())
                .contains("Improving delays", "1/2")
                .doesNotContain("\n")
                .endsWith("    \r");
    }
}
