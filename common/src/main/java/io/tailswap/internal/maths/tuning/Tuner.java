package io.tailswap.internal.maths.tuning;

import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Chooses the runs of each batch (Häglund 2010). A batch depends on the seed and the earlier runs alone, so a study
 * can be taken up after any batch.
 *
 * @param allowed whether the program accepts a combination of values. It is asked often, so it must be cheap.
 */
public record Tuner(
        ParameterSpace space, TuningCriteria aims, TuningStrategy strategy, Predicate<double[]> allowed, long seed) {
    /** Random positions to try before the space counts as used up. */
    private static final int TRIES = 2000;

    /** Values to run, with the outputs expected of them if there is a surrogate yet. */
    public record Proposal(double[] values, double[] predicted) {}

    /**
     * The runs of a batch: in batch 0, the defaults and then a design. There are fewer than the strategy asks for only
     * if no more can be found that are allowed and new.
     */
    public List<Proposal> propose(int batch, List<Trial> earlier) {
        SplittableRandom random =
                RandomKey.of(seed, Purpose.TUNING, 0).child(batch).sequence();
        ChosenPositions taken = new ChosenPositions(space.dimension());
        Stream.concat(
                        Stream.of(new double[][] {space.defaults()}),
                        earlier.stream().map(Trial::values))
                .filter(space::covers)
                .forEach(values -> taken.add(space.position(values)));
        Surrogate surrogate = Surrogate.of(space, earlier).orElse(null);
        if (surrogate == null) {
            List<double[]> chosen = new ArrayList<>();
            if (batch == 0) {
                chosen.add(space.defaults());
            }
            chosen.addAll(design(batch == 0 ? strategy.initialRuns() : strategy.batchSize(), taken, random));
            return chosen.stream()
                    .map(values -> new Proposal(values, new double[0]))
                    .toList();
        }
        MeritFactors prospects =
                new MeritFactors(space, aims, surrogate, aims.violationAmong(earlier), strategy.moodIn(batch), random);
        return byMerit(prospects, taken, random).stream()
                .map(values -> new Proposal(values, surrogate.predict(values)))
                .toList();
    }

    /** A Latin hypercube, in which random points stand in for those that are refused or round to the same. */
    private List<double[]> design(int size, ChosenPositions taken, SplittableRandom random) {
        List<double[]> design = new ArrayList<>();
        for (double[] position : LatinHypercube.leastCorrelated(Math.max(2, size), space.dimension(), random)) {
            take(position, taken).ifPresent(design::add);
        }
        // Where only a flat part of the space is allowed, no number of points would span it.
        while (design.size() < size || (design.size() < size + space.dimension() && !taken.spanTheSpace())) {
            Optional<double[]> another = takeAny(taken, random);
            if (another.isEmpty()) {
                break;
            }
            design.add(another.get());
        }
        return design;
    }

    private List<double[]> byMerit(MeritFactors prospects, ChosenPositions taken, SplittableRandom random) {
        Function<ChosenPositions, ToDoubleFunction<double[]>> gains = switch (strategy.merit()) {
            case POINTWISE -> known -> position -> known.novelty(position) * prospects.promise(position);
            case NEIGHBOURHOOD -> new NeighbourhoodIntegral(space, prospects, random)::gainBeside;
        };
        List<double[]> chosen = new ArrayList<>();
        for (int run = 0; run < strategy.batchSize(); run++) {
            ToDoubleFunction<double[]> gain = gains.apply(taken);
            Direct.Probe best =
                    Direct.minimise(space.dimension(), position -> -merit(position, gain, prospects, taken));
            take(best.position(), taken).or(() -> takeAny(taken, random)).ifPresent(chosen::add);
        }
        return chosen;
    }

    /**
     * Q, at the values that would be run. The thesis takes it before rounding, with a penalty on fractions, under which
     * the point halfway between true and false stays novel however many runs are made.
     */
    private double merit(
            double[] position, ToDoubleFunction<double[]> gain, MeritFactors prospects, ChosenPositions taken) {
        double[] values = space.valuesAt(position);
        double[] rounded = space.position(values);
        return taken.leavesRoomFor(rounded) && allowed.test(values)
                ? prospects.compliance(rounded) * gain.applyAsDouble(rounded)
                : 0;
    }

    private Optional<double[]> takeAny(ChosenPositions taken, SplittableRandom random) {
        Optional<double[]> found = Optional.empty();
        for (int attempt = 0; attempt < TRIES && found.isEmpty(); attempt++) {
            found = take(space.randomPosition(random), taken);
        }
        return found;
    }

    /** The values at a position, if they are allowed and new. They then count as taken. */
    private Optional<double[]> take(double[] position, ChosenPositions taken) {
        double[] values = space.valuesAt(position);
        if (!taken.leavesRoomFor(space.position(values)) || !allowed.test(values)) {
            return Optional.empty();
        }
        taken.add(space.position(values));
        return Optional.of(values);
    }
}
