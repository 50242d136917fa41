package io.tailswap.internal.studies.tune;

import io.tailswap.internal.maths.stats.Sample;
import io.tailswap.internal.maths.tuning.Confirmation;
import io.tailswap.internal.maths.tuning.Kpi;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/** A finished study's result, in words. */
public final class TuningSummary {
    private static final MathContext SHOWN = new MathContext(6);

    private TuningSummary() {}

    /** Which values were chosen, and why, on one line. */
    public static String of(TrialLog log) {
        Confirmation fresh = log.confirmation().orElse(null);
        if (fresh == null) {
            return "The defaults are kept: no run beat them.";
        }
        String finding = switch (fresh.verdict()) {
            case BETTER -> "beat the defaults";
            case NOT_SHOWN_BETTER -> "did not clearly beat them";
            case FAILS_LESS -> "failed less often than the defaults";
            case FAILS_MORE -> "failed more often than they did";
            case NEARER_THE_LIMITS -> "kept the limits better than the defaults";
            case FURTHER_FROM_THE_LIMITS -> "kept the limits worse than they did";
        };
        String form = fresh.verdict().takesChallenger()
                ? "Run %s is chosen: it %s on %s fresh seeds."
                : "The defaults are kept: run %s, the best, %s on %s fresh seeds.";
        return form.formatted(log.bestRun(), finding, fresh.challenger().size());
    }

    /** Warnings that the user should read before relying on the chosen values. */
    public static List<String> cautions(TrialLog log) {
        List<String> cautions = new ArrayList<>(versionCautions(log));
        long failed = log.trials().stream().filter(trial -> !trial.succeeded()).count();
        if (failed > 0) {
            cautions.add(failed + " of the runs failed. The failure column of runs.csv says why.");
        }
        List<Confirmation.Pairs> pairs =
                log.confirmation().map(Confirmation::pairs).orElse(List.of());
        boolean challenged = log.trials().indexOf(log.chosen()) > 0;
        double[] outputs = pairs.isEmpty()
                ? log.chosen().outputs()
                : pairs.stream()
                        .map(pair -> challenged ? pair.challenger() : pair.defaults())
                        .mapToDouble(Sample::mean)
                        .toArray();
        for (int m = 0; m < outputs.length; m++) {
            Kpi measure = log.measures().get(m);
            if (measure.excess(outputs[m]) > 0) {
                cautions.add("The values chosen break a limit: %s is %s.".formatted(measure.name(), shown(outputs[m])));
            }
        }
        return cautions;
    }

    /** What a reader must know if any run was simulated with another version of the model than today's. */
    public static List<String> versionCautions(TrialLog log) {
        return log.modelVersions()
                .cautions(
                        "Their figures are not comparable, yet the predictions and the choice of the best run use them"
                                + " all. Only the confirmation on fresh seeds keeps to one version.");
    }

    /** An output, to six significant digits. */
    public static String shown(double value) {
        return new BigDecimal(value, SHOWN).stripTrailingZeros().toPlainString();
    }
}
