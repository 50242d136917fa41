package io.tailswap.internal.improvement;

import io.tailswap.internal.plan.Plan;
import io.tailswap.internal.search.SearchResult;
import java.io.Serializable;

/**
 * What a search made of a plan.
 *
 * @param plan with delays in whole minutes; the start itself unless {@code kept}
 * @param kept whether the search changed the plan, and fresh replications showed the change no worse
 */
public record Improvement(Plan plan, boolean kept, SearchResult search) implements Serializable {}
