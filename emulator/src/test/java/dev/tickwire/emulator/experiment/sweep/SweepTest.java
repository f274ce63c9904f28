package dev.tickwire.emulator.experiment.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.tickwire.emulator.testing.Cli;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
    private static final String GRID = "--vary ports.out.scheduler=fifo,drr --vary ports.out.buffer=2..4 packets";

    @TempDir
    Path folder;

    private Sweeps sweeps;

    @BeforeEach
    void writeScenario() throws IOException {
        sweeps = Sweeps.of(folder, Sweeps.SCENARIO);
    }

    @Test
    void hasARowForEachPointAndFlowWithTheLastKeyFastest() throws IOException {
        Cli sweep = sweeps.sweep("a", GRID);

        assertThat(sweep.status()).isZero();
        assertThat(sweep.out()).containsPattern("drr +4 packets +mail");
        assertThat(sweeps.text("a/sweep.csv").lines())
                .hasSize(13)
                .first()
                .asString()
                .startsWith("ports.out.scheduler,ports.out.buffer,flow,count,offered,");
        assertThat(sweeps.text("a/sweep.csv").lines().toList().get(3)).startsWith("fifo,3 packets,web,");
        assertThat(sweeps.column("a/sweep-ports.csv", "occupancy_max_packets"))
                .containsExactly("2", "3", "4", "2", "3", "4");
    }

    @Test
    void oneReplicationIsWhatRunGives() throws IOException {
        sweeps.sweep("a", "--vary ports.out.scheduler=drr");

        Cli.run(
                "run",
                folder.resolve("scenario.yaml"),
                "--set",
                "ports.out.scheduler=drr",
                "--out",
                folder.resolve("run"));

        Map<String, String> expected =
                new HashMap<>(sweeps.rows("run/flows.csv").get(0));
        expected.keySet().removeAll(Set.of("name", "flow"));
        assertThat(sweeps.rows("a/sweep.csv").get(0)).containsAllEntriesOf(expected);
    }

    @Test
    void replicationsUseSuccessiveSeedsAndGiveAStudentInterval() throws IOException {
        sweeps.sweep("a", "--vary ports.out.scheduler=fifo --replications 4");

        double[] delays =
                IntStream.range(7, 11).mapToDouble(this::meanDelayOfRun).toArray();
        double mean = Arrays.stream(delays).average().orElseThrow();
        double variance = Arrays.stream(delays)
                        .map(delay -> (delay - mean) * (delay - mean))
                        .sum()
                / 3;
        // With 3 degrees of freedom, tables give t = 3.182446.
        double halfWidth = 3.182446 * Math.sqrt(variance / 4);
        Map<String, String> web = sweeps.rows("a/sweep.csv").get(0);
        assertThat(Double.parseDouble(web.get("delay_mean"))).isCloseTo(mean, withinPercentage(1e-10));
        assertThat(Double.parseDouble(web.get("delay_mean_ci95"))).isCloseTo(halfWidth, withinPercentage(1e-4));
        assertThat(web).containsEntry("count", "1").containsEntry("count_ci95", "0");
    }

    @Test
    void pointsSeeTheSameArrivals() throws IOException {
        sweeps.sweep("a", GRID + " --replications 2");

        assertThat(Set.copyOf(sweeps.column("a/sweep-total.csv", "offered"))).hasSize(1);
    }

    @Test
    void aDropReasonThatSomeReplicationsLackCountsZeroThere() throws IOException {
        sweeps.sweep("a", "--vary ports.out.buffer=10..22 packets:4,unlimited --replications 5");

        assertThat(sweeps.column("a/sweep.csv", "drops_buffer-full"))
                .isEqualTo(sweeps.column("a/sweep.csv", "dropped"));
    }

    @Test
    void keysMoveWithTheOneBeforeThem() throws IOException {
        sweeps.sweep("a", "--vary flows.web.count=1,2 --with flows.mail.count=3,5 --vary seed=1,2");

        assertThat(sweeps.column("a/sweep-total.csv", "count")).containsExactly("4", "4", "7", "7");
    }

    @Test
    void anOuterKeyDoesNotUndoAnInnerOne() throws IOException {
        sweeps.sweep("a", "--vary ports.out.rate=8 Gbps,16 Gbps --vary ports.out={rate: 1 Gbps, scheduler: drr}");

        assertThat(sweeps.column("a/sweep-ports.csv", "rate_bps")).containsExactly("8000000000", "16000000000");
    }

    @Test
    void aFailingPointIsRecordedAndTheRestGoOn() throws IOException {
        Cli sweep = sweeps.sweep("a", "--vary ports.out.scheduler=ddr,fifo,drr");

        assertThat(sweep.status()).isEqualTo(1);
        assertThat(sweep.err()).contains("failed: ports.out.scheduler=ddr", "did you mean \"drr\"?");
        assertThat(sweeps.column("a/sweep-ports.csv", "scheduler")).containsExactly("fifo", "drr");
        assertThat(sweeps.column("a/sweep-failures.csv", "cause"))
                .singleElement()
                .asString()
                .contains("unknown scheduler");
    }

    @Test
    void printsJson() {
        JsonObject json = JsonParser.parseString(
                        sweeps.sweep("a", GRID + " --json").out())
                .getAsJsonObject();

        assertThat(json.getAsJsonArray("flows")).hasSize(12);
        assertThat(json.getAsJsonArray("ports")).hasSize(6);
        assertThat(json.getAsJsonArray("failures")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --vary ports.out.sheduler=fifo,drr           | did you mean "scheduler"?
            --vary flows.wbe.count=1,2                   | did you mean "web"?
            --vary seed=1..1000 --vary warmup=1..1000    | limit of 100,000 points
            --vary seed=1..1e18                          | limit of 100,000 points
            --vary seed=1..1000 --replications 2000      | limit of 1,000,000 runs
            --vary seed=1,2 --replications 0             | at least 1
            --vary seed=1,2 --vary seed=3                | varied twice
            --vary seed=1,2 --with warmup=3              | needs 2 values, not 1
            --with seed=1,2 --vary warmup=3,4            | must follow
            --vary seed=1,2 --shard 3/2                  | expected I/N
            --vary seed=1,2 --threads 0                  | --threads must be
            --vary seed=1,2 --plot prots.loss            | did you mean "ports"?
            --smallest ports.out.buffer=1..9 packets     | it has none
            --threads 1                                  | nothing to sweep
            """)
    void refusesBadInputBeforeAnyWork(String arguments, String message) {
        Cli sweep = sweeps.sweep("a", arguments);

        assertThat(sweep.status()).isEqualTo(2);
        assertThat(sweep.err()).contains(message).doesNotContain("Exception");
        assertThat(folder.resolve("a")).doesNotExist();
    }

    private double meanDelayOfRun(int seed) {
        String json = Cli.run("run", folder.resolve("scenario.yaml"), "--seed", seed, "--json")
                .out();
        JsonObject web = JsonParser.parseString(json)
                .getAsJsonObject()
                .getAsJsonArray("flows")
                .get(0)
                .getAsJsonObject();
        return web.getAsJsonObject("delay").get("mean").getAsDouble();
    }
}
