package io.tailswap.internal.planner.routes;

import org.jspecify.annotations.Nullable;

/** The answers that lead to a node, last first, sharing their beginning with the node's relatives. */
record Decisions(
        Question question, boolean answer, @Nullable Decisions earlier) {}
