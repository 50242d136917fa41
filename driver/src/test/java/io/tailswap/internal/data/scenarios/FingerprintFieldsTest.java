package io.tailswap.internal.data.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.ValueType;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A row is a map here. The fingerprints of released folders are tested by opening them, in ReleasedFoldersTest. */
class FingerprintFieldsTest {
    private static final List<Field<Map<String, Double>, ?>> ROUTE_COLUMNS = List.of(
            column("toll").orElse(5.0),
            column("shape").orElse(25.0),
            column("detour").orDerived("none"),
            column("median"));

    @Test
    void laterFieldsAtTheirDefaultsDoNotCountAndReleasedOnesKeepTheirOrder() {
        assertThat(counted(List.of(Map.of("median", 60.0, "shape", 25.0, "toll", 5.0))))
                .containsExactly("median", "shape");
    }

    @Test
    void aLaterFieldCountsOnceAnyRowSetsIt() {
        assertThat(counted(List.of(Map.of("toll", 5.0), Map.of("toll", 6.0))))
                .containsExactly("median", "shape", "toll");
        assertThat(counted(List.of(Map.of("detour", 0.0)))).containsExactly("median", "shape", "detour");
    }

    private static List<String> counted(List<Map<String, Double>> rows) {
        return FingerprintFields.of("routes.csv", ROUTE_COLUMNS, rows).stream()
                .map(Field::name)
                .toList();
    }

    private static Field<Map<String, Double>, Double> column(String name) {
        return Field.of(name, ValueType.number(0, 100), row -> row.get(name), name);
    }
}
