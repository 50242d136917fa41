package io.tailswap.internal.studies.monitor.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class CostSensitivityTest {
    @Test
    void isTheMeanOfThePlansOwnShares() {
        CostSensitivity found =
                CostSensitivity.of(new double[][] {{11, 33}, {150, 150}}, new double[][] {{10, 30}, {100, 100}});
        assertThat(found.share()).isCloseTo((0.1 + 0.5) / 2, within(1e-12));
        assertThat(found.halfWidth()).isCloseTo(0, within(1e-12));
    }

    @Test
    void isUndefinedForAPlanThatCostsNothing() {
        assertThat(CostSensitivity.of(new double[][] {{1, 2}}, new double[][] {{0, 0}})
                        .share())
                .isNaN();
    }

    /** The bounds are four standard errors out, so a false alarm has a chance of about one in 10,000. */
    @Test
    void itsIntervalCoversTheTruthNineteenTimesInTwenty() {
        Random random = new Random(1);
        int covered = 0;
        for (int study = 0; study < 2000; study++) {
            double[][] model = new double[2][200];
            double[][] world = new double[2][200];
            for (int day = 0; day < 200; day++) {
                double luck = random.nextGaussian();
                double runways = 20 + 10 * luck + 5 * random.nextGaussian();
                for (int plan = 0; plan < 2; plan++) {
                    model[plan][day] = 100 * (plan + 1) + 30 * luck;
                    world[plan][day] = model[plan][day] + runways;
                }
            }
            CostSensitivity found = CostSensitivity.of(world, model);
            covered += Math.abs(found.share() - (0.2 + 0.1) / 2) <= found.halfWidth() ? 1 : 0;
        }
        assertThat(covered).isBetween(1860, 1940);
    }
}
