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
 * Chooses the runs of each batch (Häglund 2010). A batch depends on the seed and the earlier runs alone, so a study can
 * be resumed after any batch.
 *
 * @param allowed whether the program accepts a combination of values. It is called often, so it must be cheap.
 */
public record Tuner(
        ParameterSpace space,
        TuningCriteria criteria,
        TuningStrategy strategy,
        Predicate<double[]> allowed,
        long seed) {
    /** The number of random positions to try before the space counts as exhausted. */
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
        ChosenPositions occupied = new ChosenPositions(space.dimension());
        Stream.concat(
                        Stream.of(new double[][] {space.defaults()}),
                        earlier.stream().map(Trial::values))
                .filter(space::covers)
                .forEach(values -> occupied.add(space.position(values)));
        Surrogate surrogate = Surrogate.of(space, earlier).orElse(null);
        if (surrogate == null) {
            List<double[]> chosen = new ArrayList<>();
            if (batch == 0) {
                chosen.add(space.defaults());
            }
            chosen.addAll(design(batch == 0 ? strategy.initialRuns() : strategy.batchSize(), occupied, random));
            return chosen.stream()
                    .map(values -> new Proposal(values, new double[0]))
                    .toList();
        }
        MeritFactors factors = new MeritFactors(
                space, criteria, surrogate, criteria.violationAmong(earlier), strategy.weightsIn(batch), random);
        return byMerit(factors, occupied, random).stream()
                .map(values -> new Proposal(values, surrogate.predict(values)))
                .toList();
    }

    /**
     * A Latin hypercube. Random points replace those that are not allowed or that round to a position already chosen.
     */
    private List<double[]> design(int size, ChosenPositions occupied, SplittableRandom random) {
        List<double[]> design = new ArrayList<>();
        for (double[] position : LatinHypercube.leastCorrelated(Math.max(2, size), space.dimension(), random)) {
            take(position, occupied).ifPresent(design::add);
        }
        // Where only a flat part of the space is allowed, no number of points would span it.
        while (design.size() < size || (design.size() < size + space.dimension() && !occupied.spanTheSpace())) {
            Optional<double[]> another = takeAny(occupied, random);
            if (another.isEmpty()) {
                break;
            }
            design.add(another.get());
        }
        return design;
    }

    private List<double[]> byMerit(MeritFactors factors, ChosenPositions occupied, SplittableRandom random) {
        Function<ChosenPositions, ToDoubleFunction<double[]>> gains = switch (strategy.merit()) {
            case POINTWISE -> known -> position -> known.novelty(position) * factors.weight(position);
            case NEIGHBOURHOOD -> new NeighbourhoodIntegral(space, factors, random)::gainGiven;
        };
        List<double[]> chosen = new ArrayList<>();
        for (int run = 0; run < strategy.batchSize(); run++) {
            ToDoubleFunction<double[]> gain = gains.apply(occupied);
            Direct.Probe best =
                    Direct.minimise(space.dimension(), position -> -merit(position, gain, factors, occupied));
            take(best.position(), occupied).or(() -> takeAny(occupied, random)).ifPresent(chosen::add);
        }
        return chosen;
    }

    /**
     * The merit Q, at the rounded values that would be run. The thesis evaluates it before rounding, with a penalty on
     * fractions. There, the point halfway between true and false always looks unexplored, however many runs are made.
     */
    private double merit(
            double[] position, ToDoubleFunction<double[]> gain, MeritFactors factors, ChosenPositions occupied) {
        double[] values = space.valuesAt(position);
        double[] rounded = space.position(values);
        return occupied.leavesRoomFor(rounded) && allowed.test(values)
                ? factors.penalty(rounded) * gain.applyAsDouble(rounded)
                : 0;
    }

    private Optional<double[]> takeAny(ChosenPositions occupied, SplittableRandom random) {
        Optional<double[]> found = Optional.empty();
        for (int attempt = 0; attempt < TRIES && found.isEmpty(); attempt++) {
            found = take(space.randomPosition(random), occupied);
        }
        return found;
    }

    /** The values at a position, if they are allowed and new. The position is then recorded as chosen. */
    private Optional<double[]> take(double[] position, ChosenPositions occupied) {
        double[] values = space.valuesAt(position);
        if (!occupied.leavesRoomFor(space.position(values)) || !allowed.test(values)) {
            return Optional.empty();
        }
        occupied.add(space.position(values));
        return Optional.of(values);
    }
}
