package dev.tickwire.emulator.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.testing.Scenarios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole runs against queueing theory and exact arithmetic. */
class TheoryTest {
    private static final String ONE_PORT = """
            packets: 2000000
            ports: {out: {rate: 1 B/cycle}}
            flows:
              - {name: f, count: 8, path: [out], source: {type: poisson, rate: 0.1 B/cycle, size: 1000 B}}
            """;

    /** Pollaczek-Khinchine: the mean wait is λ·E[S²] / 2(1 − ρ), here at ρ = 0.8. */
    private static double meanWait(double mean, double meanSquare) {
        return 0.8 / mean * meanSquare / (2 * 0.2);
    }

    @Test
    void fixedSizesWaitAsInMd1() {
        assertThat(Scenarios.run(ONE_PORT).total().delay().mean() - 1000)
                .isCloseTo(meanWait(1000, 1e6), withinPercentage(2));
    }

    @Test
    void uniformSizesWaitAsInMg1() {
        Summary summary = Scenarios.run(ONE_PORT, "flows.f.source.size={type: uniform, min: 100, max: 1900}");
        double variance = (1801.0 * 1801 - 1) / 12;

        assertThat(summary.total().delay().mean() - 1000)
                .isCloseTo(meanWait(1000, 1e6 + variance), withinPercentage(2));
    }

    @Test
    void imixWaitsAsInMg1() {
        Summary summary = Scenarios.run(ONE_PORT, "flows.f.source.size=imix", "packets=4000000");
        double mean = (7 * 64 + 4 * 594 + 1518) / 12.0;
        double meanSquare = (7 * 64 * 64 + 4 * 594 * 594 + 1518 * 1518) / 12.0;

        assertThat(summary.total().delay().mean() - mean).isCloseTo(meanWait(mean, meanSquare), withinPercentage(2));
    }

    @Test
    void oneGigabitForAnHourIsExactly450Gigabytes() {
        Summary summary = Scenarios.run("""
                duration: 1 h
                ports: {out: {rate: 1 Gbps}}
                flows: [{name: f, path: [out], source: {type: constant, rate: 1 Gbps, size: 1 MB}}]
                """);

        assertThat(summary.total().counts().passedBytes()).isEqualTo(450_000_000_000L);
    }

    @ParameterizedTest
    @CsvSource({"3, 7000, fifo", "193, 1000000, wf2q+", "999983, 1000003000, virtual-clock"})
    void ratesThatDoNotDivideTheClockDoNotDrift(long bytes, long cycles, String scheduler) {
        Summary summary = Scenarios.run("""
                duration: 1000000000000
                ports: {out: {rate: %1$d/%2$d B/cycle, scheduler: %3$s, buffer: 4 packets}}
                flows: [{name: f, path: [out], source: {type: constant, rate: %4$d/%2$d B/cycle, size: 1499 B}}]
                """.formatted(bytes, cycles, scheduler, 2 * bytes));
        long linePackets = bytes * 1_000_000_000_000L / (cycles * 1499);
        long sourcePackets = (2 * bytes * 1_000_000_000_000L - 1) / (cycles * 1499) + 1;

        assertThat(summary.total().counts().passed()).isEqualTo(linePackets);
        assertThat(summary.total().counts().offered()).isEqualTo(sourcePackets);
    }

    @Test
    void aFlowsArrivalsDoNotDependOnTheSchedulerOrOnOtherFlows() {
        String yaml = """
                duration: 100000
                ports: {out: {rate: 1 B/cycle, scheduler: %s}}
                flows:
                  %s
                  - {name: web, count: 2, path: [out], source: {type: poisson, rate: 0.2 B/cycle, size: imix}}
                """;
        String other = "- {name: other, path: [out], source: {type: poisson, rate: 0.3 B/cycle}}";

        assertThat(Scenarios.flow(Scenarios.run(yaml.formatted("drr", other)), "web")
                        .counts()
                        .offeredBytes())
                .isEqualTo(Scenarios.flow(Scenarios.run(yaml.formatted("fifo", "")), "web")
                        .counts()
                        .offeredBytes());
    }
}
