package io.tailswap.internal.data.estimation;

/** How much of the simulation's model a fit estimates. */
public enum ModelVariant {
    /** The model of Rhodes-Leader 2020: routes and airports. */
    PUBLISHED,
    /** The same with primary delays and good and bad days. */
    EXTENDED
}
