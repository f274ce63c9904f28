package dev.tickwire.emulator.analysis.golden;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.emulator.testing.Cli;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GoldenCommandTest {
    /** Packets 0 and 1 take cycles 0 to 9 and 10 to 29. Packet 2 finds the buffer full in cycle 2. */
    private static final String SCENARIO = """
            ports: {out: {rate: 1 B/cycle, scheduler: drr, buffer: 1 packet}}
            flows:
              - {name: a, path: [out], quantum: 100 B, source: {type: trace, file: a.csv}}
              - {name: b, path: [out], quantum: 200 B, source: {type: trace, file: b.csv}}
            """;

    @TempDir
    Path folder;

    private Path golden;

    @BeforeEach
    void exportThePort() throws IOException {
        Files.writeString(folder.resolve("a.csv"), "cycle,size\n0,10\n2,30\n");
        Files.writeString(folder.resolve("b.csv"), "cycle,size\n1,20\n");
        Files.writeString(folder.resolve("s.yaml"), SCENARIO);
        golden = folder.resolve("golden");
        assertThat(export().out()).contains("3 arrivals, 2 departures and 1 drops, up to cycle 30");
    }

    @Test
    void writesWordsAndParameters() throws IOException {
        assertThat(Files.readAllLines(golden.resolve("stimulus.hex")))
                .endsWith(
                        "0000000000000000_00000000_0000000a",
                        "0000000000000001_00000001_00000014",
                        "0000000000000002_00000000_0000001e");
        assertThat(Files.readAllLines(golden.resolve("departures.hex")))
                .endsWith("000000000000000a_000000000000001e_00000001_00000001_00000014");
        assertThat(golden.resolve("params.vh"))
                .content()
                .contains("TW_PACKETS = 64'd3;", "TW_QUEUES = 64'd2;", "TW_BUFFER_PACKETS = 64'd1;")
                .contains("{1{64'd200}},\n    {1{64'd100}}};");
    }

    @Test
    void passesOverChatterMarksAndLineEnds() throws IOException {
        String log = "\uFEFF# Loading work.bench\r\n# @drop   2   2\r\n$display(\"@sent %0d\")\r\n\r\n"
                + "UVM_INFO bench.sv(9) @ 20: @SENT 0, 0, 10\r\n@sent\t001 10 30 \r\nbench.v:7: $finish called";

        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
            Cli result = Cli.run("golden", "compare", golden, Files.writeString(folder.resolve("log"), log, charset));

            assertThat(result).isEqualTo(new Cli(0, "2 departures and 1 drops match, cycle for cycle\n", ""));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @drop 2 2;@sent 0 0 10;@sent 1 11 31                | log:3: first difference in cycle 10
            @drop 2 2;@sent 0 0 10;@sent 1 9 29                 | log:3: first difference in cycle 9
            @drop 2 2;@sent 0 0 10;@sent 1 10 29                | log:3: first difference in cycle 29
            @drop 2 2;@sent 0 0 10;@sent 2 10 30                | the log starts packet 2 in cycle 10
            @drop 2 2;@sent 0 0 10;@sent x 10 30                | the log starts packet x in cycle 10
            @drop 2 2;@sent 0 0 10;@sent 1 10 x                 | first difference in cycle 30
            @drop 2 2;@sent 0 0 10                              | cycle 10, but the log starts no more
            @drop 2 2;@sent 0 0 10;@sent 1 10 30;@sent 2 30 60  | in cycle 30: expected no more
            @sent 0 0 10;@sent 1 10 30;@sent 2 30 60            | in cycle 2: expected packet 2 (queue 0, 30 B) to be dropped
            @sent 0 0 11;@drop 2 3;@sent 1 11 31                | log:2: first difference in cycle 2
            """)
    void namesTheFirstCycleThatDiffers(String log, String message) throws IOException {
        Cli result = compare(log);

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hello;@sent 0 0               | log:2:10: a number is missing
            @sent 0 0 1e                  | log:1:11: "1e" is not a whole number
            @sent 0 -1 10                 | log:1:9: "-1" is not
            @drop 2 99999999999999999999  | log:1:9:
            @drop 2 2 7                   | log:1:11: unexpected "7"
            0 0 10                        | no events in this log
            """)
    void aMalformedLogIsALocatedError(String log, String message) throws IOException {
        Cli result = compare(log);

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(message);
    }

    @Test
    void whatFollowsTheEndOfARunIsNotCompared() throws IOException {
        export("--set", "duration=10");

        assertThat(compare("@drop 2 2;@sent 0 0 10;@sent 1 10 30").status()).isZero();
        assertThat(compare("@drop 2 2;@sent 0 0 10;@sent 1 9 29").status()).isEqualTo(1);
    }

    @Test
    void saysWhichPortOrFolderIsWrong() throws IOException {
        assertThat(export("--port", "outt").err()).contains("did you mean \"out\"");
        Files.writeString(folder.resolve("s.yaml"), SCENARIO.replace("{out:", "{spare: {rate: 1G}, out:"));
        assertThat(export().err()).contains("choose one with --port");
        assertThat(export("--port", "spare").err()).contains("no packet reached");
        assertThat(golden.resolve("params.vh")).content().contains("Port out,");
        assertThat(Cli.run("golden", "compare", folder, "log").err()).contains("no params.vh here");
    }

    private Cli export(String... options) {
        return Cli.run(Stream.concat(
                        Stream.of("golden", "export", folder.resolve("s.yaml"), "--out", golden), Stream.of(options))
                .toArray());
    }

    private Cli compare(String lines) throws IOException {
        return Cli.run("golden", "compare", golden, Files.writeString(folder.resolve("log"), lines.replace(';', '\n')));
    }
}
