package dev.tickwire.core.config.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickwire.core.math.Fraction;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantitiesTest {
    private static final Fraction GIGAHERTZ = Fraction.of(1_000_000_000);

    private static String read(Dimension dimension, String text) {
        return switch (dimension) {
            case INTEGER -> Long.toString(Quantities.integer(text));
            case NUMBER -> Quantities.number(text).toString();
            case TIME -> Long.toString(Quantities.time(text, GIGAHERTZ));
            case SIZE -> Long.toString(Quantities.size(text));
            case BYTE_RATE -> Quantities.byteRate(text, GIGAHERTZ).toString();
            case FREQUENCY -> Quantities.frequency(text).toString();
            case RATE -> {
                Rate rate = Quantities.rate(text, GIGAHERTZ);
                yield rate.perCycle() + (rate.inPackets() ? " packets" : "");
            }
            case CAPACITY -> {
                Capacity capacity = Quantities.capacity(text);
                yield capacity.isUnlimited() ? "no limit" : capacity.amount() + " " + capacity.unit();
            }
        };
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            RATE      | 10 Gbps           | 1.25
            RATE      | 10 gbps           | 1.25
            RATE      | 10 GBPS           | 1.25
            RATE      | 10G               | 1.25
            RATE      | 10gbit            | 1.25
            RATE      | 10 Gbit / s       | 1.25
            RATE      | 2,5 Gbps          | 0.3125
            RATE      | 1.5Mb/s           | 0.0001875
            RATE      | 64 kb/s           | 0.000008
            RATE      | 100 MB/s          | 0.1
            RATE      | 1/3 B/cycle       | 1/3
            RATE      | 64 bytes per cycle| 64
            RATE      | 8 bits/cycle      | 1
            RATE      | 14.88 Mpps        | 0.01488 packets
            RATE      | 10 packets/s      | 0.00000001 packets
            RATE      | 1e9 bps           | 0.125
            SIZE      | 64KB              | 64000
            SIZE      | 256 KiB           | 262144
            SIZE      | 1500              | 1500
            SIZE      | 1,500 B           | 1500
            SIZE      | 1,5 kB            | 1500
            SIZE      | 1.500 kB          | 1500
            SIZE      | 64 kbit           | 8000
            TIME      | 5us               | 5000
            TIME      | 5 µs              | 5000
            TIME      | 5 μs              | 5000
            TIME      | 5 MS              | 5000000
            TIME      | 2 min             | 120000000000
            TIME      | 1 h               | 3600000000000
            TIME      | 1,000 cycles      | 1000
            TIME      | 1500 ps           | 2
            TIME      | 0,125 ms          | 125000
            INTEGER   | 010               | 10
            INTEGER   | 1e3               | 1000
            INTEGER   | 1_000             | 1000
            INTEGER   | 1 000             | 1000
            INTEGER   | 1'000             | 1000
            INTEGER   | 1,000,000         | 1000000
            INTEGER   | 1.000.000         | 1000000
            INTEGER   | 25k               | 25000
            NUMBER    | 80%               | 0.8
            NUMBER    | .5                | 0.5
            NUMBER    | −2                | -2
            NUMBER    | 1.234,5           | 1234.5
            NUMBER    | 1,234.5           | 1234.5
            FREQUENCY | 1 ghz             | 1000000000
            FREQUENCY | 156.25MHz         | 156250000
            CAPACITY  | 1,000 Packets     | 1000 PACKETS
            CAPACITY  | 2 MiB             | 2097152 BYTES
            CAPACITY  | 64 cells          | 64 CELLS
            CAPACITY  | Unlimited         | no limit
            """)
    void reads(Dimension dimension, String text, String expected) {
        assertThat(read(dimension, text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            RATE      | 10           | needs a unit; expected a rate, such as 10 Gbps
            RATE      | 10 GBps      | write GB/s for bytes or Gbit/s for bits
            RATE      | 100 mb/s     | write MB/s for bytes or Mbit/s for bits
            RATE      | 1 b/cycle    | write B/cycle for bytes or bit/cycle for bits
            RATE      | 1,500 Gbps   | write 1500 Gbps or 1.5 Gbps
            RATE      | 10 ms        | is a time; expected a rate
            RATE      | 10 MB        | is a size; expected a rate
            RATE      | 10 Gpbs      | has the unknown unit
            BYTE_RATE | 1 Mpps       | counts packets
            SIZE      | 64kb         | write KB for bytes or Kbit for bits
            SIZE      | 1,500 KB     | write 1500 KB or 1.5 KB
            SIZE      | 1.500 B      | is ambiguous
            SIZE      | 12 bits      | not a whole number of bytes
            SIZE      | 1 Gbps       | is a rate; expected a size
            TIME      | 1 ps         | rounds to 0 cycles
            TIME      | 5 m          | has the unknown unit
            TIME      | 1e30 s       | the limit is 2^60 cycles
            INTEGER   | 25.000       | write 25000 or 25
            INTEGER   | 1.5          | is not a whole number
            INTEGER   | 1e19         | is too large
            INTEGER   | 10³          | is not a whole number
            INTEGER   | 0x10         | has the unknown unit
            NUMBER    | 1e9999999999 | has an exponent outside
            NUMBER    | 1 2          | do not group its digits in threes
            NUMBER    | 1,2,3        | do not group its digits in threes
            NUMBER    | 1/0          | divides by zero
            NUMBER    | NaN          | is not a number
            FREQUENCY | 1000         | needs a unit
            CAPACITY  | 500          | write 500 packets or 500 B, or unlimited
            """)
    void refuses(Dimension dimension, String text, String cause) {
        assertThatThrownBy(() -> read(dimension, text))
                .isInstanceOf(BadQuantity.class)
                .hasMessageContaining(cause);
    }

    @Test
    void readsTheSpacesOfWordProcessors() {
        assertThat(Quantities.size("1\u202f500\u00a0B")).isEqualTo(1500);
    }

    @Test
    void refusesALongTextWithAShortMessage() {
        assertThatThrownBy(() -> Quantities.number("9".repeat(1_000_000)))
                .hasMessageContaining("at most 100 characters")
                .satisfies(error -> assertThat(error.getMessage()).hasSizeLessThan(150));
    }

    @Test
    void anyTextIsReadOrRefusedWithTheParsersOwnError() {
        List<String> pieces =
                List.of(("0|1|9|000|500|99999999999|.|,|_| |'|/|e|E40|e-40|-|+|%|k|M|Gi|b|B|ps|bit|p|s|/s|µ|İ|cycle|Hz"
                                + "|cells| per |\n|٣|１|½|…|\ud83d")
                        .split("\\|", -1));
        Random random = new Random(2);
        int accepted = 0;
        for (int i = 0; i < 5_000; i++) {
            StringBuilder text = new StringBuilder(random.nextBoolean() ? "1" : "");
            random.ints(random.nextInt(6), 0, pieces.size()).forEach(piece -> text.append(pieces.get(piece)));
            for (Dimension dimension : Dimension.values()) {
                try {
                    read(dimension, text.toString());
                    accepted++;
                } catch (BadQuantity refusal) {
                    assertThat(refusal.getMessage()).doesNotContain("\n");
                }
            }
        }
        assertThat(accepted).isGreaterThan(1_000);
    }
}
