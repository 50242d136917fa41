package io.tailswap.internal.data.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportLogTest {
    @Test
    void listsEachEntryAndCountsThemByReason(@TempDir Path folder) {
        ImportLog log = new ImportLog();
        log.add("TS2", "dropped", "a duplicate", "of line 3, column 2");
        log.add("=TS1", "changed", "no seats");
        log.add("TS3", "dropped", "a duplicate");
        log.add("TS4", "dropped", "a bus");
        log.writeTo(folder);

        assertThat(log.count("dropped")).isEqualTo(3);
        assertThat(log.count("dropped", "a bus")).isEqualTo(1);
        assertThat(log.summary())
                .containsExactly("      1 changed: no seats", "      1 dropped: a bus", "      2 dropped: a duplicate");
        assertThat(folder.resolve("import.csv")).hasContent("""
                flight,action,reason,detail
                TS2,dropped,a duplicate,"of line 3, column 2"
                '=TS1,changed,no seats,
                TS3,dropped,a duplicate,
                TS4,dropped,a bus,
                """);
    }
}
