package io.tailswap.internal.cli;

import io.tailswap.internal.studies.campaign.CampaignProgress;
import java.io.PrintWriter;

/** Prints a study's progress as plain lines, because a long study is usually followed in a log file. */
record StudyProgressLog(PrintWriter err) implements CampaignProgress {
    @Override
    public void planning(String scenario) {
        err.println("Finding plans for " + scenario + "...");
    }

    @Override
    public void stored(long runs, long total) {
        err.println("%s of %s runs stored (%s%%)".formatted(runs, total, 100 * runs / total));
    }

    @Override
    public void warn(String warning) {
        Warnings.print(err, warning);
    }
}
