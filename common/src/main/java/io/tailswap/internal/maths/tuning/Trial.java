package io.tailswap.internal.maths.tuning;

/**
 * One run of the program, at a value for each parameter.
 *
 * @param predicted the outputs that the surrogates expected beforehand; empty in the first batch
 * @param outputs one for each measure; empty if the run failed
 * @param failure why it failed, or empty
 * @param modelVersion of the simulation that the program ran, or {@link #NO_MODEL}
 */
public record Trial(
        int batch, double[] values, double[] predicted, double[] outputs, String failure, int modelVersion) {
    /** For a program that has no versioned model, such as a test function. */
    public static final int NO_MODEL = 0;

    public Trial(int batch, double[] values, double[] predicted, double[] outputs, String failure) {
        this(batch, values, predicted, outputs, failure, NO_MODEL);
    }

    public Trial withModelVersion(int version) {
        return new Trial(batch, values, predicted, outputs, failure, version);
    }

    public boolean succeeded() {
        return outputs.length > 0;
    }
}
