package io.tailswap.internal.tasks.trial;

import java.io.Serializable;

/** Something whose outputs depend on the values of some parameters. Threads may share it. */
public interface Target extends Serializable {
    /** Into how many tasks a run on one seed is cut. Their outputs are averaged. */
    int parts();

    /** Does one task. A fault of the target is a failed reading, and no exception. */
    Reading read(Job job);

    /** One task. */
    record Job(double[] values, int seed, int part) implements Serializable {}

    /** The outputs of one task, or else why it failed. */
    record Reading(double[] outputs, String failure) implements Serializable {
        static Reading of(double... outputs) {
            return new Reading(outputs, "");
        }

        static Reading failed(String cause) {
            return new Reading(new double[0], cause);
        }
    }
}
