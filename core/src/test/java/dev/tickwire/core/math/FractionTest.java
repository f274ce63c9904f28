package dev.tickwire.core.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FractionTest {
    @Test
    void arithmeticIsExact() {
        assertThat(Fraction.of(0.1).plus(Fraction.of(0.2))).isEqualTo(Fraction.of(3, 10));
        assertThat(Fraction.of(1, 3).minus(Fraction.of(1, 2))).isEqualTo(Fraction.of(2, -12));
        assertThat(Fraction.of(new BigDecimal("1.5e3")).dividedBy(9).times(3)).isEqualTo(Fraction.of(500));
        assertThat(Fraction.of(2e23)).isEqualTo(Fraction.of(new BigDecimal("2e23")));
        assertThatThrownBy(() -> Fraction.ONE.dividedBy(0)).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void roundsOnBothSidesOfZero() {
        Fraction up = Fraction.of(5, 2);
        Fraction down = Fraction.of(-5, 2);
        assertThat(new long[] {up.floor(), up.ceil(), up.round()}).containsExactly(2, 3, 3);
        assertThat(new long[] {down.floor(), down.ceil(), down.round()}).containsExactly(-3, -2, -3);
    }

    @Test
    void printsExactly() {
        assertThat(Fraction.of(5, 4)).hasToString("1.25");
        assertThat(Fraction.of(1, 3)).hasToString("1/3");
        assertThat(Fraction.of(1000)).hasToString("1000");
    }

    @Test
    void findsTheKnownApproximationsOfPi() {
        assertThat(Fraction.of(Math.PI).limitedTo(10)).isEqualTo(Fraction.of(22, 7));
        assertThat(Fraction.of(Math.PI).limitedTo(100)).isEqualTo(Fraction.of(311, 99));
        assertThat(Fraction.of(Math.PI).limitedTo(1000)).isEqualTo(Fraction.of(355, 113));
    }

    @Test
    void noSmallDenominatorComesNearerThanTheApproximation() {
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            Fraction value = Fraction.of(random.nextInt(20_000) - 10_000, 1 + random.nextInt(5_000));
            int limit = 1 + random.nextInt(30);
            Fraction best = value.limitedTo(limit);
            assertThat(best.denominator().intValue()).isBetween(1, limit);
            for (int denominator = 1; denominator <= limit; denominator++) {
                Fraction rival = Fraction.of(value.times(denominator).round(), denominator);
                assertThat(best.minus(value).abs())
                        .isLessThanOrEqualTo(rival.minus(value).abs());
            }
        }
    }
}
