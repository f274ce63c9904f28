package dev.tickwire.core.port.framing;

import static dev.tickwire.core.testing.PortDiagram.port;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tickwire.core.testing.PortDiagram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FramingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            none                                         | 64   | 64
            ethernet                                     | 64   | 84
            ethernet                                     | 1    | 84
            ethernet                                     | 1518 | 1538
            {type: ethernet, size_is: frame-without-fcs} | 1514 | 1538
            {type: ethernet, size_is: payload}           | 1500 | 1538
            {type: ethernet, size_is: payload}           | 40   | 84
            {type: ethernet, gap: 5, min_frame: 0}       | 10   | 23
            atm-aal5                                     | 40   | 53
            atm-aal5                                     | 41   | 106
            atm-aal5                                     | 1500 | 1696
            {type: atm-aal5, encapsulation: 8 B}         | 40   | 106
            {type: fixed, overhead: 7 B}                 | 100  | 107
            7 B                                          | 100  | 107
            """)
    void aPacketTakesItsFramedSizeOnTheWire(String framing, int size, long wireBytes) {
        port("framing: " + framing).arrive(0, "a", size, size).expectDepartures(wireBytes, 2 * wireBytes);
    }

    @Test
    void tenGigabitEthernetCarries14Point88MillionSmallFramesASecond() {
        PortDiagram diagram = port("rate: 10 Gbps, framing: ethernet, buffer: 10 packets")
                .source("a", "type: constant, rate: 10 Gbps, size: 64 B")
                .duration(10_000_000);
        // 10^10 / (84 * 8) = 14,880,952 a second.
        assertThat(diagram.measure().delivered("a").packets()).isEqualTo(148_809);
        assertThat(diagram.stage().wire().utilisation(10_000_000)).isCloseTo(1, within(1e-9));
    }
}
