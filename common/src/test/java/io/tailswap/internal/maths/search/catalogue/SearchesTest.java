package io.tailswap.internal.maths.search.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "strnog | shrink | 0.5 | there is no search \"strnog\". The searches are strong, strong-published",
                "strong | shrnk | 0.5 | strong has no setting \"shrnk\". Its settings are first_radius, ",
                "strong | shrink | 1 | shrink is \"1\", but must be a number from 0.1 to 0.99",
                "strong | shrink | 0,5 | shrink is \"0,5\", but must be a number",
                "strong | shrink | NaN | shrink is \"NaN\", but must be a number",
                "strong | max_iterations | 2.5 | max_iterations is \"2.5\", but must be a whole number",
                "strong | first_radius | 70 | first_radius is 70, but cannot exceed largest_radius, which is 60"
            })
    void mistakesAreExplained(String search, String setting, String value, String message) {
        assertThatThrownBy(() -> Searches.named(search, Map.of(setting, value)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void aGivenSettingReplacesOnlyItsDefault() {
        assertThat(Searches.named("strong-published", Map.of("shrink", "0.80")).settings())
                .containsEntry("shrink", "0.8")
                .containsEntry("grow", "1.11");
    }
}
