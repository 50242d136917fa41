package io.tailswap.internal.planner.network;

/** A way of solving the integer program. */
@FunctionalInterface
public interface Method {

    Attempt begin(Goal goal);
}
