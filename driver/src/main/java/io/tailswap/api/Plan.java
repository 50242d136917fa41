package io.tailswap.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A plan and its figures, as in summary.csv. It is an immutable value. Money is in the scenario's currency. */
public sealed interface Plan permits Values.PlanValue {
    String name();

    /** The cost if the day goes exactly as planned. For {@code no-action} this ignores the disruption. */
    double cost();

    /** The number of flights flown by another aircraft than the scheduled one. */
    int exchanges();

    /** The sum of the planned delays, in minutes. */
    int delay();

    /** The number of flights cancelled. */
    int cancellations();

    /** Whether this run proved that no plan with as few exchanges is cheaper, and that none as cheap has fewer. */
    boolean proven();

    /** The share of its cost by which a plan with as few exchanges might be cheaper, if the planner made it and has a bound. */
    OptionalDouble gap();

    /** The name of the plan that it came from. Only {@code no-action} has none. */
    Optional<String> parent();

    /** The rules that the plan is declared to break, such as {@code end-position}. */
    List<String> waived();

    /** What it is likely to cost. */
    Forecast forecast();

    /** One for each flight in the window, in order of scheduled departure. */
    List<Assignment> assignments();

    /** The ferries and extra flights that it adds, one aircraft after another. */
    List<Ferry> ferries();
}
