package io.tailswap.internal.recovery.network;

/** A way of solving the integer program. */
@FunctionalInterface
public interface Method {

    Attempt begin(Goal goal);
}
