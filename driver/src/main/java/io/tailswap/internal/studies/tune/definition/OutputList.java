package io.tailswap.internal.studies.tune.definition;

import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Keys;
import io.tailswap.internal.maths.tuning.Kpi;
import io.tailswap.internal.maths.tuning.Kpi.Goal;
import io.tailswap.internal.tasks.trial.SearchTarget;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a tuning file's {@code outputs}. */
final class OutputList {
    private static final ValueType<Double> LIMIT = ValueType.number(-1e15, 1e15);
    private static final String GOAL = "goal";

    private final Problems problems;

    OutputList(Problems problems) {
        this.problems = problems;
    }

    /** All the outputs of a search, with {@code cost} as the objective unless another is named. */
    List<Kpi> ofSearch(Keys study) {
        Map<String, Kpi> measures = take(study, SearchTarget.OUTPUTS);
        SearchTarget.OUTPUTS.forEach(name -> measures.putIfAbsent(name, Kpi.unlimited(name, Goal.WATCH)));
        if (measures.values().stream().allMatch(measure -> measure.goal() == Goal.WATCH)) {
            measures.computeIfPresent(
                    SearchTarget.OUTPUTS.get(0),
                    (name, cost) -> new Kpi(name, Goal.MINIMISE, cost.atLeast(), cost.atMost()));
        }
        return List.copyOf(measures.values());
    }

    List<Kpi> ofCommand(Keys study) {
        return List.copyOf(take(study, List.of()).values());
    }

    /** If {@code known} is empty, any name is allowed. */
    private Map<String, Kpi> take(Keys study, List<String> known) {
        Map<String, Kpi> measures = new LinkedHashMap<>();
        study.takeMapping("outputs").ifPresent(all -> {
            for (String name : all.names()) {
                Place place = all.placeOf(name);
                if (!known.isEmpty() && !known.contains(name)) {
                    problems.error(
                            place,
                            "A search has no output " + Problems.quote(name) + ".",
                            "Choose among " + String.join(", ", known) + ".");
                } else if (ParameterList.isWord(name, place, problems)) {
                    measures.put(name, measure(name, all.takeItems(name, GOAL), place));
                }
            }
        });
        return measures;
    }

    private Kpi measure(String name, List<Keys> items, Place place) {
        if (items.isEmpty()) {
            return Kpi.unlimited(name, Goal.WATCH);
        }
        Keys item = items.get(0);
        item.allowOnly(List.of(GOAL, "at_least", "at_most"));
        Kpi measure = new Kpi(
                name,
                item.get(GOAL, ValueType.choice(Goal.class), Goal.WATCH),
                item.get("at_least", LIMIT, Double.NEGATIVE_INFINITY),
                item.get("at_most", LIMIT, Double.POSITIVE_INFINITY));
        if (items.size() > 1) {
            problems.error(place, name + " cannot be a list.", "Write it like {goal: minimise, at_most: 100}.");
        } else if (measure.atLeast() > measure.atMost()) {
            problems.error(place, "No value of " + name + " can meet its limits.", "Keep at_least below at_most.");
        }
        return measure;
    }
}
