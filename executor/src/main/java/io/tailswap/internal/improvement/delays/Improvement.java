package io.tailswap.internal.improvement.delays;

import io.tailswap.internal.maths.search.SearchResult;
import io.tailswap.internal.model.plan.Plan;
import java.io.Serializable;

/**
 * What a search made of a plan.
 *
 * @param plan with delays in whole minutes. Unless {@code kept}, it differs from the start only by the delays that make its times
 *     fit to issue.
 * @param kept whether the search changed the plan, and fresh replications showed the change no worse
 */
public record Improvement(Plan plan, boolean kept, SearchResult search) implements Serializable {}
