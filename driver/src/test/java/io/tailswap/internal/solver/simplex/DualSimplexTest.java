package io.tailswap.internal.solver.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tailswap.internal.recovery.solvers.OrToolsSolver;
import io.tailswap.internal.solver.Answer;
import io.tailswap.internal.solver.Column;
import io.tailswap.internal.solver.Deadline;
import io.tailswap.internal.solver.LinearProgram;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Degenerate set-partitioning programs, changed between solves as branch and price changes them, against CLP. */
class DualSimplexTest {
    private static final Deadline AMPLE = Deadline.after(Duration.ofHours(1));

    @Property(tries = 60, seed = "3")
    void everySolveMatchesAFreshOneByClp(@ForAll long seed) {
        Random random = new Random(seed);
        double[] sides =
                DoubleStream.generate(() -> 1).limit(5 + random.nextInt(80)).toArray();
        DualSimplex simplex =
                new DualSimplex(sides, random.doubles(sides.length, -9, 9).toArray(), 1e-9);
        List<Column> columns = new ArrayList<>();
        for (int round = 0; round < 5; round++) {
            for (int added = 0; added < sides.length; added++) {
                columns.add(randomColumn(random, sides.length));
                simplex.add(columns.get(columns.size() - 1));
            }
            int changed = random.nextInt(columns.size());
            Column old = columns.get(changed);
            columns.set(changed, new Column(random.nextInt(5), random.nextInt(2), old.rows(), old.coefficients()));
            simplex.setCost(changed, columns.get(changed).cost());
            simplex.setUpper(changed, columns.get(changed).upper());

            assertSolves(simplex, new LinearProgram(sides, columns, new BitSet(), Map.of()));

            BitSet kept = new BitSet();
            IntStream.range(0, columns.size())
                    .filter(column -> simplex.isBasic(column) || random.nextInt(8) > 0)
                    .forEach(kept::set);
            simplex.retain(kept);
            columns = new ArrayList<>(kept.stream().mapToObj(columns::get).toList());
        }
    }

    @Test
    void aSingularStartingBasisIsIgnored() {
        Column both = new Column.Builder().add(0, 1).add(1, 1).build(3, 2);
        List<Column> columns = List.of(both, both, Column.single(1, 2, 0, 1), Column.single(1, 2, 1, 1));
        LinearProgram program = new LinearProgram(new double[] {1, 1}, columns, new BitSet(), Map.of(0, 0, 1, 1));

        assertThat(new SimplexSolver(Long.MAX_VALUE).solve(program, AMPLE).bound())
                .isCloseTo(2, within(1e-6));
    }

    private static void assertSolves(DualSimplex simplex, LinearProgram program) {
        Answer expected = new OrToolsSolver("SCIP").solve(program, AMPLE);

        assertThat(simplex.solve(() -> false).name())
                .isEqualTo(expected.status().name());
        if (expected.hasSolution()) {
            double[] duals = simplex.duals();
            double dualValue = Arrays.stream(duals).sum()
                    + program.columns().stream()
                            .mapToDouble(column -> column.upper() * Math.min(0, column.reducedCost(duals)))
                            .sum();
            assertThat(program.admits(IntStream.range(0, program.columns().size())
                            .mapToDouble(simplex::value)
                            .toArray()))
                    .isTrue();
            assertThat(dualValue).isCloseTo(expected.bound(), within(1e-4));
        }
    }

    private static Column randomColumn(Random random, int rows) {
        Column.Builder column = new Column.Builder();
        random.ints(1 + random.nextInt(4), 0, rows).forEach(row -> column.add(row, 1));
        return column.build(random.nextInt(5), 2);
    }
}
