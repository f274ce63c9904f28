package dev.tickwire.emulator.observe.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tickwire.core.probe.Probe;
import dev.tickwire.core.stats.DelayMeter;
import dev.tickwire.core.stats.Occupancy;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.run.Simulation;
import dev.tickwire.emulator.run.result.Counts;
import dev.tickwire.emulator.run.result.FlowResult;
import dev.tickwire.emulator.run.result.PortResult;
import dev.tickwire.emulator.run.result.QueueResult;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.testing.Allocation;
import dev.tickwire.emulator.testing.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimeSeriesTest {
    private static final String BUSY = """
            duration: 300000
            ports:
              first: {rate: 1 B/cycle, scheduler: drr, buffer: 20 packets, delay: 7}
              second: {rate: 0.9 B/cycle, buffer: 10 packets}
            flows:
              - {name: a, count: 3, path: [first, second], source: {type: poisson, rate: 0.2 B/cycle, size: 40}}
              - {name: b, path: [first, second], source: {type: poisson, rate: 0.45 B/cycle, size: 100}}
            """;

    private record Recorded(Summary summary, TimeSeries series) {}

    private static Recorded record(Plan plan, TimeSeries series, Probe... others) {
        Summary summary = Simulation.run(
                plan, Stream.concat(Stream.of(series), Stream.of(others)).toArray(Probe[]::new));
        series.finish(summary.cycles());
        return new Recorded(summary, series);
    }

    /**
     * Packets of 10 B arrive in cycles 0, 0, 0 and 12 at a port of 1 B/cycle with room for two. The third is dropped;
     * the others start in cycles 0, 10 and 20, and end in 10, 20 and 30.
     */
    @Test
    void binsHoldWhatWasWorkedOutStepByStep(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("in.csv"), "cycle,size\n0,10\n0,10\n0,10\n12,10\n");
        Plan plan = Scenarios.parse(folder, """
                        ports: {p: {rate: 1 B/cycle, buffer: 2 packets}}
                        flows: [{name: f, path: [p], source: {type: trace, file: in.csv}}]
                        """).plan();
        TimeSeries series = record(plan, new TimeSeries(plan, 10)).series();

        assertThat(series.flow("f").bins())
                .containsExactly(
                        new Window(0, 10, 3, 30, 1, 10, 1, 10, 10, 2, 2),
                        new Window(10, 20, 1, 10, 1, 10, 0, 20, 20, 1.8, 2),
                        new Window(20, 30, 0, 0, 1, 10, 0, 18, 18, 1, 1));
        assertThat(series.queues("p").get(0).bins())
                .isEqualTo(series.port("p").bins())
                .containsExactly(
                        new Window(0, 10, 3, 30, 1, 10, 1, 0, 0, 1, 1),
                        new Window(10, 20, 1, 10, 1, 10, 0, 10, 10, 0.8, 1),
                        new Window(20, 30, 0, 0, 1, 10, 0, 8, 8, 0, 0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"seed=1", "ports.first.dropper=codel", "ports.first.dropper=push-out", "packets=999"})
    void theWholeOfASeriesIsTheSummary(String change) {
        Plan plan = Scenarios.parse(BUSY, change).plan();
        Recorded run = record(plan, new TimeSeries(plan));

        assertThat(run.summary().total().counts().dropped()).isPositive();
        for (FlowResult flow : run.summary().flows()) {
            assertSame(run.series().flow(flow.name()).whole(), flow.counts(), flow.delay());
        }
        for (PortResult port : run.summary().ports()) {
            assertSame(run.series().port(port.name()).whole(), port.occupancy());
            for (int index = 0; index < port.queues().size(); index++) {
                QueueResult queue = port.queues().get(index);
                Window whole = run.series().queues(port.name()).get(index).whole();
                assertSame(whole, queue.counts(), queue.queueingDelay());
                assertSame(whole, queue.occupancy());
            }
        }
    }

    private static void assertSame(Window whole, Counts counts, DelayMeter delay) {
        assertThat(List.of(whole.offered(), whole.passed(), whole.dropped(), whole.passedBytes()))
                .containsExactly(counts.offered(), counts.passed(), counts.dropped(), counts.passedBytes());
        assertThat(whole.meanDelay()).isCloseTo(delay.mean(), within(1e-9));
        assertThat(whole.maxDelay()).isEqualTo((double) delay.max());
    }

    private static void assertSame(Window whole, Occupancy occupancy) {
        assertThat(whole.meanOccupancy()).isCloseTo(occupancy.meanPackets(), within(1e-9));
        assertThat(whole.maxOccupancy()).isEqualTo(occupancy.maxPackets());
    }

    @Test
    void binsThatDoubledEqualBinsThatWereWideFromTheStart() {
        Plan plan = Scenarios.parse(BUSY, "packets=100000").plan();
        TimeSeries wide = new TimeSeries(plan, 1024);
        Recorded run = record(plan, new TimeSeries(plan), wide);
        wide.finish(run.summary().cycles());

        assertThat(run.series().flow("a").bins().get(0).end()).isEqualTo(1024);
        assertThat(run.series().flow("a").bins())
                .hasSize(293)
                .isEqualTo(wide.flow("a").bins());
        assertThat(run.series().queues("second").get(1).bins())
                .isEqualTo(wide.queues("second").get(1).bins());
    }

    @Test
    void tenThousandSeriesShareAFixedBudget() {
        Series series = new Series(10_000, 1, 512);
        series.finish(0, 1L << 50);

        assertThat(series.bins()).hasSizeBetween(13, 26);
    }

    @Test
    void recordingAllocatesNothing() {
        Plan plan = Scenarios.parse(BUSY, "duration=1e8").plan();
        assertThat(Allocation.bytesPerPacket(plan, List.of(new TimeSeries(plan)), 5_000_000, 15_000_000))
                .isLessThan(1);
    }
}
