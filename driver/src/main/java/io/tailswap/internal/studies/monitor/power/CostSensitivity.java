package io.tailswap.internal.studies.monitor.power;

import io.tailswap.internal.maths.stats.Sample;

/**
 * The relative increase of the mean cost under a perturbed model, averaged over plans: Rhodes-Leader 2020, equation
 * 7.4.3. Both values are NaN if a plan costs nothing in the forecast model.
 *
 * @param halfWidth of the 95% confidence interval
 */
record CostSensitivity(double share, double halfWidth) {
    /** From costs by plan and day. All plans use the same days under both models, so only the days are independent. */
    static CostSensitivity of(double[][] inWorld, double[][] inModel) {
        int plans = inModel.length;
        double share = 0;
        // The delta method: each day's contribution to the error of the mean of the ratios.
        double[] influence = new double[inModel[0].length];
        for (int plan = 0; plan < plans; plan++) {
            double base = Sample.of(inModel[plan]).mean();
            if (base == 0) {
                return new CostSensitivity(Double.NaN, Double.NaN);
            }
            double ratio = Sample.of(inWorld[plan]).mean() / base;
            share += (ratio - 1) / plans;
            for (int day = 0; day < influence.length; day++) {
                influence[day] += (inWorld[plan][day] - ratio * inModel[plan][day]) / base / plans;
            }
        }
        return new CostSensitivity(share, Sample.of(influence).halfWidth());
    }
}
