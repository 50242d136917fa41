package io.tailswap.internal.recovery.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.tailswap.internal.solver.Answer;
import io.tailswap.internal.solver.Column;
import io.tailswap.internal.solver.Deadline;
import io.tailswap.internal.solver.LinearProgram;
import io.tailswap.internal.solver.Solver;
import io.tailswap.internal.solver.simplex.SimplexSolver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every {@link Solver} must do. */
class SolverContractTest {
    private static final Deadline AMPLE = Deadline.after(Duration.ofHours(1));

    static Stream<Solver> integerSolvers() {
        return Stream.of(new OrToolsSolver("SCIP"), new OrToolsSolver("HIGHS"), new OjAlgoSolver());
    }

    static Stream<Solver> linearSolvers() {
        return Stream.of(new OrToolsSolver("SCIP"), new OjAlgoSolver(), new SimplexSolver(Long.MAX_VALUE));
    }

    /** Dantzig's rule: fill by value for weight, and the last item's ratio is the dual. */
    @ParameterizedTest
    @MethodSource("linearSolvers")
    void solvesAFractionalKnapsackWithItsDual(Solver solver) {
        Answer answer = solver.solve(knapsack(50, false), AMPLE);

        assertThat(answer.status()).isEqualTo(optimalFor(solver));
        assertThat(answer.values()).containsExactly(new double[] {1, 1, 2.0 / 3, 0}, within(1e-6));
        assertBound(solver, answer, -240);
        assertThat(answer.duals()).containsExactly(new double[] {-4}, within(1e-6));
    }

    @ParameterizedTest
    @MethodSource("integerSolvers")
    void solvesAWholeKnapsack(Solver solver) {
        Answer answer = solver.solve(knapsack(50, true), AMPLE);

        assertThat(answer.status()).isEqualTo(optimalFor(solver));
        assertThat(answer.values()).containsExactly(new double[] {0, 1, 1, 0}, within(1e-6));
        assertBound(solver, answer, -220);
    }

    /** With its default relative gap, HiGHS calls 1,000,438 optimal here. The optimum is 1,000,419. */
    @ParameterizedTest
    @ValueSource(strings = {"SCIP", "HIGHS"})
    void aLargeFixedCostDoesNotHideABetterSolution(String backEnd) {
        Random random = new Random(2);
        List<Column> columns = new ArrayList<>();
        int totalWeight = 0;
        for (int item = 0; item < 14; item++) {
            int weight = 20 + random.nextInt(80);
            columns.add(Column.single(weight + random.nextInt(10), 1, 0, weight));
            totalWeight += weight;
        }
        columns.add(Column.single(1_000_000, 1, 1, 1));
        BitSet integer = new BitSet();
        integer.set(0, columns.size());
        int halfWeight = totalWeight / 2;
        LinearProgram program = new LinearProgram(new double[] {halfWeight, 1}, columns, integer, Map.of());
        double least = leastCostByEnumeration(program);

        Answer answer = new OrToolsSolver(backEnd).solve(program, AMPLE);

        assertThat(answer.status()).isEqualTo(Answer.Status.OPTIMAL);
        assertThat(cost(program, answer.values())).isCloseTo(least, within(1e-3));
        assertThat(answer.bound()).isCloseTo(least, within(1e-3));
    }

    @ParameterizedTest
    @MethodSource("linearSolvers")
    void seesThatNothingFits(Solver solver) {
        assertThat(solver.solve(knapsack(500, false), AMPLE))
                .isSameAs(solver instanceof OjAlgoSolver ? Answer.CLAIMED_INFEASIBLE : Answer.INFEASIBLE);
    }

    @Test
    void aLibraryThatIgnoresItsLimitIsAbandoned() {
        CountDownLatch never = new CountDownLatch(1);
        AtomicBoolean interrupted = new AtomicBoolean();

        Answer answer = Watchdog.run(
                () -> {
                    never.await();
                    return Answer.INFEASIBLE;
                },
                () -> interrupted.set(true),
                Deadline.after(Duration.ofMillis(20)));
        never.countDown();

        assertThat(answer).isSameAs(Answer.UNKNOWN);
        assertThat(interrupted).isTrue();
    }

    @Test
    void aThrowMeansNoAnswerAtTheLimitAndAFaultBeforeIt() {
        Callable<Answer> throwing = () -> {
            throw new IllegalArgumentException("No enum with value 99");
        };

        assertThat(Watchdog.run(throwing, () -> {}, Deadline.after(Duration.ZERO)))
                .isSameAs(Answer.UNKNOWN);
        assertThatThrownBy(() -> Watchdog.run(throwing, () -> {}, AMPLE)).hasMessageContaining("value 99");
    }

    private static Answer.Status optimalFor(Solver solver) {
        return solver instanceof OjAlgoSolver ? Answer.Status.CLAIMED_OPTIMAL : Answer.Status.OPTIMAL;
    }

    private static void assertBound(Solver solver, Answer answer, double optimum) {
        if (solver instanceof OjAlgoSolver) {
            assertThat(answer.bound()).isEqualTo(Double.NEGATIVE_INFINITY);
        } else {
            assertThat(answer.bound()).isCloseTo(optimum, within(1e-6));
        }
    }

    /** For a program whose columns are all 0 or 1. */
    private static double leastCostByEnumeration(LinearProgram program) {
        int size = program.columns().size();
        return IntStream.range(0, 1 << size)
                .mapToObj(bits -> IntStream.range(0, size)
                        .mapToDouble(column -> (bits >> column) & 1)
                        .toArray())
                .filter(program::admits)
                .mapToDouble(values -> cost(program, values))
                .min()
                .orElseThrow();
    }

    private static double cost(LinearProgram program, double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(
                        column -> values[column] * program.columns().get(column).cost())
                .sum();
    }

    private static LinearProgram knapsack(double capacity, boolean whole) {
        BitSet integer = new BitSet();
        integer.set(0, 3, whole);
        List<Column> columns = List.of(
                Column.single(-60, 1, 0, 10),
                Column.single(-100, 1, 0, 20),
                Column.single(-120, 1, 0, 30),
                Column.single(0, 50, 0, 1));
        return new LinearProgram(new double[] {capacity}, columns, integer, Map.of());
    }
}
