package io.tailswap.internal.cluster;

/** Counts the users of a resource, and frees it when the last one has finished. The creator is the first user. */
final class ReferenceCount {
    private final Runnable free;
    private int users = 1;

    ReferenceCount(Runnable free) {
        this.free = free;
    }

    /**
     * Adds a user, who must call {@link #release} exactly once.
     *
     * @throws IllegalStateException if the resource has been freed
     */
    synchronized void retain() {
        if (users == 0) {
            throw new IllegalStateException("The cluster is closed.");
        }
        users++;
    }

    void release() {
        if (removeUser() == 0) {
            free.run();
        }
    }

    private synchronized int removeUser() {
        return --users;
    }
}
