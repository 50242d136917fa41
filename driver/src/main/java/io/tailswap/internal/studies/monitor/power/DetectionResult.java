package io.tailswap.internal.studies.monitor.power;

import io.tailswap.internal.maths.calibration.Calibration;
import io.tailswap.internal.maths.calibration.CalibrationVerdict;
import io.tailswap.internal.maths.calibration.UniformityTest;
import java.util.List;
import java.util.function.Predicate;

/**
 * The monitor's results under one perturbed model.
 *
 * @param repetitions the tests of each of the M sequences of outcomes
 */
record DetectionResult(PerturbedModel world, CostSensitivity sensitivity, List<Calibration> repetitions) {
    /** The share of sequences that a test rejects. */
    double power(UniformityTest test) {
        return share(calibration ->
                calibration.results().stream().anyMatch(result -> result.test() == test && result.rejects()));
    }

    /** The share of sequences whose verdict, from all six tests, names a fault. */
    double verdictPower() {
        return share(calibration -> calibration.verdict() != CalibrationVerdict.NO_FAULT);
    }

    private double share(Predicate<Calibration> detected) {
        return (double) repetitions.stream().filter(detected).count() / repetitions.size();
    }
}
