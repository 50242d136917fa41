package io.tailswap.internal.maths.search;

import java.util.Map;

/** The base class of the searches in the catalogue. It holds their settings and default budget. */
public abstract class ConfiguredSearch implements Search {
    private static final long serialVersionUID = 1;

    protected final Settings values;
    private final long defaultBudget;

    protected ConfiguredSearch(Settings values, long defaultBudget) {
        this.values = values;
        this.defaultBudget = defaultBudget;
    }

    @Override
    public final String name() {
        return values.search();
    }

    @Override
    public final long defaultBudget() {
        return defaultBudget;
    }

    @Override
    public final Map<String, String> settings() {
        return values.asText();
    }
}
