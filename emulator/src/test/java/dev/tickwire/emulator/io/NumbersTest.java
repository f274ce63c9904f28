package dev.tickwire.emulator.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class NumbersTest {
    @Test
    void aTieRoundsUpOnlyIfItIsExact() {
        assertThat(written(12_345_678_901_234.25)).isEqualTo("12345678901234.3");
        assertThat(written(Math.nextDown(12_345_678_901_234.25))).isEqualTo("12345678901234.2");
    }

    @Test
    void leavesOutZerosThatSayNothing() {
        assertThat(written(0.1 + 0.2)).isEqualTo("0.3");
        assertThat(written(0.00205)).isEqualTo("0.00205");
        assertThat(written(Math.nextDown(10.0))).isEqualTo("10");
        assertThat(written(-0.0)).isEqualTo("0");
    }

    @Test
    void givesTheDigitsOfDecimalArithmetic() {
        SplittableRandom random = new SplittableRandom(1);
        List<Double> values = new ArrayList<>();
        for (int exponent = -9; exponent <= 19; exponent++) {
            double power = Double.parseDouble("1e" + exponent);
            for (int step = -60; step <= 60; step++) {
                values.add(power + step * Math.ulp(power) / 2);
            }
            for (int i = 0; i < 2000; i++) {
                values.add(random.nextDouble(-1, 10) * power);
                values.add(random.nextInt(10_000) * power / 64);
            }
        }
        List<String> lines = OutputFile.toText(out -> values.forEach(value -> {
                    Numbers.write(value, out);
                    out.put('\n');
                }))
                .lines()
                .toList();

        for (int i = 0; i < values.size(); i++) {
            BigDecimal exact = new BigDecimal(values.get(i));
            assertThat(lines.get(i))
                    .isEqualTo(exact.round(new MathContext(15))
                            .stripTrailingZeros()
                            .toPlainString());
        }
    }

    private static String written(double value) {
        return OutputFile.toText(out -> Numbers.write(value, out));
    }
}
