package io.tailswap.internal.tasks.experiment;

import io.tailswap.internal.improvement.delays.TimingRule;
import io.tailswap.internal.improvement.delays.Variables;
import io.tailswap.internal.maths.design.Box;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.search.function.Landscape;
import io.tailswap.internal.maths.search.function.NoisyFunction;
import io.tailswap.internal.maths.search.risk.Objective;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * A test function, searched from the centre of its box. Its mean is known, so only the quantile is estimated, and no
 * result can seem to beat the optimum.
 */
public record FunctionSubject(String scenario, NoisyFunction function, int dimension) implements Subject {
    @Override
    public String plan() {
        return "centre";
    }

    @Override
    public OptionalDouble optimum() {
        return OptionalDouble.of(0);
    }

    @Override
    public Objective objective(Variables variables, TimingRule timing) {
        Box box = Landscape.box(dimension);
        return new Objective(box, box.decode(new double[dimension]), function, this::score);
    }

    private List<ObjectiveSummary> score(List<double[]> points, Replications replications) {
        Observations values = function.replicate(points, replications);
        return IntStream.range(0, points.size())
                .mapToObj(p -> new ObjectiveSummary(
                        function.landscape().at(points.get(p)),
                        ObjectiveSummary.of(values.objective(p)).q95()))
                .toList();
    }
}
