package io.tailswap.internal.data.estimation;

/**
 * One cell of routes.csv or airports.csv.
 *
 * @param destination empty for a parameter of the airport itself
 * @param parameter the column's name
 * @param standardError NaN where none can be given
 */
public record ParameterEstimate(
        String airport,
        String destination,
        String parameter,
        double value,
        double standardError,
        EstimateBasis basis) {}
