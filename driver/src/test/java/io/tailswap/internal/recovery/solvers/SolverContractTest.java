package io.tailswap.internal.recovery.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.tailswap.internal.planner.solver.Answer;
import io.tailswap.internal.planner.solver.Column;
import io.tailswap.internal.planner.solver.Deadline;
import io.tailswap.internal.planner.solver.LinearProgram;
import io.tailswap.internal.planner.solver.Solver;
import io.tailswap.internal.planner.solver.simplex.SimplexSolver;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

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

        assertThat(answer.status()).isEqualTo(Answer.Status.OPTIMAL);
        assertThat(answer.values()).containsExactly(new double[] {1, 1, 2.0 / 3, 0}, within(1e-6));
        assertThat(answer.bound()).isCloseTo(-240, within(1e-6));
        assertThat(answer.duals()).containsExactly(new double[] {-4}, within(1e-6));
    }

    @ParameterizedTest
    @MethodSource("integerSolvers")
    void solvesAWholeKnapsack(Solver solver) {
        Answer answer = solver.solve(knapsack(50, true), AMPLE);

        assertThat(answer.status()).isEqualTo(Answer.Status.OPTIMAL);
        assertThat(answer.values()).containsExactly(new double[] {0, 1, 1, 0}, within(1e-6));
    }

    @ParameterizedTest
    @MethodSource("linearSolvers")
    void seesThatNothingFits(Solver solver) {
        assertThat(solver.solve(knapsack(500, false), AMPLE).status()).isEqualTo(Answer.Status.INFEASIBLE);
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
