package io.tailswap.internal.maths.search.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.tailswap.internal.maths.design.Vectors;
import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.replication.Replicator;
import io.tailswap.internal.maths.replication.Sensitivity;
import io.tailswap.internal.maths.search.SearchProblem;
import io.tailswap.internal.maths.search.SearchResult;
import io.tailswap.internal.maths.search.catalogue.Searches;
import io.tailswap.internal.maths.search.function.Landscape;
import io.tailswap.internal.maths.search.function.NoisyFunction;
import io.tailswap.internal.maths.stats.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ObjectiveTest {
    private static final RandomKey KEY = RandomKey.of(1, Purpose.EVALUATION, 0);

    /** x times an exponential, whose tail beyond the 0.95 quantile has the mean x(1 + ln 20). */
    private static final Replicator<double[]> SCALED = (points, days) -> {
        double[] draws =
                Vectors.of(days.count(), day -> -Math.log(days.key(0, day).uniform(0)));
        return new Observations(
                new double[][][] {{Vectors.of(draws.length, day -> points.get(0)[0] * draws[day])}},
                new long[1][0],
                new Sensitivity[][] {
                    Arrays.stream(draws)
                            .mapToObj(draw -> new Sensitivity(new double[] {draw}, new double[1], 0))
                            .toArray(Sensitivity[]::new)
                });
    };

    @ParameterizedTest
    @CsvSource({"mean, 10.5", "cvar:0.95, 20", "cvar:0.9, 19.5", "cvar:.875, 19.2", "cvar:0.999, 20"})
    void isTheMeanOfTheWorstOfTwentyDays(String text, double expected) {
        Objective objective = Objective.parse(text);
        assertThat(objective.of(Vectors.of(20, day -> day * 7 % 20 + 1))).isCloseTo(expected, within(1e-9));
        assertThat(Objective.parse(objective.label())).isEqualTo(objective);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"cvar", "cvar:", "cvar:95", "cvar:1", "cvar:0.9999", "cvar:0,95", "cvar:NaN", "var:0.9", ""})
    void refusesAnythingElse(String text) {
        assertThatThrownBy(() -> Objective.parse(text)).hasMessageContaining("such as cvar:0.95");
    }

    /** The tolerance is four standard errors. */
    @Test
    void theViewHasTheTailsMeanAndItsDerivative() {
        Observations view = new Objective(0.95)
                .viewOf(SCALED)
                .replicate(List.of(new double[] {3}), Replications.common(KEY, 0, 5000));
        double mean = Sample.of(view.objective(0)).mean();
        assertThat(mean).isCloseTo(3 * (1 + Math.log(20)), within(0.34));
        assertThat(Arrays.stream(view.sensitivities()[0])
                        .mapToDouble(group -> group.slopes()[0])
                        .average()
                        .orElseThrow())
                .isCloseTo(mean / 3, within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("io.tailswap.internal.maths.search.catalogue.Searches#names")
    void everySearchMinimisesATailAndAccountsInDays(String name) {
        NoisyFunction function = new NoisyFunction(Landscape.BOWL, 1);
        double[] start = {45, 45};
        long[] days = {0};
        SearchResult result = new Objective(0.9)
                .appliedTo(Searches.named(name, Map.of()))
                .minimise(new SearchProblem(Landscape.box(2), start, 20_000, 1, 0), (points, replications) -> {
                    days[0] += (long) points.size() * replications.count();
                    return function.replicate(points, replications);
                });
        assertThat(result.replications()).isEqualTo(days[0]);
        assertThat(Landscape.BOWL.at(result.point())).isLessThan(0.02 * Landscape.BOWL.at(start));
    }
}
