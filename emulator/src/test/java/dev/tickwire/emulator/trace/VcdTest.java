package dev.tickwire.emulator.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.unit.Quantities;
import dev.tickwire.core.engine.Mode;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.testing.RandomScenarios;
import dev.tickwire.emulator.testing.Recorder;
import dev.tickwire.emulator.testing.Scenarios;
import dev.tickwire.emulator.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VcdTest {
    @TempDir
    Path folder;

    @Test
    void showsAPortCycleByCycle() throws IOException {
        Dump dump = Dump.in(Traced.small(folder, "--trace", "vcd").out());
        // The packets hold the wire from 5 to 7.4, to 9, and to 13.
        assertThat(dump.during("out.wire_packet", 4, 13)).isEqualTo("z 0 0 1 1 2 2 2 2 z");
        assertThat(dump.during("out.wire_flow", 4, 13)).isEqualTo("z 0 0 1 1 1 1 1 1 z");
        assertThat(dump.during("out.wire_bytes_left", 4, 13)).isEqualTo("0 6 4 4 3 10 8 5 3 0");
        assertThat(dump.during("out.b.waiting_packets", 4, 13)).isEqualTo("0 0 2 1 1 0 0 0 0 0");
        assertThat(dump.during("out.waiting_bytes", 4, 13)).isEqualTo("0 0 14 10 10 0 0 0 0 0");
        assertThat(dump.during("out.drops", 4, 13)).isEqualTo("0 0 1 1 1 1 1 1 1 1");
    }

    @Test
    void countsBytesDownOnASlowWire() throws IOException {
        Dump dump = Dump.in(Traced.small(folder, "--trace=vcd", "--set=ports.out.rate=0.4 B/cycle")
                .out());
        assertThat(dump.during("out.wire_bytes_left", 5, 20)).isEqualTo("6 6 6 5 5 4 4 4 3 3 2 2 2 1 1 4");
    }

    /** A policer has no queues, so the queue that an earlier packet had at the port must not show. */
    @Test
    void showsAPolicersDropsUnderQueueZero() throws IOException {
        Files.writeString(folder.resolve("three.csv"), "cycle,size\n0,20\n100,20\n101,20\n");
        Traced.quickly(Scenarios.parse(folder, """
                ports: {out: {rate: 1 B/cycle}}
                flows:
                  - {name: a, path: [out], source: {type: trace, file: three.csv, start: 500}}
                  - name: b
                    path: [out]
                    policer: {type: token-bucket, rate: 0.01 B/cycle, burst: 20 B}
                    source: {type: trace, file: three.csv}
                """), folder, TraceKind.VCD);
        assertThat(Dump.in(folder).during("policer.queue_0.drops", 100, 101)).isEqualTo("1 2");
    }

    @Test
    void showsVirtualTime() throws IOException {
        Dump dump = Dump.in(
                Traced.small(folder, "--trace=vcd", "--set=ports.out.scheduler=wf2q+", "--set=ports.out.rate=1 B/cycle")
                        .out());
        assertThat(dump.at("out.virtual_time", 5)).isEqualTo("0");
        assertThat(dump.at("out.virtual_time", 11)).isEqualTo("6");
    }

    @Test
    void showsGrantsAndTheWindowOfWbfa() throws IOException {
        Files.writeString(folder.resolve("one.csv"), "cycle,size\n0,20\n");
        Traced.quickly(Scenarios.parse(folder, """
                routers: {r: {ports: 3, rate: 1 B/cycle, fabric: {type: voq, cell: 10 B}}}
                ports: {out: {rate: 1 B/cycle}}
                aggregators: {g: {type: wbfa}}
                flows:
                  - {name: a, from: r.0, to: r.2, source: {type: trace, file: one.csv}}
                  - {name: b, from: r.1, to: r.2, source: {type: trace, file: one.csv}}
                  - {name: f, path: [g, out], reserve: 0.25 B/cycle, source: {type: trace, file: one.csv}}
                  - {name: h, path: [g, out], reserve: 0.25 B/cycle, source: {type: trace, file: one.csv, start: 500}}
                """), folder, TraceKind.VCD);
        Dump dump = Dump.in(folder);
        assertThat(LongStream.of(19, 20, 30, 40, 50, 60)
                        .mapToObj(cycle -> dump.at("r_fabric.input_1.granted_output", cycle)))
                .containsExactly("z", "z", "2", "z", "2", "z");
        assertThat(dump.at("g.window", 0)).as("20 B over a reserve of 0.25").isEqualTo("80");
    }

    @Test
    void aWindowBeginsWithTheStateThatItFinds() throws IOException {
        Dump dump = Dump.in(Traced.small(folder, "--trace=vcd", "--trace-from=8", "--trace-to=11")
                .out());
        assertThat(dump.signals().get("cycle").keySet()).startsWith(8L).endsWith(11L);
        assertThat(dump.during("out.wire_bytes_left", 8, 10)).isEqualTo("3 10 8");
        assertThat(dump.during("out.waiting_packets", 8, 10)).isEqualTo("1 0 0");
    }

    @Test
    void depthsAtPortsAgreeWithThePassages() throws IOException {
        for (int seed = 0; seed < 8; seed++) {
            // Twice as long, so that the packets waiting at the end have their passages too.
            ScenarioFile scenario = Scenarios.parse(
                    RandomScenarios.idealPorts(seed),
                    "ports.p.buffer=6 packets",
                    "ports.q.buffer=6 packets",
                    "ports.p.scheduler=drr",
                    "ports.q.scheduler=fifo");
            List<Recorder.Row> rows = Recorder.record(scenario.set("duration=8000"), Mode.SKIP);
            Traced.quickly(scenario, folder, TraceKind.VCD);
            Dump dump = Dump.in(folder);
            String port = rows.get(rows.size() - 1).stage().equals("p") ? "p" : "q";
            for (long cycle = 0; cycle < 4000; cycle += 7) {
                long now = cycle;
                long bytes = rows.stream()
                        .filter(row -> row.stage().equals(port) && row.arrival() <= now && now < row.start())
                        .mapToLong(Recorder.Row::size)
                        .sum();
                assertThat(dump.at(port + ".waiting_bytes", now)).isEqualTo(Long.toString(bytes));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1 GHz,1 ns", "1 Hz,1 s", "100 MHz,10 ns", "156.25 MHz,100 ps", "3 GHz,100 fs", "7 Hz,100 us"})
    void hasALegalTimescale(String clock, String timescale) {
        assertThat(Timescale.of(Quantities.frequency(clock)).text()).isEqualTo(timescale);
    }

    @Test
    void timesDoNotDrift() {
        TimeUnits units = new TimeUnits(Fraction.of(10_000_000_000_000L), Fraction.of(3_000_000_000L));
        assertThat(units.of(3_000_000_000L * 3600)).isEqualTo(36_000_000_000_000_000L);
        assertThat(units.of(1_500_000_000_000_000L)).isEqualTo(5_000_000_000_000_000_000L);
        assertThatThrownBy(() -> units.of(1L << 60)).isInstanceOf(BadInput.class);
    }

    @Test
    void boundsItsSignalsUnlessNarrowed() throws IOException {
        String yaml = """
                duration: 2000
                ports: {out: {rate: 64 B/cycle}}
                flows:
                  - {name: many, count: 1200, path: [out], source: {type: constant, rate: 0.05 B/cycle, size: 50}}
                  - {name: one, path: [out], source: {type: constant, rate: 0.05 B/cycle, size: 50}}
                """;
        Traced all = Traced.run(folder, yaml, "--trace=vcd");
        assertThat(all.cli().err()).contains("warning: the vcd trace shows only the first");
        assertThat(Dump.in(all.out()).signals().size()).isBetween(2000, 2020);
        Traced one = Traced.run(folder, yaml, "--trace=vcd", "--trace-flow=one");
        assertThat(one.cli().err()).doesNotContain("vcd");
        assertThat(Dump.in(one.out()).signals())
                .containsKey("out.one.waiting_packets")
                .hasSizeLessThan(10);
    }

    @Test
    void gtkWaveReadsTheSameValues() throws IOException, InterruptedException {
        for (String yaml :
                List.of(Traced.awkward(), RandomScenarios.any(1), RandomScenarios.any(2), RandomScenarios.any(3))) {
            Traced.quickly(Scenarios.parse(yaml), folder, TraceKind.VCD);
            Tools.run("vcd2fst", folder.resolve("trace.vcd"), folder.resolve("trace.fst"));
            assertThat(Dump.of(Tools.run("fst2vcd", folder.resolve("trace.fst"))))
                    .isEqualTo(Dump.in(folder));
        }
    }

    @Test
    void namesAreSafeAndDistinct() {
        SafeNames files = SafeNames.fileNames();
        assertThat(Stream.of("r.3", "a/b", "a:b", "A_B", "../x", "nul", "视频 1", "-rf", "")
                        .map(files::claim))
                .containsExactly("r.3", "a_b", "a_b_2", "A_B_3", "_.._x", "_nul", "u89c6u9891_1", "_-rf", "_");
    }
}
