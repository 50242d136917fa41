package io.tailswap.internal.maths.random;

import java.io.Serializable;
import java.util.SplittableRandom;

/**
 * An address in a tree of random streams: seed, purpose, macro-replication, replication, stream, position.
 *
 * <p>A stream is the output of SplitMix64 (Steele, Lea and Flood 2014) seeded with the key, which can be read at any
 * position in constant time. A child's key is a hash of its parent's and its own number. Nothing has state, so a draw
 * cannot depend on which thread or task asks for it, or on what was drawn before.
 */
public record RandomKey(long bits) implements Serializable {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    /** The root of all streams of one purpose in one macro-replication. */
    public static RandomKey of(long seed, Purpose purpose, int macroReplication) {
        return new RandomKey(mix(seed + GOLDEN_GAMMA)).child(purpose.code()).child(macroReplication);
    }

    public RandomKey child(long number) {
        return new RandomKey(child(bits, number));
    }

    /** The same as {@link #child(long)} on a key's raw bits, for loops that must not allocate. */
    public static long child(long bits, long number) {
        // A child key is mixed twice and a draw only once, so that child keys differ from the parent's draws.
        return mix(mix(bits ^ GOLDEN_GAMMA) + (number + 1) * GOLDEN_GAMMA);
    }

    /** The child number of a named stream, such as an aircraft's. */
    public static long numberOf(String name) {
        long number = name.length();
        for (int i = 0; i < name.length(); i++) {
            number = child(number, name.charAt(i));
        }
        return number;
    }

    /** The draw at a position of this stream, uniform on the open interval (0, 1). */
    public double uniform(long position) {
        return uniform(bits, position);
    }

    /** The same as {@link #uniform(long)} on a key's raw bits, for loops that must not allocate. */
    public static double uniform(long bits, long position) {
        return ((mix(bits + (position + 1) * GOLDEN_GAMMA) >>> 12) + 0.5) * 0x1.0p-52;
    }

    /** A new stateful generator, for code that draws in sequence, such as a design or the day generator. */
    public SplittableRandom sequence() {
        return new SplittableRandom(bits);
    }

    private static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
