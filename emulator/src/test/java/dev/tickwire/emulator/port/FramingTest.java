package dev.tickwire.emulator.port;

import static dev.tickwire.emulator.testing.Diagram.port;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.run.Simulation;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.testing.Scenarios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FramingTest {
    private static final String SMALL_FRAMES = """
            duration: 10 ms
            ports: {out: {rate: 10 Gbps, framing: ethernet, buffer: 10 packets}}
            flows: [{name: a, path: [out], source: {type: constant, rate: 10 Gbps, size: 64 B}}]
            """;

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
        Summary summary = Scenarios.run(SMALL_FRAMES);

        // 10^10 / (84 * 8) = 14,880,952 a second.
        assertThat(summary.total().counts().passed()).isEqualTo(148_809);
        assertThat(summary.ports().get(0).utilisation()).isCloseTo(1, within(1e-9));
    }

    @Test
    void loadAndUtilisationCountTheOverhead() {
        ScenarioFile half = Scenarios.parse(SMALL_FRAMES, "flows.a.source.rate=5 Gbps", "duration=1 ms");

        assertThat(half.plan().ports().get(0).offeredLoad()).isCloseTo(0.5 * 84 / 64, within(1e-9));
        assertThat(Simulation.run(half.plan()).ports().get(0).utilisation()).isCloseTo(0.5 * 84 / 64, within(1e-4));
        Scenarios.assertEnginesAgree(half.set("duration=50 us"));
    }
}
