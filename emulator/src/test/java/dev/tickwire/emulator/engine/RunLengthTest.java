package dev.tickwire.emulator.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tickwire.core.engine.Mode;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.run.Simulation;
import dev.tickwire.emulator.run.result.Counts;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.testing.Scenarios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** When a run ends, and what its statistics cover. */
class RunLengthTest {
    /** A packet is born in every tenth cycle from 0, and is delivered 5 cycles later. */
    private static final String STEADY = """
            ports: {out: {rate: 2 B/cycle}}
            flows: [{name: f, path: [out], source: {type: constant, rate: 1 B/cycle, size: 10 B}}]
            """;

    @ParameterizedTest
    @CsvSource({"100, 10, 10", "94, 10, 9", "95, 10, 10", "90, 9, 9", "91, 10, 9"})
    void aRunDeliversThePacketsWhoseLastByteItSent(long duration, long offered, long delivered) {
        Counts counts = Scenarios.run(STEADY, "duration=" + duration).total().counts();

        assertThat(counts.offered()).isEqualTo(offered);
        assertThat(counts.passed()).isEqualTo(delivered);
        Scenarios.assertEnginesAgree(Scenarios.parse(STEADY, "duration=" + duration));
    }

    @Test
    void aCountOfPacketsEndsTheRunWithThatDelivery() {
        Summary summary = Scenarios.run(STEADY, "packets=7");

        assertThat(summary.total().counts().passed()).isEqualTo(7);
        assertThat(summary.cycles()).isEqualTo(65);
    }

    @Test
    void theCountIsExactWhenSeveralPacketsEndInOneCycle() {
        ScenarioFile scenario = Scenarios.parse(STEADY, "packets=7", "flows.f.count=5", "ports.out.rate=100 B/cycle");

        assertThat(Simulation.run(scenario.plan()).total().counts().passed()).isEqualTo(7);
        Scenarios.assertEnginesAgree(scenario);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 25, 700, 5000})
    void aLongCountEndsWhereItWouldWithAllStagesTickingTogether(int flows) {
        ScenarioFile scenario = Scenarios.parse(
                STEADY,
                "packets=12345",
                "flows.f.count=" + flows,
                "ports.out={rate: %d B/cycle, delay: 30, buffer: 4000 packets}".formatted(20 * flows));

        assertThat(Simulation.run(scenario.plan()).total().counts().passed()).isEqualTo(12_345);
        Scenarios.assertEnginesAgree(scenario);
    }

    @Test
    void finiteSourcesDrain() {
        Summary summary = Scenarios.run(STEADY, "flows.f.source.start=100", "flows.f.source.packets=3");

        assertThat(summary.total().counts().passed()).isEqualTo(3);
        assertThat(summary.cycles()).isEqualTo(125);
    }

    @Test
    void theWarmUpIsLeftOut() {
        Summary summary = Scenarios.run(STEADY, "duration=1000", "warmup=402");

        assertThat(summary.total().counts().offered()).isEqualTo(59);
        assertThat(summary.total().counts().passed()).isEqualTo(59);
        // 3 cycles of the packet born in cycle 400, and 5 of each later one.
        assertThat(summary.ports().get(0).utilisation()).isCloseTo((3 + 59 * 5) / 598.0, within(1e-12));
    }

    @Test
    void aBurstFarLargerThanARingLosesNothing() {
        ScenarioFile scenario = Scenarios.parse(
                STEADY,
                "flows.f.count=30000",
                "flows.f.source.packets=2",
                "ports.out.rate=1000 B/cycle",
                "ports.out.delay=5000");

        assertThat(Simulation.run(scenario.plan()).total().counts().passed()).isEqualTo(60_000);
        Scenarios.assertEnginesAgree(scenario);
    }

    @Test
    void longRunsAgreeOnAnyNumberOfThreads() {
        ScenarioFile scenario =
                ScenarioFile.read(Scenarios.EXAMPLES.resolve("one-port.yaml")).set("warmup=10 ms");
        String expected = Scenarios.json(scenario, Mode.SKIP, 1);

        assertThat(Scenarios.json(scenario, Mode.SKIP, 2)).isEqualTo(expected);
        assertThat(Scenarios.json(scenario, Mode.SKIP, 8)).isEqualTo(expected);
    }

    @Test
    void overloadIsAResultWithAWarning() {
        Summary summary = Scenarios.run(STEADY, "duration=10000", "ports.out.rate=0.5 B/cycle");

        assertThat(summary.total().counts().remaining()).isEqualTo(500);
        assertThat(summary.warnings()).singleElement().asString().contains("\"out\" is overloaded", "200%");
    }
}
