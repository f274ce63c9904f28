package dev.tickwire.emulator.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tickwire.emulator.output.FieldPath;
import dev.tickwire.emulator.output.Fields;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.testing.Cli;
import dev.tickwire.emulator.testing.Scenarios;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A result tells of what would change its reader's mind, and only then. */
class DisclosuresTest {
    private static final String SWITCH = """
            duration: 20000
            routers: {r: {ports: 8, rate: 10 B/cycle, fabric: {type: input-fifo, cell: 10 B}}}
            flows: [{name: f, from: r.each, to: r.any, source: {type: poisson, rate: 8 B/cycle, size: 10 B}}]
            """;

    private static final String PORT = """
            duration: 400000
            ports: {out: {rate: 1 B/cycle}}
            flows: [{name: f, path: out, source: {type: poisson, rate: 0.7 B/cycle, size: 10 B}}]
            """;

    private static final String TRANSFERS = """
            duration: 400 ms
            ports: {link: {rate: 10 Mbps, delay: 1 ms, scheduler: priority}}
            flows:
              - {name: hog, path: link, priority: 0, limit: 9 packets, source: {type: constant, rate: 12 Mbps, start: 100 ms}}
              - {name: early, count: 2, path: link, priority: 1, source: {type: tcp, file_size: 5 kB}}
              - {name: late, count: 3, path: link, priority: 1, source: {type: tcp, file_size: 5 kB, start: 150 ms}}
            """;

    private static final String DIAMOND = """
            duration: 1000
            routers: {west: {}, north: {}, south: {}, east: {}}
            links:
              - {between: [west, north, east], rate: 1 B/cycle}
              - {between: [west, south, east], rate: 1 B/cycle}
            hosts: {a: {at: west, rate: 1 B/cycle}, b: {at: east, rate: 1 B/cycle}}
            flows:
              - {name: f, from: a, to: b, source: &thin {type: constant, rate: 0.1 B/cycle, size: 10 B}}
              - {name: g, from: a, to: b, source: *thin}
            """;

    @TempDir
    Path folder;

    private static double value(Summary summary, String path) {
        return FieldPath.number(new Fields(summary).all(), path);
    }

    private Path write(String scenario) throws IOException {
        return Files.writeString(folder.resolve("s.yaml"), scenario);
    }

    /** With FIFO inputs, eight ports carry at most 62% (Karol, Hluchyj and Morgan 1987). */
    @ParameterizedTest
    @CsvSource({"5, false", "7, true"})
    void aFabricBeyondItsThroughputIsSaturated(int rate, boolean saturated) {
        List<String> warnings = Scenarios.run(SWITCH, "flows.f.source.rate=" + rate + " B/cycle")
                .warnings();
        assertThat(warnings.stream().anyMatch(warning -> warning.contains("saturated")))
                .as("%s", warnings)
                .isEqualTo(saturated);
    }

    @ParameterizedTest
    @ValueSource(strings = {"seed=1", "seed=2", "seed=3", "flows.f.source.rate=0.9 B/cycle"})
    void aSettledQueueDrawsNoWarning(String change) {
        assertThat(Scenarios.run(PORT, change).warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "flows.f.source.rate=1 B/cycle",
                "flows.f.shaper={type: token-bucket, rate: 0.6 B/cycle, burst: 20 B}"
            })
    void aBacklogThatHasNotSettledIsPointedOut(String change) {
        assertThat(Scenarios.run(PORT, change).warnings())
                .singleElement()
                .asString()
                .containsPattern("steady state|length of the run");
    }

    @Test
    void aLineThatCannotKeepUpIsPointedOutWithItsPeak() {
        // 12 B a cycle meet a line of 10, so 2 B a cycle pile up.
        Summary summary = Scenarios.run(
                SWITCH, "flows.f.from=r.0", "flows.f.source={type: constant, rate: 12 B/cycle, size: 10 B}");
        assertThat(summary.warnings()).anyMatch(warning -> warning.contains("line"));
        assertThat(value(summary, "stages.r.ingress.max_waiting_bytes")).isCloseTo(40_000, withinPercentage(1));
    }

    @Test
    void aSharedMemoryReportsItsPeak() {
        // Of five packets that come together, one starts at once and four wait.
        Summary summary = Scenarios.run(
                PORT,
                "memories={m: {size: 1 MB}}",
                "ports.out.memory=m",
                "flows.f.source={type: video, interval: 100, frame_size: 50 B, mtu: 10 B}");
        assertThat(value(summary, "memories.m.max_bytes")).isEqualTo(40);
    }

    @Test
    void unfinishedTransfersStandBesideTheCompleted() {
        Summary summary = Scenarios.run(TRANSFERS);
        assertThat(value(summary, "flows.early.transfers_unfinished")).isZero();
        assertThat(value(summary, "flows.late.transfers_unfinished")).isEqualTo(3);
        assertThat(value(summary, "flows.late.unfinished_time_max")).isEqualTo(250e6);
        assertThat(summary.warnings())
                .filteredOn(warning -> warning.contains("unfinished"))
                .singleElement()
                .asString()
                .contains("late", "3 of 3 transfers", "250 ms");
    }

    @Test
    void aComparisonHasTheCompletionTimes() throws IOException {
        Path out = folder.resolve("out");
        Cli compared = Cli.run("compare", write(TRANSFERS), "--schedulers", "priority,drr", "--out", out);
        assertThat(compared.out()).containsIgnoringCase("completion").containsIgnoringCase("unfinished");
        assertThat(out.resolve("report.html")).content(StandardCharsets.UTF_8).containsIgnoringCase("completion time");
    }

    @Test
    void aSearchSaysWhereTheBacklogWent() throws IOException {
        // Seven inputs send 70 B a cycle to an output of 10, for 2,000 cycles.
        Path scenario = write("""
                duration: 2000
                routers: {r: {ports: 8, rate: 10 B/cycle, fabric: {type: voq, cell: 10 B}, egress: {buffer: 8 packets}}}
                flows:
                  - name: f
                    from: [r.0, r.1, r.2, r.3, r.4, r.5, r.6]
                    to: r.7
                    source: {type: constant, rate: 10 B/cycle, size: 10 B}
                    objectives: {loss: 0}
                """);
        Cli search = Cli.run(
                "sweep",
                scenario,
                "--smallest",
                "routers.r.egress.buffer=1..8 packets",
                "--no-report",
                "--out",
                folder.resolve("out"));
        assertThat(search.out()).contains("700%", "120 kB", "the inputs of r");
    }

    @Test
    void anEqualPathIsPointedOutUntilItIsUsed() {
        assertThat(Scenarios.parse(DIAMOND).plan().warnings())
                .singleElement()
                .asString()
                .contains("equal path is unused", "south");
        assertThat(Scenarios.parse(DIAMOND, "flows.g.via=south").plan().warnings())
                .isEmpty();
    }
}
