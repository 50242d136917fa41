package io.tailswap.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MasterTest {
    @ParameterizedTest
    @ValueSource(strings = {"none", "local", "local[*]", "local[12]", "local[2,3]", "spark://a:7077,b:7077"})
    void acceptsSparksForms(String url) {
        assertThat(new Master(url).url()).isEqualTo(url);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "locl", "local[0]", "local[2", "local[]", "spark://host", "host:7077", "yarn"})
    void refusesOthersByName(String url) {
        assertThatThrownBy(() -> new Master(url)).hasMessageContaining("'" + url + "'");
    }
}
