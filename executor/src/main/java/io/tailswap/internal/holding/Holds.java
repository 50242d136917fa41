package io.tailswap.internal.holding;

import io.tailswap.internal.plan.Plan;
import io.tailswap.internal.search.SearchResult;

/**
 * What the search for holds made of a plan.
 *
 * @param plan with the holds added to its delays, in whole minutes
 */
public record Holds(Plan plan, SearchResult search) {}
