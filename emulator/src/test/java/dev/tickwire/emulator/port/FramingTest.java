package dev.tickwire.emulator.port;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.run.Simulation;
import dev.tickwire.emulator.testing.Scenarios;
import org.junit.jupiter.api.Test;

class FramingTest {
    private static final String SMALL_FRAMES = """
            duration: 10 ms
            ports: {out: {rate: 10 Gbps, framing: ethernet, buffer: 10 packets}}
            flows: [{name: a, path: [out], source: {type: constant, rate: 10 Gbps, size: 64 B}}]
            """;

    @Test
    void loadAndUtilisationCountTheOverhead() {
        ScenarioFile half = Scenarios.parse(SMALL_FRAMES, "flows.a.source.rate=5 Gbps", "duration=1 ms");

        assertThat(half.plan().ports().get(0).offeredLoad()).isCloseTo(0.5 * 84 / 64, within(1e-9));
        assertThat(Simulation.run(half.plan()).ports().get(0).utilisation()).isCloseTo(0.5 * 84 / 64, within(1e-4));
        Scenarios.assertEnginesAgree(half.set("duration=50 us"));
    }
}
