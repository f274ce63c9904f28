package dev.tickwire.emulator.trace;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.tickwire.core.engine.Mode;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.output.Fields;
import dev.tickwire.emulator.output.table.Json;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.testing.Cli;
import dev.tickwire.emulator.testing.RandomScenarios;
import dev.tickwire.emulator.testing.Recorder;
import dev.tickwire.emulator.testing.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PacketsCsvTest {
    @TempDir
    Path folder;

    @Test
    void hasOneRowForEachPacketAtOnePort() throws IOException {
        assertThat(Traced.small(folder, "--trace", "packets").text("packets.csv"))
                .isEqualTo("""
                packet,flow,stage,queue,size,arrival,start,departure,outcome,member
                0,a,out,a,6,5,5,8,sent,0
                3,b,out,b,1,6,6,6,buffer-full,0
                1,b,out,b,4,6,7,9,sent,0
                2,b,out,b,10,6,9,13,sent,0
                """);
    }

    @Test
    void showsTheSchedulersTags() throws IOException {
        Traced traced = Traced.small(
                folder,
                "--trace=packets",
                "--set=ports.out.scheduler=virtual-clock",
                "--set=flows.a.reserve=0.75 B/cycle",
                "--set=flows.b.reserve=1.6 B/cycle");
        // 5 + 6/0.75; none for the drop; 6 + 4/1.6; and 10/1.6 more.
        assertThat(Traced.rows(traced.out().resolve("packets.csv")))
                .extracting(row -> row.getField("auxVC"))
                .containsExactly("13", "", "8.5", "14.75");
    }

    @Test
    void holdsWhatAProbeHearsAndChangesNoResult() throws IOException {
        for (int seed = 0; seed < 16; seed++) {
            ScenarioFile scenario = Scenarios.parse(RandomScenarios.any(seed));
            Summary traced = Traced.quickly(scenario, folder, TraceKind.values());
            assertThat(Json.toText(new Fields(traced).all())).isEqualTo(Scenarios.json(scenario, Mode.SKIP, 1));
            assertThat(Traced.rows(folder.resolve("packets.csv")).stream()
                            .map(PacketsCsvTest::cells)
                            .toList())
                    .isNotEmpty()
                    .isEqualTo(Recorder.record(scenario, Mode.STEP).stream()
                            .map(row -> Stream.of(
                                            row.packet(),
                                            row.stage(),
                                            row.arrival(),
                                            row.start(),
                                            row.departure(),
                                            row.outcome())
                                    .map(String::valueOf)
                                    .toList())
                            .toList());
        }
    }

    private static List<String> cells(NamedCsvRecord row) {
        return Stream.of("packet", "stage", "arrival", "start", "departure", "outcome")
                .map(row::getField)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"--trace-flow=a,0", "--trace-from=8ns,1 2", "--trace-to=6,0", "--trace-stage=out,0 3 1 2"})
    void isNarrowed(String option, String packets) throws IOException {
        Traced traced = Traced.small(folder, "--trace", "packets", option);
        assertThat(Traced.rows(traced.out().resolve("packets.csv")))
                .extracting(row -> row.getField("packet"))
                .containsExactly(packets.split(" "));
    }

    @Test
    void keepsAwkwardNamesAsText() throws IOException {
        Traced traced = Traced.run(folder, Traced.awkward(), "--trace", "packets");
        for (String column : List.of("flow", "stage", "queue")) {
            assertThat(Traced.rows(traced.out().resolve("packets.csv")))
                    .extracting(row -> row.getField(column))
                    .containsOnly("</script><b>", "'=1+1", "a,\"b\"", "视频 1", "$end");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--trace=packet|did you mean \"packets\"?",
                "--trace=vcd --trace-flow=voic|did you mean \"voice\"?",
                "--trace=vcd --trace-stage=otu|did you mean \"out\"?",
                "--trace=vcd --trace-from=5Mbps|--trace-from: ",
                "--trace=vcd --trace-from=2s|the run is over",
                "--trace=vcd --trace-from=9 --trace-to=9|is empty",
                "--trace=packets,pcap --trace-stage=shaper|names none",
                "--trace-flow=voice|no trace to narrow"
            })
    void refusesBadOptionsAndLeavesNoFile(String options, String message) throws IOException {
        String yaml = Files.readString(Scenarios.EXAMPLES.resolve("one-port.yaml"));
        Traced traced = Traced.attempt(folder, yaml, (Object[]) options.split(" "));
        assertThat(traced.cli().status()).isEqualTo(2);
        assertThat(traced.cli().err()).contains(message);
        assertThat(traced.out()).isEmptyDirectory();
    }

    @Test
    void needsAFolder() {
        Cli cli = Cli.run("run", Scenarios.EXAMPLES.resolve("one-port.yaml"), "--trace", "packets");
        assertThat(cli.status()).isEqualTo(2);
        assertThat(cli.err()).contains("add --out DIR");
    }
}
