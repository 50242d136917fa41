package io.tailswap.internal.tasks.trial;

import io.tailswap.internal.improvement.delays.Variables;
import io.tailswap.internal.maths.search.catalogue.Searches;
import io.tailswap.internal.maths.tuning.Parameter;
import io.tailswap.internal.tasks.experiment.Treatment;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A search in which some settings are parameters to tune.
 *
 * @param settings the fixed settings, which tuned parameters override
 * @param parameters each named after a setting, or {@link #BUDGET}
 */
public record SearchFamily(
        String search, Map<String, String> settings, long budget, Variables variables, List<Parameter> parameters)
        implements Serializable {
    public static final String BUDGET = "budget";

    /**
     * Whether the search accepts this combination of values. For example, the first radius cannot exceed the largest.
     */
    public boolean accepts(double[] values) {
        try {
            at(values);
            return true;
        } catch (IllegalArgumentException refused) {
            return false;
        }
    }

    /**
     * One member of the family.
     *
     * @throws IllegalArgumentException with a message for the user, if the search refuses the values
     */
    public Treatment at(double[] values) {
        Map<String, String> all = new LinkedHashMap<>(settings);
        for (int k = 0; k < values.length; k++) {
            all.put(parameters.get(k).name(), parameters.get(k).text(values[k]));
        }
        String tunedBudget = all.remove(BUDGET);
        return new Treatment(
                search,
                Searches.named(search, all),
                tunedBudget == null ? budget : Long.parseLong(tunedBudget),
                variables);
    }
}
