package io.tailswap.internal.maths.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.maths.tuning.Confirmation.Verdict;
import io.tailswap.internal.maths.tuning.Kpi.Goal;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Tests when the challenger replaces the defaults. */
class ConfirmationTest {
    private static final Kpi COST = Kpi.unlimited("cost", Goal.MINIMISE);
    private static final TuningCriteria LIMITED = new TuningCriteria(List.of(COST, new Kpi("time", Goal.WATCH, 0, 10)));
    private static final TuningCriteria BOTH = new TuningCriteria(List.of(COST, Kpi.unlimited("yield", Goal.MAXIMISE)));

    /** The bounds are 4 standard errors wide: a false alarm once in 16,000 seeds. */
    @Test
    void anEqualChallengerIsTakenOneTimeInTwenty() {
        Random random = new Random(1);
        Supplier<List<Trial>> side = () ->
                Stream.generate(() -> trial(random.nextGaussian(), 1)).limit(5).toList();

        long taken = Stream.generate(() -> new Confirmation(LIMITED, side.get(), side.get()))
                .limit(4000)
                .filter(confirmation -> confirmation.verdict().takesChallenger())
                .count();

        assertThat(taken).isBetween(145L, 255L);
    }

    @Test
    void failuresAndLimitsComeBeforeTheObjective() {
        assertThat(verdict(LIMITED, trial(1, 5), trial(2, 5))).isEqualTo(Verdict.BETTER);
        assertThat(verdict(LIMITED, trial(2, 5), trial(2, 5))).isEqualTo(Verdict.NOT_SHOWN_BETTER);
        assertThat(verdict(LIMITED, trial(1, 11), trial(2, 5))).isEqualTo(Verdict.FURTHER_FROM_THE_LIMITS);
        assertThat(verdict(LIMITED, trial(3, 5), trial(2, 11))).isEqualTo(Verdict.NEARER_THE_LIMITS);
        assertThat(verdict(LIMITED, trial(), trial(2, 5))).isEqualTo(Verdict.FAILS_MORE);
        assertThat(verdict(LIMITED, trial(3, 5), trial())).isEqualTo(Verdict.FAILS_LESS);
    }

    @Test
    void ofTwoObjectivesNeitherMayGetWorse() {
        assertThat(verdict(BOTH, trial(2, 6), trial(2, 5))).isEqualTo(Verdict.BETTER);
        assertThat(verdict(BOTH, trial(1, 4), trial(2, 5))).isEqualTo(Verdict.NOT_SHOWN_BETTER);

        List<Trial> trials = List.of(trial(5, 5), trial(1, 4), trial(3, 6), trial(4, 7), trial());
        assertThat(BOTH.best(trials)).isSameAs(trials.get(2));
        assertThat(BOTH.front(trials)).isEqualTo(trials.subList(1, 4));
    }

    private static Verdict verdict(TuningCriteria criteria, Trial challenger, Trial defaults) {
        return new Confirmation(criteria, Collections.nCopies(3, challenger), Collections.nCopies(3, defaults))
                .verdict();
    }

    private static Trial trial(double... outputs) {
        return new Trial(0, new double[0], new double[0], outputs, "");
    }
}
