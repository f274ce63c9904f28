package dev.tickwire.emulator.buffer;

import static dev.tickwire.emulator.testing.Diagram.port;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.stats.Metric;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.run.Simulation;
import dev.tickwire.emulator.run.result.Counts;
import dev.tickwire.emulator.run.result.FlowResult;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.testing.Allocation;
import dev.tickwire.emulator.testing.Scenarios;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Shapers and policers in their places. */
class ConditioningTest {
    private static final String POLICER = "{type: token-bucket, rate: 0.1 B/cycle, burst: 20 B}";

    private static final String FOUR = """
            duration: 100000
            ports:
              out: {rate: 10 B/cycle}
            flows:
              - {name: f, count: 4, path: out, source: {type: poisson, rate: 1 B/cycle, size: 10 B}}
            """;

    @Test
    void delayIsSplitAtTheShaper() {
        // They leave the shaper at 0, 0 and 20, and the port at 10, 20 and 30.
        FlowResult flow = port("").flow("a", "shaper: {type: token-bucket, rate: 0.5 B/cycle, burst: 20 B}")
                .arrive(0, "a", 10, 10, 10)
                .summary()
                .flows()
                .get(0);
        assertThat(flow.delay().max()).isEqualTo(30);
        assertThat(flow.figures())
                .containsExactlyInAnyOrder(
                        new Metric("mean_shaping_delay", Metric.Unit.CYCLES, 20.0 / 3),
                        new Metric("max_shaping_delay", Metric.Unit.CYCLES, 20),
                        new Metric("max_shaper_bytes", Metric.Unit.BYTES, 10),
                        new Metric("mean_delay_after_shaper", Metric.Unit.CYCLES, 40.0 / 3),
                        new Metric("max_delay_after_shaper", Metric.Unit.CYCLES, 20),
                        // The burst and one largest packet, at 1 B/cycle.
                        new Metric("delay_bound", Metric.Unit.CYCLES, 20 + 10));
    }

    @Test
    void aShaperDropsWhatIsTooLargeOrPastItsLimit() {
        Summary summary = port("").flow(
                        "a", "shaper: {type: token-bucket, rate: 0.5 B/cycle, burst: 20 B, limit: 2 packets}")
                .arrive(0, "a", 21, 10, 10, 10)
                .summary();
        assertThat(summary.total().counts().drops()).isEqualTo(Map.of("oversize", 1L, "queue-full", 1L));
    }

    /** Each policer passes 20 B and then 0.1 B/cycle: 1,000 packets, to within its burst. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "flows.f.policer=POLICER | 4",
                "flows.f.policer={type: token-bucket, rate: 0.1 B/cycle, burst: 20 B, shared: true} | 1",
                "ports.out.policer=POLICER | 1",
                "ports.out.queues=[{name: all, policer: POLICER}] | 1"
            })
    void aPolicerCoversWhatItIsWrittenOn(String assignment, int policers) {
        ScenarioFile scenario = Scenarios.parse(FOUR, assignment.replace("POLICER", POLICER));
        Counts counts = Simulation.run(scenario.plan()).total().counts();
        assertThat(counts.passed()).isBetween(998L * policers, 1002L * policers);
        assertThat(counts.drops()).containsOnlyKeys("policed");
        Scenarios.assertEnginesAgree(scenario);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "token-bucket, rate: 0.9 B/cycle, burst: 50 B, peak: 2 B/cycle",
                "leaky-bucket, rate: 0.9 B/cycle",
                "envelope, rate: 0.9 B/cycle, interval: 200"
            })
    void shapedAndPolicedFlowsAgreeAndAllocateNothing(String shaper) {
        ScenarioFile scenario = Scenarios.parse(
                FOUR,
                "duration=20000",
                "flows.f.shaper={type: " + shaper + ", limit: 20 packets}",
                "flows.f.policer={type: trtcm, cir: 0.5 B/cycle, cbs: 20, pir: 0.8 B/cycle, pbs: 30}");
        Scenarios.assertEnginesAgree(scenario);
        Allocation.assertNonePerPacket(scenario);
    }
}
