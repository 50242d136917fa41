package io.tailswap.internal.improvement.holds;

import io.tailswap.internal.maths.search.SearchResult;
import io.tailswap.internal.model.plan.Plan;

/**
 * The result of the search for holds.
 *
 * @param plan with the holds added to its delays, in whole minutes
 */
public record Holds(Plan plan, SearchResult search) {}
