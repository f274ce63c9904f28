package dev.tickwire.core.port;

import static dev.tickwire.core.testing.PortDiagram.port;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.testing.PortDiagram;
import dev.tickwire.core.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures that a port reports of its hardware. */
class HardwareCostsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            virtual-clock | pifo                         | 2300
            wf2q+         | pifo                         | 46
            virtual-clock | {type: calendar, width: 100} | 992
            virtual-clock | sp-pifo                      | 240
            virtual-clock | aifo                         | 334
            """)
    void stateFollowsTheFormula(String scheduler, String sorter, double sorterBits) {
        Run run = port("buffer: 100 packets, scheduler: " + scheduler + ", hardware: {tag_bits: 16, sorter: " + sorter
                        + "}")
                .arrive(0, "a", 1000)
                .arrive(0, "b", 10)
                .run();

        // P = 100, B = 100,000, Q = 2 and T = 16, so a pointer has 7 bits, a length 10 and a byte count 17.
        double queueBits = 100 * (7 + 10) + 2 * (2 * 7 + 17);
        assertThat(run.figures().of(PortDiagram.PORT))
                .containsEntry("buffer_bits", 800_000.0)
                .containsEntry("sorter_bits", sorterBits)
                .containsEntry("state_bits", queueBits + 3 * 16 + sorterBits);
    }

    @Test
    void theBufferIsTheLesserOfItsLimitsOrElseItsPeak() {
        PortDiagram limited = port("buffer: 1000 B, hardware: {}").queue("a", "limit: 300 B");

        assertThat(limited.arrive(0, "a", 10).figures()).containsEntry("buffer_bits", 2400.0);
        assertThat(port("hardware: {}").arrive(0, "a", 10, 20, 30).figures())
                .containsEntry("buffer_bits", 8.0 * (20 + 30));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                   | 0
            decision_latency: 3  | 6
            admission_latency: 2 | 4
            decision_interval: 3 | 3.5
            datapath_width: 4 B  | 1.5
            """)
    void idleTimeCountsOnlyWhileAPacketWaits(String knobs, double cycles) {
        // Each packet takes 1.25 cycles. A latency is paid once in each of the two busy periods.
        Run run = port("rate: 4 B/cycle, hardware: {" + knobs + "}")
                .arrive(0, "a", 5, 5, 5)
                .arrive(100, "a", 5)
                .run();

        assertThat(run.figures().of(PortDiagram.PORT)).containsEntry("idle_cycles_while_backlogged", cycles);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rate: 64 B/cycle, hardware: {}                                       | 1   | 1
            rate: 100 Gbps, hardware: {decision_interval: 8}                     | 100 | 100
            rate: 100 Gbps, framing: ethernet, hardware: {decision_interval: 8}  | 80  | 80
            rate: 50 B/cycle, hardware: {datapath_width: 64 B}                   | 50  | 200
            rate: 64 B/cycle, hardware: {datapath_width: 64 B}                   | 64  |
            rate: 64 B/cycle, hardware: {datapath_width: 32 B, packing: packed}  |     |
            """)
    void findsTheSizesThatRunAtLineRate(String settings, Double smallest, Double from) {
        Run run = port(settings).arrive(0, "a", 64).run();

        // At 50 B/cycle, 193 to 199 bytes take four words, but less than four cycles on the wire.
        assertThat(run.figures().of(PortDiagram.PORT).get("smallest_line_rate_size"))
                .isEqualTo(smallest);
        assertThat(run.figures().of(PortDiagram.PORT).get("line_rate_from_size"))
                .isEqualTo(from);
        assertThat(run.figures().warnings()).hasSize(smallest == null ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource({"decision_interval: 2, 1", "datapath_width: 64 B, 1", "decision_latency: 500, 0"})
    void warnsWhenTheHardwareAndNotTheWireIsTheBottleneck(String knob, int warnings) {
        Run run = port("rate: 64 B/cycle, hardware: {" + knob + "}")
                .source("a", "type: constant, rate: 50 B/cycle, size: 65 B")
                .duration(2000)
                .measure();
        // 65 bytes in every two cycles, of 128.
        assertThat(run.figures().warnings()).hasSize(warnings).allMatch(text -> text.contains("holds it to 50.8%"));
    }
}
