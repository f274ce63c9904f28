package dev.tickwire.emulator.run.result;

/**
 * A mean over replications. Either number is NaN where there is none.
 *
 * @param halfWidth of the 95% confidence interval round the mean
 */
public record Estimate(double mean, double halfWidth) {
    public static final Estimate NONE = new Estimate(Double.NaN, Double.NaN);
}
