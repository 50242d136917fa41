package io.tailswap.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelTest {
    @Test
    void resultsComeInOrderAndNoToolIsUsedTwiceAtOnce() {
        List<AtomicBoolean> tools = List.of(new AtomicBoolean(), new AtomicBoolean(), new AtomicBoolean());

        List<Integer> squares = Parallel.onThreads(
                3,
                () -> Parallel.map(5000, tools, (inUse, piece) -> {
                    assertThat(inUse.getAndSet(true)).isFalse();
                    inUse.set(false);
                    return piece * piece;
                }));

        assertThat(squares)
                .isEqualTo(IntStream.range(0, 5000)
                        .mapToObj(piece -> piece * piece)
                        .toList());
    }

    @Test
    void aFailureReachesTheCallerAsItIs() {
        assertThatThrownBy(() -> Parallel.onThreads(2, () -> {
                    throw new IllegalStateException("a plan failed its check");
                }))
                .isInstanceOf(IllegalStateException.class)
                .hasMessage("a plan failed its check");
    }

    @Test
    void workersLoadClassesAsTheCallerDoes() {
        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        ClassLoader submitted = new ClassLoader(usual) {};
        Thread.currentThread().setContextClassLoader(submitted);
        try {
            assertThat(Parallel.onThreads(2, () -> Thread.currentThread().getContextClassLoader()))
                    .isSameAs(submitted);
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }
    }
}
