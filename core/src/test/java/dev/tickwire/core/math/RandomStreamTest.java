package dev.tickwire.core.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ExponentialDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;

class RandomStreamTest {
    private static final double SIGNIFICANCE = 0.01;

    private static void assertFits(RealDistribution distribution, double[] sample) {
        assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovTest(distribution, sample))
                .isGreaterThan(SIGNIFICANCE);
    }

    @Test
    void zigguratIsExponentialOutToItsTail() {
        double[] sample = DoubleStream.generate(new RandomStream(1)::nextExponential)
                .limit(2_000_000)
                .toArray();
        assertFits(new ExponentialDistribution(1), Arrays.copyOf(sample, 200_000));
        double[] tail = Arrays.stream(sample).filter(x -> x > 7).map(x -> x - 7).toArray();
        assertThat((double) tail.length).isCloseTo(sample.length * Math.exp(-7), withinPercentage(8));
        assertFits(new ExponentialDistribution(1), tail);
    }

    @Test
    void neighbouringStreamsAreUniformAndUncorrelated() {
        RandomStream root = new RandomStream(1);
        double[] firsts = IntStream.range(0, 20_000)
                .mapToDouble(i -> root.fork(i).nextDouble())
                .toArray();
        double[] named = IntStream.range(0, 20_000)
                .mapToDouble(i -> root.fork("f" + i).nextDouble())
                .toArray();
        assertFits(new UniformRealDistribution(), firsts);
        assertFits(new UniformRealDistribution(), named);
        assertThat(new PearsonsCorrelation()
                        .correlation(Arrays.copyOf(firsts, 19_999), Arrays.copyOfRange(firsts, 1, 20_000)))
                .isCloseTo(0, within(0.02));
    }
}
