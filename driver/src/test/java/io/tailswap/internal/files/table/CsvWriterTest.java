package io.tailswap.internal.files.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CsvWriterTest {
    @Test
    void numbersArePlainAndTextStaysText() {
        CsvWriter table = new CsvWriter("a", "b", "c", "d")
                .row(1e10, -1e-7, Double.NaN, null)
                .row("-1", "=A1", "x;=1", "say \"hi\"");

        assertThat(table.text()).isEqualTo("a,b,c,d\n10000000000,-0.0000001,,\n'-1,'=A1,\"x;=1\",\"say \"\"hi\"\"\"\n");
    }
}
