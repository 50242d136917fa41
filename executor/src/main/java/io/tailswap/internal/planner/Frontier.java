package io.tailswap.internal.planner;

import java.io.Serializable;
import java.util.List;

/**
 * The trade-offs that the integer program found.
 *
 * @param plans from the cheapest
 * @param complete whether it finished, rather than ran out of time or was stopped
 * @param weather what it assumed of the weather
 */
public record Frontier(List<FrontierPlan> plans, boolean complete, WeatherHolds weather, List<String> warnings)
        implements Serializable {}
