package io.tailswap.internal.maths.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RandomKeyTest {

    /** The JDK's SplittableRandom is the reference implementation of SplitMix64. */
    @Property(tries = 20, seed = "4")
    void aStreamIsSplitMix64(@ForAll long bits) {
        SplittableRandom reference = new SplittableRandom(bits);
        for (int position = 0; position < 50; position++) {
            assertThat(new RandomKey(bits).uniform(position)).isCloseTo(reference.nextDouble(), within(0x1p-52));
        }
    }

    /** A chance collision among these draws has a probability below one in a million. */
    @Test
    void neighbouringSeedsPurposesAndReplicationsShareNoDraw() {
        List<Double> draws = new ArrayList<>();
        for (int seed = 0; seed < 6; seed++) {
            for (Purpose purpose : Purpose.values()) {
                for (int address = 0; address < 100; address++) {
                    RandomKey key = RandomKey.of(seed, purpose, address / 10).child(address % 10);
                    IntStream.range(0, 10).forEach(position -> draws.add(key.uniform(position)));
                }
            }
        }
        assertThat(new HashSet<>(draws)).hasSameSizeAs(draws);
    }
}
