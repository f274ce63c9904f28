package dev.tickwire.emulator.observe.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.run.Progress;
import dev.tickwire.emulator.run.Simulation;
import dev.tickwire.emulator.testing.Scenarios;
import org.junit.jupiter.api.Test;

class HeadStartTest {
    /** The worst packet comes in a burst late in the run, so the reruns have far to go. */
    private static final String LATE_BURST = """
            duration: 4000000
            ports: {out: {rate: 1 B/cycle, scheduler: drr}}
            flows:
              - {name: steady, count: 4, path: [out], source: {type: poisson, rate: 0.1 B/cycle, size: 20 B}}
              - name: burst
                path: [out]
                source: {type: constant, rate: 10 B/cycle, size: 20 B, start: 3000000, packets: 100}
            """;

    @Test
    void explainsTheWorstPacketAsRerunsWatchedFromTheStartDo() {
        ScenarioFile scenario = Scenarios.parse(LATE_BURST);
        Plan plan = scenario.plan();
        WorstPacket worst = new WorstPacket(plan);
        try (HeadStart reruns = new HeadStart(plan, worst)) {
            Simulation.run(plan, worst);

            assertThat(worst.deliveryCycle()).isGreaterThan(3_000_000);
            assertThat(reruns.explain(Progress.NONE))
                    .isEqualTo(new Explainer(scenario::plan, Progress.NONE)
                            .explain(worst.packet().orElseThrow()));
        }
    }
}
