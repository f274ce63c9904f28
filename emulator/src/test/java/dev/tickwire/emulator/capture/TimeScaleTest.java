package dev.tickwire.emulator.capture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.math.Fraction;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TimeScaleTest {
    @Test
    void agreesWithUnboundedArithmetic() {
        Random random = new Random(1);
        BigInteger trillion = BigInteger.TEN.pow(12);
        Timestamp time = new Timestamp();
        for (int i = 0; i < 5000; i++) {
            long numerator = 1 + random.nextLong(1L << random.nextInt(1, 48));
            long denominator = 1 + random.nextLong(1L << random.nextInt(1, 30));
            time.set(random.nextLong(1L << random.nextInt(1, 30)), random.nextLong(Timestamp.TRILLION));
            BigInteger exact = BigInteger.valueOf(time.whole)
                    .multiply(trillion)
                    .add(BigInteger.valueOf(time.trillionths))
                    .multiply(BigInteger.valueOf(numerator))
                    .divide(trillion.multiply(BigInteger.valueOf(denominator)));
            assertThat(new TimeScale(Fraction.of(numerator, denominator)).cycle(time))
                    .isEqualTo(exact.bitLength() > 61 ? Long.MAX_VALUE : exact.longValue());
        }
    }
}
