package io.tailswap.internal.improvement.delays;

import io.tailswap.internal.maths.search.SearchResult;
import io.tailswap.internal.model.plan.Plan;
import java.io.Serializable;

/**
 * What a search made of a plan.
 *
 * @param plan with delays in whole minutes; the start itself unless {@code kept}
 * @param kept whether the search changed the plan, and fresh replications showed the change no worse
 */
public record Improvement(Plan plan, boolean kept, SearchResult search) implements Serializable {}
