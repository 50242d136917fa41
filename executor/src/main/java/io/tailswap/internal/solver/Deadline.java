package io.tailswap.internal.solver;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;

/** The time by which work must stop. Another thread can make it pass at once. */
public final class Deadline {
    private static final Duration LONGEST = Duration.ofDays(365);

    private final long end;
    private final AtomicBoolean stopped;

    private Deadline(long end, AtomicBoolean stopped) {
        this.end = end;
        this.stopped = stopped;
    }

    public static Deadline never() {
        return after(LONGEST);
    }

    public static Deadline after(Duration limit) {
        return after(limit, new AtomicBoolean());
    }

    /** A deadline that also passes as soon as {@code stopped} is set. */
    public static Deadline after(Duration limit, AtomicBoolean stopped) {
        return new Deadline(System.nanoTime() + (limit.compareTo(LONGEST) < 0 ? limit : LONGEST).toNanos(), stopped);
    }

    /** An earlier deadline, which allows this share of the time that is left. */
    public Deadline share(double share) {
        return new Deadline(System.nanoTime() + (long) (share * remaining().toNanos()), stopped);
    }

    public boolean passed() {
        return stopped.get() || System.nanoTime() - end >= 0;
    }

    public Duration remaining() {
        return stopped.get() ? Duration.ZERO : Duration.ofNanos(Math.max(0, end - System.nanoTime()));
    }
}
