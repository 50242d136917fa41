package io.tailswap.internal.data.estimation;

import io.tailswap.internal.model.scenario.DayFactor;
import java.util.List;

/** Estimates how a day strikes airports differently, from the differences between the flights of the same day. */
final class AirportFactors {
    /** The standard deviation of the normal prior that pulls the slope towards 0. */
    private static final double PRIOR_SLOPE = 0.05;

    private static final int NEWTON_STEPS = 5;

    private AirportFactors() {}

    static DayFactor.Airports estimate(List<RestOfDay> days) {
        double slope = slope(days);
        return new DayFactor.Airports(slope, spread(days, slope));
    }

    /** The variance that the airports' factors and the luck of single flights give to the logarithm of a day's total. */
    static double varianceOfTotal(RestOfDay day, DayFactor.Airports airports) {
        RestOfDay.Errors all = day.errors(airports.slope());
        double ofAirports = day.errorsByAirport(airports.slope()).stream()
                .mapToDouble(airport -> airport.expected() * airport.expected())
                .sum();
        return all.expected() == 0
                ? 0
                : StrictMath.log1p((airports.spread() * airports.spread() * ofAirports + all.errorSquared())
                        / (all.expected() * all.expected()));
    }

    /** By quasi-likelihood, in which a delay's variance is a multiple of its mean. That multiple weighs the prior. */
    private static double slope(List<RestOfDay> days) {
        RestOfDay.Errors all = days.stream()
                .map(day -> day.errors(0))
                .reduce(RestOfDay.Errors::plus)
                .orElseThrow();
        if (all.expected() == 0 || all.errorSquared() <= 0) {
            return 0;
        }
        double prior = all.errorSquared() / all.expected() / (PRIOR_SLOPE * PRIOR_SLOPE);
        double slope = 0;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            double score = -prior * slope;
            double information = prior;
            for (RestOfDay day : days) {
                RestOfDay.Derivatives derivatives = day.derivativesAt(slope);
                score += derivatives.score();
                information += derivatives.information();
            }
            slope = Math.max(0, Math.min(DayFactor.Airports.MOST_SLOPE, slope + score / information));
        }
        return slope;
    }

    /**
     * Two flights that share an airport have the covariance exp(spread²) − 1, relative to their means. Each airport's
     * pairs are divided by its size, or a hub would decide alone. The day's own factor absorbs part of a hub's, so the
     * estimate is somewhat low.
     */
    private static double spread(List<RestOfDay> days, double slope) {
        double covariance = 0;
        double pairs = 0;
        for (RestOfDay day : days) {
            for (RestOfDay.Errors airport : day.errorsByAirport(slope)) {
                covariance += (airport.error() * airport.error() - airport.errorSquared()) / airport.expected();
                pairs += airport.expected() - airport.expectedSquared() / airport.expected();
            }
        }
        return covariance > 0 && pairs > 0 ? Math.sqrt(StrictMath.log1p(covariance / pairs)) : 0;
    }
}
