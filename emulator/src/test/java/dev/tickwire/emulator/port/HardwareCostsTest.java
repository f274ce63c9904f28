package dev.tickwire.emulator.port;

import static dev.tickwire.emulator.testing.Diagram.port;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.stats.Metric;
import dev.tickwire.emulator.build.PortBuilder;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.testing.Diagram;
import dev.tickwire.emulator.testing.Scenarios;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HardwareCostsTest {
    static Map<String, Double> figures(Summary summary) {
        return summary.ports().get(0).figures().stream().collect(Collectors.toMap(Metric::name, Metric::value));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            virtual-clock | pifo                         | 2300
            wf2q+         | pifo                         | 46
            virtual-clock | {type: calendar, width: 100} | 992
            virtual-clock | sp-pifo                      | 240
            virtual-clock | aifo                         | 334
            """)
    void stateFollowsTheFormula(String scheduler, String sorter, double sorterBits) {
        Summary summary = port("buffer: 100 packets, scheduler: " + scheduler + ", hardware: {tag_bits: 16, sorter: "
                        + sorter + "}")
                .arrive(0, "a", 1000)
                .arrive(0, "b", 10)
                .summary();

        // P = 100, B = 100,000, Q = 2 and T = 16, so a pointer has 7 bits, a length 10 and a byte count 17.
        double queueBits = 100 * (7 + 10) + 2 * (2 * 7 + 17);
        assertThat(figures(summary))
                .containsEntry("buffer_bits", 800_000.0)
                .containsEntry("sorter_bits", sorterBits)
                .containsEntry("state_bits", queueBits + 3 * 16 + sorterBits);
    }

    @Test
    void theBufferIsTheLesserOfItsLimitsOrElseItsPeak() {
        Diagram limited = port("buffer: 1000 B, hardware: {}").flow("a", "limit: 300 B");

        assertThat(figures(limited.arrive(0, "a", 10).summary())).containsEntry("buffer_bits", 2400.0);
        assertThat(figures(port("hardware: {}").arrive(0, "a", 10, 20, 30).summary()))
                .containsEntry("buffer_bits", 8.0 * (20 + 30));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                   | 0
            decision_latency: 3  | 6
            classify_latency: 2  | 4
            decision_interval: 3 | 3.5
            datapath_width: 4 B  | 1.5
            """)
    void idleTimeCountsOnlyWhileAPacketWaits(String knobs, double cycles) {
        // Each packet takes 1.25 cycles. A latency is paid once in each of the two busy periods.
        Summary summary = port("rate: 4 B/cycle, hardware: {" + knobs + "}")
                .arrive(0, "a", 5, 5, 5)
                .arrive(100, "a", 5)
                .summary();

        assertThat(figures(summary)).containsEntry("idle_cycles_while_backlogged", cycles);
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
        Summary summary = port(settings).arrive(0, "a", 64).summary();

        // At 50 B/cycle, 193 to 199 bytes take four words, but less than four cycles on the wire.
        assertThat(figures(summary).get("smallest_line_rate_size")).isEqualTo(smallest);
        assertThat(figures(summary).get("line_rate_from_size")).isEqualTo(from);
        assertThat(summary.warnings()).hasSize(smallest == null ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            scheduler: drr, hardware: {tag_bits: 8}     | drr sorts no tags
            hardware: {sorter: sp-pifo}                 | fifo sorts no tags
            scheduler: wf2q+, hardware: {sorter: aifo}  | does not see the backlog
            hardware: {packing: packed}                 | without a `datapath_width`
            """)
    void aKnobThatCanDoNothingIsAWarning(String settings, String warning) {
        List<String> warnings = port(settings)
                .arrive(0, "a", 10)
                .with(scenario -> scenario.plan().warnings());

        assertThat(warnings).singleElement().asString().contains("port \"out\"", warning);
    }

    @ParameterizedTest
    @CsvSource({"decision_interval: 2, 1", "datapath_width: 64 B, 1", "decision_latency: 500, 0"})
    void warnsWhenTheHardwareAndNotTheWireIsTheBottleneck(String knob, int warnings) {
        Summary summary = Scenarios.run("""
                duration: 2000
                ports: {out: {rate: 64 B/cycle}}
                flows: [{name: a, path: [out], source: {type: constant, rate: 50 B/cycle, size: 65 B}}]
                """, "ports.out.hardware={" + knob + "}");

        // 65 bytes in every two cycles, of 128.
        assertThat(summary.warnings()).hasSize(warnings).allMatch(text -> text.contains("holds it to 50.8%"));
    }

    @Test
    void aTagMustBeWiderThanItsFraction() {
        assertThatThrownBy(() -> port("hardware: {tag_bits: 8, tag_fraction_bits: 8}")
                        .arrive(0, "a", 1)
                        .summary())
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("includes the 8 fraction bits");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                         | true
            hardware: {decision_latency: 0}            | true
            framing: ethernet                          | false
            hardware: {enqueue_latency: 1}             | false
            scheduler: wf2q+, hardware: {tag_bits: 32} | false
            """)
    void saysWhetherAPortIsIdeal(String settings, boolean ideal) {
        PortBuilder station = port(settings)
                .arrive(0, "a", 1)
                .with(scenario -> scenario.plan().ports().get(0));

        assertThat(station.isIdeal()).isEqualTo(ideal);
    }
}
