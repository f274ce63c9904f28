package dev.tickwire.emulator.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.emulator.testing.Cli;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NothingIsLostTest {
    private static final String TRACE = "cycle,size\n0,10\n50,20\n90,30\n";
    private static final Path OLD_SWEEP = Path.of("src/test/resources/compatibility/v1/sweep");

    @TempDir
    private Path folder;

    private Path scenario(String trace) throws IOException {
        return Files.writeString(
                folder.resolve("s.yaml"),
                "{ports: {out: {rate: 1 B/cycle}}, flows: [{name: a, path: [out], source: {type: trace, file: " + trace
                        + "}}]}");
    }

    private Path scenario() throws IOException {
        Files.writeString(folder.resolve("in.csv"), TRACE);
        return scenario("in.csv");
    }

    private Cli run(String command, Path scenario, Path out) {
        return Cli.run(Stream.concat(Stream.of(command.split(" ", -1)), Stream.of(scenario, "--out", out))
                .toArray());
    }

    private static List<String> visible(Path out) {
        return Stream.of(out.toFile().list())
                .filter(name -> !name.startsWith("."))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "run, queues.csv",
        "run, series.csv",
        "run --trace packets, packets.csv",
        "run --trace arrivals, arrivals.csv",
        "run --trace pcap, out.pcap",
        "compare --schedulers fifo, compare.csv",
        "golden export, drops.hex",
        "sweep --vary seed=1, sweep-ports.csv",
        "sweep --vary seed=1, sweep-failures.csv"
    })
    void noCommandOverwritesItsTrace(String command, String name) throws IOException {
        Files.writeString(folder.resolve(name), TRACE);

        Cli result = run(command, scenario(name), folder.resolve("."));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(name + ": this command reads the file");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("s.yaml", name);
        assertThat(folder.resolve(name)).hasContent(TRACE);
    }

    @Test
    void norItsScenario() throws IOException {
        Path scenario = Files.move(scenario(), folder.resolve("summary.json"));

        assertThat(run("run", scenario, folder).err()).contains("summary.json: this command reads the file");
        assertThat(scenario).content().startsWith("{ports");
    }

    @Test
    void norAnInputThatALinkLeadsTo() throws IOException {
        Path out = Files.createDirectory(folder.resolve("out"));
        Path trace = Files.writeString(out.resolve("flows.csv"), TRACE);
        Files.createSymbolicLink(folder.resolve("soft.csv"), trace);
        Files.createLink(folder.resolve("hard.csv"), trace);
        Path alias = Files.createSymbolicLink(folder.resolve("alias"), out);

        assertThat(run("run", scenario("soft.csv"), out).status()).isEqualTo(2);
        assertThat(run("run", scenario("hard.csv"), out).status()).isEqualTo(2);
        assertThat(run("run", scenario("out/flows.csv"), alias).status()).isEqualTo(2);
        assertThat(trace).hasContent(TRACE);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSecondRunRemovesWhatTheFirstWroteAndNothingElse(boolean listed) throws IOException {
        Path out = folder.resolve("out");
        run("run --trace packets,pcap,vcd,perfetto,hdr,arrivals --charts svg", scenario(), out);
        Files.copy(out.resolve("out.pcap"), out.resolve("saved.pcap"));
        Files.writeString(out.resolve("notes.csv"), "mine");
        if (!listed) {
            Files.delete(out.resolve(".tickwire-files")); // As release 1.0.0 left its folders.
        }

        Cli second = run("run --no-report", scenario(), out);

        assertThat(second.err()).doesNotContain("warning");
        assertThat(visible(out))
                .containsExactlyInAnyOrder(
                        "summary.json", "flows.csv", "ports.csv", "queues.csv", "saved.pcap", "notes.csv");
    }

    @Test
    void anotherCommandReplacesTheRunButNeverASweep() throws IOException {
        Path out = folder.resolve("out");
        run("run", scenario(), out);
        run("compare --schedulers fifo --no-report", scenario(), out);
        assertThat(visible(out)).containsExactlyInAnyOrder("compare.json", "compare.csv");

        run("sweep --vary seed=1 --no-report", scenario(), out);

        assertThat(visible(out)).allMatch(name -> name.startsWith("sweep") || name.equals("runs"));
        assertThat(run("run", scenario(), out).err()).contains("this folder holds a sweep");
    }

    @Test
    void filesThatTheUserHasChangedOrReadsAreKept() throws IOException {
        Path out = folder.resolve("out");
        run("run --trace packets,arrivals", scenario(), out);
        Files.writeString(out.resolve("packets.csv"), "annotated");
        Files.writeString(out.resolve("flows.csv"), "sorted");

        Cli replay = run("run", scenario("out/arrivals.csv"), out);

        assertThat(replay.status()).isZero();
        assertThat(replay.err()).contains("since this run reads it", "has changed", "kept as flows.csv.bak");
        assertThat(out.resolve("arrivals.csv")).exists();
        assertThat(out.resolve("packets.csv")).hasContent("annotated");
        assertThat(out.resolve("flows.csv.bak")).hasContent("sorted");
    }

    @Test
    void theListCannotNameAFileOutsideTheFolder() throws IOException {
        Path out = folder.resolve("out");
        run("run --trace packets", scenario(), out);
        Path outside = Files.move(out.resolve("packets.csv"), folder.resolve("packets.csv"));
        Path list = out.resolve(".tickwire-files");
        Files.writeString(list, Files.readString(list).replaceAll("(?m)^(.*) packets.csv$", "$0\n$1 ../packets.csv"));

        run("run", scenario(), out);

        assertThat(outside).exists();
    }

    @Test
    void aSweepKeepsItsPlotsUntilItsResultsChange() throws IOException {
        Path out = folder.resolve("out");
        run("sweep --vary seed=1,2 --plot loss --no-report", scenario(), out);
        Cli.run("merge", out, "--no-report");
        assertThat(out.resolve("loss.svg")).exists();

        run("sweep --vary seed=1,2 --replications 2 --no-report", scenario(), out);

        assertThat(out.resolve("loss.svg")).doesNotExist();
    }

    @Test
    void aSweepSaysWhenItMixesReleases() {
        Path out = folder.resolve("out");
        assertThat(Cli.run("merge", OLD_SWEEP, "--out", out, "--no-report").err())
                .contains("all runs are from release 1.0.0");

        Cli more = run(
                "sweep --vary ports.out.scheduler=fifo,priority --replications 4 --json",
                OLD_SWEEP.resolveSibling("scenarios/trace.json"),
                out);

        String warning = "these tables mix releases: 4 of the 8 runs are from release 1.0.0";
        assertThat(more.err()).contains(warning);
        assertThat(more.out()).contains(warning, "\"model\": 1.5");
        assertThat(out.resolve("report.html")).content().contains(warning);
    }

    @ParameterizedTest
    @CsvSource({
        "run, ; stopped early",
        "run --json, '\"stopped\": \"it was interrupted\"'",
        "'compare --schedulers fifo,drr', stopped early",
        "'sweep --vary duration=1us,2000s --threads 1', Stopped early"
    })
    void anInterruptPrintsTheResultsSoFar(String command, String mark) {
        Interrupt interrupt = new Interrupt();
        interrupt.request();
        StringWriter printed = new StringWriter();
        Path out = folder.resolve("out");
        String line = command + " ../examples/router.yaml --out " + out;

        int status = Main.run(
                new Terminal(new PrintWriter(printed), new PrintWriter(Writer.nullWriter()), false, interrupt),
                line.split(" ", -1));

        assertThat(status).isEqualTo(130);
        assertThat(printed.toString()).contains(mark);
        assertThat(visible(out)).isSubsetOf("sweep.json", "runs");
    }
}
