package io.tailswap.internal.tasks.trial;

import java.io.Serializable;

/** The program being tuned: its outputs depend on the values of some parameters. It is thread-safe. */
public interface Target extends Serializable {
    /** The number of tasks in one run on one seed. Their outputs are averaged. */
    int parts();

    /** Runs one task. A failure of the target is returned as a failed reading, not thrown. */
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
