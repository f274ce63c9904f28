package dev.tickwire.emulator.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.tickwire.core.port.scheduler.Schedulers;
import dev.tickwire.emulator.testing.Cli;
import dev.tickwire.emulator.testing.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompareCommandTest {
    /** Packets of 30 and 10 bytes arrive together. In order of arrival they take 30 and 40; short first, 40 and 10. */
    private static final String TWO_PACKETS = """
            ports: {out: {rate: 1 B/cycle}}
            flows:
              - {name: long, path: [out], source: {type: constant, rate: 1 B/cycle, size: 30 B, packets: 1}}
              - {name: short, path: [out], importance: 4, source: {type: constant, rate: 1 B/cycle, size: 10 B, packets: 1}}
            """;

    @TempDir
    private Path folder;

    private static List<JsonObject> runs(Cli result) {
        assertThat(result.status()).as(result.err()).isZero();
        return JsonParser.parseString(result.out()).getAsJsonObject().getAsJsonArray("runs").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    @Test
    void theTableHasAColumnForEachScheduler() throws IOException {
        Path file = Files.writeString(folder.resolve("s.yaml"), TWO_PACKETS);
        Cli result = Cli.run("compare", file, "--schedulers", "fifo,wf2q+,{type: drr, quantum: 10 B}", "--out", folder);

        // (30 + 4 · 40) / 5 and (40 + 4 · 10) / 5
        assertThat(result.out())
                .containsPattern("fifo +wf2q\\+ +\\{type: drr")
                .containsPattern("WASD +38 ns +16 ns +16 ns");
        assertThat(Files.readAllLines(folder.resolve("compare.csv"))).hasSize(1 + 3 * 2);
        assertThat(folder.resolve("report.html")).content().contains("wf2q+");
    }

    @ParameterizedTest
    @ValueSource(strings = {"router.yaml", "dumbbell.yaml", "one-port.yaml"})
    void everySchedulerReplacesTheScenariosAndSeesTheSameArrivals(String example) {
        List<JsonObject> runs =
                runs(Cli.run("compare", Scenarios.EXAMPLES.resolve(example), "--set", "duration=10 ms", "--json"));

        assertThat(runs).hasSameSizeAs(Schedulers.REGISTRY.names());
        assertThat(runs.stream()
                        .map(run -> run.getAsJsonObject("total")
                                .get("offered_bytes")
                                .getAsLong())
                        .distinct())
                .hasSize(1);
        for (JsonObject run : runs) {
            for (JsonElement port : run.getAsJsonArray("ports")) {
                if (!port.getAsJsonObject().get("name").getAsString().matches("(senders|receivers).*")) {
                    assertThat(port.getAsJsonObject().get("scheduler")).isEqualTo(run.get("scheduler"));
                }
            }
        }
    }

    @Test
    void aPluginIsFoundFromTheWorkingFolder() {
        String plugin = Scenarios.EXAMPLES.resolve("plugins/LeastSlack.java").toString();

        assertThat(runs(Cli.run(
                        "compare",
                        Scenarios.EXAMPLES.resolve("plugins/least-slack.yaml"),
                        "--schedulers",
                        "fifo," + plugin,
                        "--json")))
                .hasSize(2);
    }

    @Test
    void anUnknownSchedulerIsRefusedBeforeAnyRun() {
        Cli result = Cli.run("compare", Scenarios.EXAMPLES.resolve("router.yaml"), "--schedulers", "fifo,drrr");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).startsWith("--schedulers").contains("did you mean \"drr\"?");
    }
}
