package io.tailswap.internal.maths.search.area;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.maths.design.Box;
import io.tailswap.internal.maths.design.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PromisingAreaTest {
    private static final double[] BEST = {10, 10, 10};
    private static final Lattice LATTICE = new Lattice(Box.cube(3, 0, 20), BEST);

    @Test
    void aPointBringsInOneFaceAndOnlyIfItIsInside() {
        PromisingArea box = new Hyperbox(BEST, List.of(new double[] {15, 17, 10}, BEST, new double[] {14, 11, 9}));
        assertThat(box.room(BEST, 0, 1)).isEqualTo(4);
        assertThat(box.room(BEST, 1, 1)).isInfinite();
        assertThat(box.room(BEST, 2, -1)).isInfinite();
    }

    @Property(tries = 30, seed = "1")
    void theBoxSurroundsNoOtherVisitedPoint(@ForAll long seed) {
        List<double[]> visited = visited(new SplittableRandom(seed));
        PromisingArea box = new Hyperbox(BEST, visited);
        assertThat(visited)
                .allMatch(point -> Arrays.equals(point, BEST)
                        || IntStream.range(0, 3)
                                .anyMatch(k -> box.room(point, k, 1) <= 0 || box.room(point, k, -1) <= 0));
    }

    @Property(tries = 30, seed = "1")
    void theCellEndsWhereAnotherPointBecomesNearer(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<double[]> visited = visited(random);
        PromisingArea cell = new VoronoiCell(BEST, visited);
        double[] drawn = LATTICE.draw(cell, BEST, 0.8, random);
        assertThat(LATTICE.contains(drawn)).isTrue();
        for (int steps = 0; steps < 20; steps++) {
            double[] point = {drawn[0], drawn[1] - steps, drawn[2]};
            boolean inside = visited.stream().allMatch(other -> square(point, BEST) <= square(point, other));
            assertThat(steps <= cell.room(drawn, 1, -1)).isEqualTo(inside);
        }
    }

    private static double square(double[] a, double[] b) {
        return Vectors.dot(Vectors.minus(a, b), Vectors.minus(a, b));
    }

    private static List<double[]> visited(SplittableRandom random) {
        return Stream.generate(() -> Vectors.of(3, k -> random.nextInt(21)))
                .limit(12)
                .toList();
    }
}
