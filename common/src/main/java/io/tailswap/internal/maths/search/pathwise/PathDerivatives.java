package io.tailswap.internal.maths.search.pathwise;

import io.tailswap.internal.maths.design.Vectors;
import io.tailswap.internal.maths.replication.Differentiation;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Sensitivity;
import io.tailswap.internal.maths.search.Sampler;
import io.tailswap.internal.maths.stats.Sample;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The slopes that the model itself reports. */
record PathDerivatives(Sampler sampler, Differentiation request) implements GradientSource {
    @Override
    public int costPerDay() {
        return 1;
    }

    @Override
    public Gradient at(double[] point, int days) {
        Observations batch = sampler.differentiated(List.of(point), days, request);
        return new Gradient(
                Sample.of(batch.objective(0)).mean(), byVariable(batch.sensitivities()[0], Sensitivity::slopes));
    }

    /** One part of the replications' sensitivities, as a sample for each variable. */
    static List<Sample> byVariable(Sensitivity[] days, Function<Sensitivity, double[]> part) {
        return IntStream.range(0, part.apply(days[0]).length)
                .mapToObj(k -> Sample.of(Vectors.of(days.length, day -> part.apply(days[day])[k])))
                .toList();
    }
}
