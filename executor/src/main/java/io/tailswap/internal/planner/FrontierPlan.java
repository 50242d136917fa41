package io.tailswap.internal.planner;

import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.plan.PlanFigures;
import io.tailswap.internal.model.plan.Violation;
import java.io.Serializable;
import java.util.List;

/**
 * A plan of the planner, which has passed the feasibility check.
 *
 * @param proven whether both its cost under its cap on exchanges, and its exchanges at that cost, are proved least
 * @param gap the share of its cost by which a plan with no more exchanges might be cheaper; NaN if there is no bound
 * @param broken empty unless no plan was found that keeps every rule
 */
public record FrontierPlan(Plan plan, PlanFigures figures, boolean proven, double gap, List<Violation> broken)
        implements Serializable {}
