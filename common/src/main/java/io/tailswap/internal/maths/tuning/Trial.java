package io.tailswap.internal.maths.tuning;

/**
 * One run of the program, at a value for each parameter.
 *
 * @param predicted the outputs that the surrogates expected beforehand; empty in the first batch
 * @param outputs one for each measure; empty if the run failed
 * @param failure why it failed, or empty
 */
public record Trial(int batch, double[] values, double[] predicted, double[] outputs, String failure) {
    public boolean succeeded() {
        return outputs.length > 0;
    }
}
