package dev.tickwire.core.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigInteger;
import java.util.Random;
import org.HdrHistogram.Histogram;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DelayMeterTest {
    @ParameterizedTest
    @CsvSource({"FINE, 3", "COMPACT, 2"})
    void percentilesAreThoseOfAnHdrHistogramGivenEveryValue(DelayMeter.Precision precision, int digits) {
        Random random = new Random(digits);
        Histogram expected = new Histogram(digits);
        DelayMeter first = new DelayMeter(precision);
        DelayMeter second = new DelayMeter(precision);
        BigInteger sum = BigInteger.ZERO;
        for (int i = 0; i < 50_007; i++) {
            long delay = random.nextLong() >>> (3 + random.nextInt(61));
            expected.recordValue(delay);
            sum = sum.add(BigInteger.valueOf(delay));
            (i % 3 == 0 ? first : second).record(delay);
        }
        first.add(second);

        for (int percent = 1; percent < 100; percent++) {
            assertThat(first.percentile(percent)).isEqualTo(expected.getValueAtPercentile(percent));
        }
        assertThat(first.count()).isEqualTo(50_007);
        assertThat(first.mean()).isCloseTo(sum.doubleValue() / 50_007, withinPercentage(1e-12));
    }
}
