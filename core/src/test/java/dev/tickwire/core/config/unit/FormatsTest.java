package dev.tickwire.core.config.unit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.math.Fraction;
import org.junit.jupiter.api.Test;

class FormatsTest {
    private final Formats formats = new Formats(Fraction.of(1_000_000_000));

    @Test
    void printsThreeDigitsInTheNearestUnit() {
        assertThat(formats.time(12_345)).isEqualTo("12.3 µs");
        assertThat(formats.time(0.5)).isEqualTo("500 ps");
        assertThat(formats.time(3.6e12)).isEqualTo("3600 s");
        assertThat(formats.rate(1.17625)).isEqualTo("9.41 Gbps");
        assertThat(formats.packetRate(0.01488)).isEqualTo("14.9 Mpps");
        assertThat(formats.bytes(1500)).isEqualTo("1.5 kB");
        assertThat(formats.count(1_234_567)).isEqualTo("1,234,567");
        assertThat(formats.count(-123_456)).isEqualTo("-123,456");
        assertThat(formats.percent(0.8051)).isEqualTo("80.5%");
        assertThat(formats.clock()).isEqualTo("1 GHz");
    }

    @Test
    void roundingCarriesIntoTheNextUnit() {
        assertThat(formats.time(999.7)).isEqualTo("1 µs");
    }

    @Test
    void zeroAndNoValueStayPlain() {
        assertThat(formats.time(0)).isEqualTo("0 s");
        assertThat(formats.rate(0)).isEqualTo("0 bps");
        assertThat(formats.time(Double.NaN)).isEqualTo("-");
    }
}
