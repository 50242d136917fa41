package io.tailswap.internal.data.estimation;

import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Airport.Turn;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Turn times, from the turns under pressure of the carriers that fly the scenario's aircraft, or of all carriers if
 * no record names one of those. Refuelling is taken to add the same minutes everywhere, so that an airport's turns of
 * both kinds make one sample.
 */
final class TurnTimes {
    /** The minimum turn time is this quantile, because the very shortest turns are mostly errors in the records. */
    private static final double SHORTEST_SHARE = 0.01;

    private final RecordHistograms histograms;
    private final Set<String> carriers;
    private final Optional<Integer> refuelling;
    private final Optional<Turn> pooled;

    /** An airport's two kinds of turn. */
    record Turns(Turn plain, Turn refuel) {}

    TurnTimes(RecordHistograms histograms, List<Airport> airports) {
        this.histograms = histograms;
        carriers = histograms.carriers();
        refuelling = refuellingMinutes(airports);
        pooled = PooledRecords.of(airports, this::allTurns).map(pool -> {
            int least = pool.quantile(SHORTEST_SHARE);
            double[] parameters = PooledRecords.parameters(new NormalFamily(least), pool);
            return new Turn(parameters[0], parameters[1], least);
        });
    }

    Turns estimate(Airport airport, EstimateCollector collector) {
        String code = airport.code();
        MinuteHistogram sample = allTurns(code);
        Turn lent = pooled.orElse(airport.turn());
        boolean enough = sample.total() >= EstimateBasis.ENOUGH;
        double least = enough ? sample.quantile(SHORTEST_SHARE) : lent.least();
        if (!sample.isEmpty()) {
            least = Math.min(least, sample.quantile(0.25));
        }
        String lender = pooled.isPresent() ? EstimateBasis.POOL : EstimateBasis.SCENARIO;
        FittedCurve curve = collector.curve(
                Quantity.TURN,
                code,
                "",
                new FittedDistribution(
                        new NormalFamily((int) Math.ceil(least)), sample, lender, lent.mean(), lent.sd()));
        EstimateBasis basis = curve.distribution().basis();
        boolean kept = basis.source() == EstimateBasis.Source.DEFAULT;
        double meanExtra = kept ? airport.refuelTurn().mean() - lent.mean() : refuelling.orElse(0);
        double leastExtra = kept ? airport.refuelTurn().least() - least : meanExtra;
        double leastError = enough ? sample.quantileError(SHORTEST_SHARE) : Double.NaN;
        Turn plain = new Turn(
                collector.note(curve, "turn_mean", 0, 0),
                collector.note(curve, "turn_sd", 1, 0),
                collector.note(code, "", "turn_min", least, leastError, basis));
        return new Turns(
                plain,
                new Turn(
                        collector.note(curve, "refuel_turn_mean", 0, meanExtra),
                        plain.sd(),
                        collector.note(code, "", "refuel_turn_min", least + leastExtra, leastError, basis)));
    }

    /**
     * Medians are compared within each airport, because even-numbered flights tend to end at hubs, where turns are
     * slow.
     */
    private Optional<Integer> refuellingMinutes(List<Airport> airports) {
        double sum = 0;
        double weights = 0;
        for (Airport airport : airports) {
            MinuteHistogram plain = turns(Quantity.TURN, airport.code());
            MinuteHistogram refuel = turns(Quantity.REFUEL_TURN, airport.code());
            if (!plain.isEmpty() && !refuel.isEmpty()) {
                double weight = 1 / (1 / plain.total() + 1 / refuel.total());
                sum += weight * (refuel.smoothQuantile(0.5) - plain.smoothQuantile(0.5));
                weights += weight;
            }
        }
        return weights < EstimateBasis.ENOUGH / 2.0
                ? Optional.empty()
                : Optional.of((int) Math.max(0, Math.round(sum / weights)));
    }

    /** The turns of both kinds, with the refuelling time subtracted. */
    private MinuteHistogram allTurns(String airport) {
        return turns(Quantity.TURN, airport)
                .plus(turns(Quantity.REFUEL_TURN, airport).shifted(-refuelling.orElse(0)))
                .between(0, FitWindow.DAY);
    }

    private MinuteHistogram turns(Quantity kind, String airport) {
        return histograms.keys(kind).stream()
                .filter(key -> key.airport().equals(airport) && (carriers.isEmpty() || carriers.contains(key.detail())))
                .map(key -> histograms.of(kind, airport, key.detail()))
                .reduce(MinuteHistogram.EMPTY, MinuteHistogram::plus);
    }
}
