package io.tailswap.internal.planner.network;

/** The most that a solution may have of each thing other than cost. */
public record Caps(int breaks, int exchanges, int delay) {
    /** A cap that no solution reaches. */
    public static final int NONE = Integer.MAX_VALUE;

    public boolean admit(Score score) {
        return score.breaks() <= breaks && score.exchanges() <= exchanges && score.delay() <= delay;
    }

    /** Whether these admit everything that the others do. */
    public boolean contain(Caps other) {
        return other.breaks <= breaks && other.exchanges <= exchanges && other.delay <= delay;
    }

    public Caps withExchanges(int cap) {
        return new Caps(breaks, cap, delay);
    }

    public Caps withDelay(int cap) {
        return new Caps(breaks, exchanges, cap);
    }
}
