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
 * A search with some of its settings left open.
 *
 * @param settings under those that are tuned
 * @param parameters each named after a setting, or {@link #BUDGET}
 */
public record SearchFamily(
        String search, Map<String, String> settings, long budget, Variables variables, List<Parameter> parameters)
        implements Serializable {
    public static final String BUDGET = "budget";

    /** Whether the search takes these values together, as it does not a first radius above the largest. */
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
