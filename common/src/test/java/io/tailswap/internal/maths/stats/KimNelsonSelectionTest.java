package io.tailswap.internal.maths.stats;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.maths.design.Vectors;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KimNelsonSelectionTest {
    private static final int SYSTEMS = 6;
    private static final int TRIALS = 1000;

    /**
     * The least favourable case: the best system is better than every other by exactly the indifference zone. If the
     * chance of a right choice were just the 0.9 promised, one seed in 700 would give fewer than 870. The leader after
     * the first stage is right far less often.
     */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void choosesTheBestAsOftenAsItPromises(boolean skewed) {
        SplittableRandom random = new SplittableRandom(1);
        KimNelsonSelection.Source source = (systems, first, count) -> {
            double[] shared = Vectors.of(count, day -> 10 * random.nextGaussian());
            return systems.stream()
                    .map(system -> Sample.of(Vectors.of(
                            count,
                            day -> shared[day]
                                    + (system == 3 ? 0 : 0.1)
                                    + (skewed ? random.nextExponential() : random.nextGaussian()))))
                    .toList();
        };
        int right = 0;
        int rightAtOnce = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            List<Sample> firstStage =
                    source.observe(IntStream.range(0, SYSTEMS).boxed().toList(), 0, 50);
            KimNelsonSelection.Choice choice = new KimNelsonSelection(0.1, 0.9, 100_000).choose(firstStage, source);
            assertThat(choice.decided()).isTrue();
            right += choice.system() == 3 ? 1 : 0;
            rightAtOnce += new KimNelsonSelection(0.1, 0.9, 50)
                                    .choose(firstStage, source)
                                    .system()
                            == 3
                    ? 1
                    : 0;
        }
        assertThat(right).isGreaterThanOrEqualTo(870);
        assertThat(rightAtOnce).isLessThan(500);
    }

    /** With two systems, α = 0.05 and n₀ = 3, h² = 2(0.1⁻¹ − 1) = 18. So with S² = 1 and δ = 2, W = 18/12 − 1 = 0.5. */
    @ParameterizedTest
    @CsvSource({"0.49, false", "0.51, true"})
    void eliminatesAtTheBoundaryOfThePaper(double lead, boolean decided) {
        List<Sample> firstStage = List.of(Sample.of(new double[] {lead - 1, lead, lead + 1}), Sample.of(new double[3]));
        assertThat(new KimNelsonSelection(2, 0.95, 3).choose(firstStage, (systems, first, count) -> List.of()))
                .isEqualTo(new KimNelsonSelection.Choice(1, 3, decided));
    }
}
