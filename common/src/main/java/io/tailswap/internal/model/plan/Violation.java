package io.tailswap.internal.model.plan;

import org.jspecify.annotations.Nullable;

/**
 * One breach of a rule.
 *
 * @param flight the flight most to blame, if there is one
 * @param message a sentence for a controller, which names the flight, aircraft or airport
 */
public record Violation(Rule rule, @Nullable String flight, String message) {}
