package dev.tickwire.emulator.buffer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickwire.core.engine.Mode;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.port.scheduler.QueueSpec;
import dev.tickwire.core.stats.Metric;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.run.Simulation;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.testing.Allocation;
import dev.tickwire.emulator.testing.Recorder;
import dev.tickwire.emulator.testing.Recorder.Row;
import dev.tickwire.emulator.testing.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AggregatorTest {
    /** R.f = R.h = 1/4, so a packet of 10 B moves the window by 40. */
    private static final String PAIR = """
            ports:
              out: {rate: 1 B/cycle, scheduler: wf2q+}
            aggregators:
              agg: {type: wbfa}
            flows:
              - {name: f, path: [agg, out], reserve: 0.25 B/cycle, source: {type: trace, file: f.csv}}
              - {name: h, path: [agg, out], reserve: 0.25 B/cycle, source: {type: trace, file: h.csv}}
            """;

    private static final String RANDOM = """
            duration: 30000
            ports:
              out: {rate: 1 B/cycle, scheduler: wf2q+}
            aggregators:
              agg: {type: wbfa}
            flows:
              - name: f
                path: [agg, out]
                reserve: 0.1 B/cycle
                source: {type: poisson, rate: 0.3 B/cycle, size: {type: uniform, min: 1 B, max: 20 B}}
              - name: h
                path: [agg, out]
                reserve: 0.4 B/cycle
                source: {type: bursty, rate: 0.3 B/cycle, size: 10 B, burst: 30 packets}
            """;

    @TempDir
    Path folder;

    /** The order and cycles in which packets of 10 B, all there from cycle 0, leave the aggregator. */
    private String leaving(String aggregator, int ofF, int ofH, String... more) throws IOException {
        Files.writeString(folder.resolve("f.csv"), "cycle,size\n" + "0,10\n".repeat(ofF));
        Files.writeString(folder.resolve("h.csv"), "cycle,size\n" + "0,10\n".repeat(ofH) + "9000,10\n");
        ScenarioFile scenario = Scenarios.parse(folder, PAIR, more).set("aggregators.agg=" + aggregator);
        List<Row> rows = Recorder.record(scenario, Mode.SKIP);
        assertThat(Recorder.record(scenario, Mode.STEP)).isEqualTo(rows);
        return rows.stream()
                .filter(row -> row.stage().equals("agg") && row.start() < 9000)
                .map(row -> (row.flow() == 0 ? "f" : "h") + row.start())
                .collect(Collectors.joining(" "));
    }

    @Test
    void theWindowCountsInThePortsOwnTime() throws IOException {
        assertThat(leaving(
                        "wbfa",
                        6,
                        0,
                        "ports.out.rate=10 B/cycle",
                        "flows.f.reserve=2.5 B/cycle",
                        "flows.h.reserve=2.5 B/cycle"))
                .isEqualTo("f0 f0 f0 f0 f8 f16");
    }

    @Test
    void anAggregateHasOneQueueWithTheSummedReserve() {
        List<QueueSpec> queues =
                Scenarios.parse(RANDOM).plan().ports().get(0).layout().spec().queues();
        assertThat(queues).singleElement().satisfies(queue -> {
            assertThat(queue.name()).isEqualTo("agg");
            assertThat(queue.reserve()).isEqualTo(Fraction.of(1, 2));
        });
    }

    private static final String LEVELS = """
            duration: 20000
            ports:
              first: {rate: 1 B/cycle, scheduler: wf2q+}
              out: {rate: 1 B/cycle, scheduler: wf2q+}
            aggregators:
              pairs: {type: wbfa, group_size: 2, drain: reserved}
              fours: {type: wbfa, group_size: 2, drain: reserved}
              tree: {type: wbfa, group_size: 4, drain: reserved}
            flows:
              - name: f
                count: 8
                path: [tree, out]
                source: {type: bursty, rate: 0.1 B/cycle, size: 10 B, burst: 100 packets}
            """;

    @Test
    void aTreeIsTheSameAsItsCascade() {
        List<Row> ofTree = Recorder.at("out", Scenarios.parse(LEVELS));
        assertThat(ofTree).extracting(Row::queue).containsOnly(0, 1).hasSizeGreaterThan(500);
        assertThat(ofTree).allMatch(row -> row.queue() == row.member() / 4);
        assertThat(Recorder.at("out", Scenarios.parse(LEVELS, "flows.f.path=[pairs, fours, out]")))
                .isEqualTo(ofTree);
    }

    @Test
    void aggregationDelayIsSummedOverThePath() {
        ScenarioFile cascade = Scenarios.parse(LEVELS, "flows.f.path=[pairs, fours, out]");
        Map<Long, Long> inPairs = Recorder.at("pairs", cascade).stream()
                .collect(Collectors.toMap(Row::packet, row -> row.start() - row.arrival()));
        LongSummaryStatistics waits = Recorder.at("fours", cascade).stream()
                .mapToLong(row -> inPairs.get(row.packet()) + row.start() - row.arrival())
                .summaryStatistics();
        assertThat(waits.getMax()).isPositive();
        assertThat(Simulation.run(cascade.plan()).flows().get(0).figures())
                .containsExactly(
                        new Metric("mean_aggregation_delay", Metric.Unit.CYCLES, waits.getAverage()),
                        new Metric("max_aggregation_delay", Metric.Unit.CYCLES, waits.getMax()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"wbfa", "basic", "greedy", "fifo"})
    void betweenPortsTheEnginesAgreeAndNothingIsAllocated(String type) {
        ScenarioFile scenario = Scenarios.parse(
                LEVELS,
                "aggregators.tree={type: " + type + ", limit: 20 packets}",
                "flows.f.count=14",
                "flows.f.source={type: poisson, rate: 0.05 B/cycle, size: 10 B}",
                "flows.f.path=[pairs, first, tree, out]");
        Scenarios.assertEnginesAgree(scenario);
        Allocation.assertNonePerPacket(scenario);
    }

    @Test
    void sharesAMillionToOneApartStillDrain() {
        Summary summary = Scenarios.run(
                RANDOM,
                "duration=10000000000000",
                "aggregators.agg.drain=reserved",
                "flows.f.reserve=0.00000070000001 B/cycle",
                "flows.h.reserve=0.70000003 B/cycle",
                "flows.f.source.packets=500",
                "flows.h.source.packets=500");
        assertThat(summary.total().counts().passed()).isEqualTo(1000);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "flows.f.count=6 | do not divide into groups of 4",
                "flows.f.path=[out, tree] | no port follows the aggregator \"tree\"",
                "flows.f.path=[tre, out] | did you mean \"tree\"",
                "aggregators.out=fifo | already the name of a port"
            })
    void mistakesAreExplained(String assignment, String message) {
        assertThatThrownBy(() -> Scenarios.run(LEVELS, assignment)).hasMessageContaining(message);
    }
}
