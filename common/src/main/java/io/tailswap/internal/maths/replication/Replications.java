package io.tailswap.internal.maths.replication;

import io.tailswap.internal.maths.random.RandomKey;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which random numbers a batch uses: replication r of point p is number {@code first + p * stride + r} under
 * {@code root}.
 *
 * @param stride 0 for common random numbers
 * @param differentiation null unless derivatives are wanted too
 */
public record Replications(
        RandomKey root,
        long first,
        int count,
        long stride,
        @Nullable Differentiation differentiation) implements Serializable {

    /** Common random numbers: every point is run on the same {@code count} sampled days. */
    public static Replications common(RandomKey root, long first, int count) {
        return new Replications(root, first, count, 0, null);
    }

    /**
     * Independent replications for each point. A batch uses {@code points * count} numbers, starting at {@code first}.
     */
    public static Replications independent(RandomKey root, long first, int count) {
        return new Replications(root, first, count, count, null);
    }

    /** The same replications, with their derivatives. */
    public Replications with(Differentiation request) {
        return new Replications(root, first, count, stride, request);
    }

    /** Expands each of these replications into {@code size} consecutive ones. */
    public Replications inGroupsOf(int size) {
        return new Replications(root, first * size, Math.multiplyExact(count, size), stride * size, differentiation);
    }

    public boolean areCommon() {
        return stride == 0;
    }

    /** The key of all draws in one replication of one point. */
    public RandomKey key(int point, int replication) {
        return root.child(first + point * stride + replication);
    }

    /** Splits these replications into at most {@code parts} consecutive blocks of nearly equal size. */
    public List<Replications> split(int parts) {
        int blocks = Math.max(1, Math.min(parts, count));
        List<Replications> split = new ArrayList<>();
        for (long block = 0; block < blocks; block++) {
            long from = count * block / blocks;
            long to = count * (block + 1) / blocks;
            split.add(new Replications(root, first + from, (int) (to - from), stride, differentiation));
        }
        return split;
    }
}
