package io.tailswap.internal.cluster;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparkVersionTest {
    @ParameterizedTest
    @ValueSource(strings = {"3.5.6", "4.0.1-amzn-0", "5.1.0"})
    void anOlderSparkOrAnotherMajorVersionIsRefused(String version) {
        assertThatThrownBy(() -> SparkVersion.requireSupported(version))
                .hasMessageContainingAll("This is Spark " + version, "built for Spark 4.1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"4.1.0", "4.1.2-amzn-0", "4.10.0", "<unknown>"})
    void othersAreAccepted(String version) {
        assertThatCode(() -> SparkVersion.requireSupported(version)).doesNotThrowAnyException();
    }
}
