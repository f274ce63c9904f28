package dev.tickwire.emulator.run.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.distribution.TDistribution;

/** Estimates means with Student's t. Sums are exact, so that equal samples give their own value and no width. */
public final class Estimator {
    private static final double UPPER_TAIL = 0.975;
    private static final double QUANTILE_ACCURACY = 1e-12;
    private static final MathContext WIDTH_DIGITS = new MathContext(9);

    private final Map<Integer, Double> quantiles = new HashMap<>();

    public Estimate estimate(List<BigDecimal> samples) {
        if (samples.size() < 2) {
            return samples.isEmpty()
                    ? Estimate.NONE
                    : new Estimate(samples.get(0).doubleValue(), Double.NaN);
        }
        int count = samples.size();
        BigDecimal mean = samples.stream()
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .divide(BigDecimal.valueOf(count), MathContext.DECIMAL128);
        double squares = samples.stream()
                .map(sample -> sample.subtract(mean).pow(2))
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .doubleValue();
        double halfWidth =
                quantiles.computeIfAbsent(count - 1, Estimator::quantile) * Math.sqrt(squares / (count - 1) / count);
        return new Estimate(mean.doubleValue(), new BigDecimal(halfWidth, WIDTH_DIGITS).doubleValue());
    }

    private static double quantile(int degreesOfFreedom) {
        return new TDistribution(null, degreesOfFreedom, QUANTILE_ACCURACY).inverseCumulativeProbability(UPPER_TAIL);
    }
}
