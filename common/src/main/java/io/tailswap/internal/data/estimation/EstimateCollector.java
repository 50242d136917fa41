package io.tailswap.internal.data.estimation;

import java.util.ArrayList;
import java.util.List;

/** Collects the estimates and the curves of one fit. */
final class EstimateCollector {
    private final List<ParameterEstimate> estimates = new ArrayList<>();
    private final List<FittedCurve> curves = new ArrayList<>();

    /**
     * Records an estimate and returns the recorded value. It is rounded to two decimals, unless it is the scenario's
     * own.
     */
    double note(String airport, String destination, String parameter, double value, double error, EstimateBasis basis) {
        double noted = basis.source() == EstimateBasis.Source.DEFAULT ? value : Math.round(100 * value) / 100.0;
        double notedError = Double.isFinite(error) ? Math.round(1000 * error) / 1000.0 : Double.NaN;
        estimates.add(new ParameterEstimate(airport, destination, parameter, noted, notedError, basis));
        return noted;
    }

    /** Records one of a curve's parameters, plus an offset. */
    double note(FittedCurve curve, String parameter, int index, double offset) {
        FittedDistribution fitted = curve.distribution();
        return note(
                curve.airport(),
                curve.destination(),
                parameter,
                fitted.parameter(index) + offset,
                fitted.error(index),
                fitted.basis());
    }

    FittedCurve curve(Quantity quantity, String airport, String destination, FittedDistribution distribution) {
        FittedCurve curve = new FittedCurve(quantity, airport, destination, distribution);
        curves.add(curve);
        return curve;
    }

    List<ParameterEstimate> estimates() {
        return List.copyOf(estimates);
    }

    List<FittedCurve> curves() {
        return List.copyOf(curves);
    }
}
