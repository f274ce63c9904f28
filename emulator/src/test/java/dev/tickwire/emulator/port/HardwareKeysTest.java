package dev.tickwire.emulator.port;

import static dev.tickwire.emulator.testing.Diagram.port;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.emulator.build.PortBuilder;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys under {@code hardware}. */
class HardwareKeysTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                      | 1 | 2
            classify_latency: 2, enqueue_latency: 3 | 6 | 7
            decision_latency: 3                     | 4 | 5
            decision_interval: 3                    | 1 | 4
            datapath_width: 4 B                     | 2 | 4
            datapath_width: 4 B, packing: packed    | 2 | 3
            """)
    void eachTimingKnobReachesThePort(String knobs, long first, long second) {
        port("rate: 5 B/cycle, hardware: {" + knobs + "}").arrive(0, "a", 5, 5).expectDepartures(first, second);
    }

    /** The tags are 148 and 20, which these knobs cannot put in order. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                   | 10
            tag_bits: 7                          | 74
            tag_fraction_bits: -9                | 74
            sorter: {type: calendar, width: 200} | 74
            """)
    void eachSortingKnobReachesThePort(String knobs, long first) {
        port("scheduler: virtual-clock, hardware: {" + knobs + "}")
                .arrive(0, "a", 74)
                .arrive(0, "b", 10)
                .expectDepartures(first, 84);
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
