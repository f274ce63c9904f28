package dev.tickwire.emulator.router;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.run.Simulation;
import dev.tickwire.emulator.testing.Allocation;
import dev.tickwire.emulator.testing.Scenarios;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FabricTest {
    private static final String UNIFORM = """
            duration: 20000
            warmup: 4000
            routers:
              r:
                ports: 16
                rate: 64 B/cycle
                fabric: {type: voq, arbiter: islip, iterations: 1, cell: 64 B, speedup: 1}
                egress: {scheduler: fifo}
            flows:
              - name: uniform
                from: r.each
                to: r.any
                source: {type: constant, rate: 64 B/cycle, size: 64 B}
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{buffer: 3 packets}",
                "{buffer: 4000 B}",
                "{buffer: 3 packets, hardware: {enqueue_latency: 9, decision_latency: 4}}"
            })
    void backPressureMovesAllLossToTheInputs(String egress) {
        ScenarioFile scenario = Scenarios.parse(
                UNIFORM,
                "routers.r.ports=4",
                "routers.r.fabric.speedup=3",
                "routers.r.egress=" + egress,
                "routers.r.ingress.buffer=30 packets",
                "flows.uniform.pattern=hotspot",
                "flows.uniform.source.size=imix");
        assertThat(Simulation.run(scenario.plan()).total().counts().drops()).containsKey("buffer-full");
        ScenarioFile held = scenario.set("routers.r.fabric.backpressure=true");
        assertThat(Simulation.run(held.plan()).total().counts().drops()).containsOnlyKeys("ingress-full");
        Scenarios.assertEnginesAgree(held);
    }

    @Test
    void nothingIsAllocatedForAPacket() {
        Plan plan =
                ScenarioFile.read(Scenarios.EXAMPLES.resolve("islip-16.yaml")).plan();
        assertThat(Allocation.bytesPerPacket(plan, List.of(), 40_000, 80_000)).isLessThan(0.5);
    }
}
