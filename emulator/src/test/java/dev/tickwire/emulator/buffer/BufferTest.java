package dev.tickwire.emulator.buffer;

import static dev.tickwire.emulator.testing.Diagram.port;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.testing.Scenarios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys of cells and shared memories. */
class BufferTest {
    private static final String TWO_PORTS = """
            duration: 40000
            memories: {m: {size: 120 packets}}
            ports:
              a: {rate: 0.1 B/cycle, memory: m}
              b: {rate: 0.1 B/cycle, memory: m}
            flows:
              - {name: a, path: a, source: {type: constant, rate: 1 B/cycle, size: 10 B}}
              - {name: b, path: b, source: {type: constant, rate: 1 B/cycle, size: 10 B}}
            """;

    @Test
    void cellsNeedASize() {
        assertThatThrownBy(() -> port("buffer: 4 cells").arrive(0, "a", 1).rows())
                .hasMessageContaining("buffer_cell");
    }

    /** Choudhury and Hahne: each of n overloaded queues settles at alpha B / (1 + n alpha). */
    @ParameterizedTest
    @CsvSource({"1, 40", "2, 48", "0.5, 30"})
    void dynamicThresholdsSettleWhereTheoryPutsThem(String alpha, double length) {
        Summary summary = Scenarios.run(TWO_PORTS, "memories.m.alpha=" + alpha, "warmup=20000");
        assertThat(summary.ports()).allSatisfy(port -> {
            assertThat(port.occupancy().meanPackets()).isCloseTo(length, within(1.0));
            assertThat(port.counts().drops()).containsOnlyKeys("over-threshold");
        });
    }

    @Test
    void portsOfOneMemoryAgreeUnderEveryEngine() {
        Scenarios.assertEnginesAgree(Scenarios.parse(
                TWO_PORTS, "flows.a.source.type=poisson", "flows.b.source.type=poisson", "flows.b.alpha=4"));
    }

    @Test
    void anUnknownMemoryIsNamed() {
        assertThatThrownBy(() -> Scenarios.run(TWO_PORTS, "ports.a.memory=n"))
                .hasMessageContaining("unknown memory \"n\"");
    }
}
