package dev.tickwire.emulator.plugins;

import static dev.tickwire.emulator.testing.Diagram.at;
import static dev.tickwire.emulator.testing.Diagram.port;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.testing.Cli;
import dev.tickwire.emulator.testing.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginTest {
    private static final Path EXAMPLES = Scenarios.EXAMPLES.resolve("plugins");

    @TempDir
    private Path folder;

    @Test
    void aRankFunctionOrdersPacketsWithinAQueueToo() throws IOException {
        Path file = plugin(
                "ShortestFirst", "RankFunction", "public long rank(PacketView p, long now) { return p.size(); }");

        port("scheduler: '" + file + "'")
                .arrive(0, "a", 30, 10)
                .arrive(0, "b", 20, 10)
                .expectStarts(at(0, "a"), at(10, "b"), at(20, "b"), at(40, "a"))
                .expectDepartures(10, 20, 40, 70);
    }

    @Test
    void theRankExampleReadsItsParameter() {
        // Ranks: slow 0 + 40 twice, and urgent 25 + 10 and 35 + 10.
        port("scheduler: {type: '" + EXAMPLES.resolve("LeastSlack.java") + "', params: {slack: 10}}")
                .flow("urgent", "priority: 0")
                .flow("slow", "priority: 2")
                .arrive(0, "slow", 40, 40)
                .arrive(25, "urgent", 1)
                .arrive(35, "urgent", 1)
                .expectStarts(at(0, "slow"), at(40, "urgent"), at(41, "slow"), at(81, "urgent"));
    }

    @Test
    void theQueueExampleServesTheLongestQueue() {
        port("scheduler: '" + EXAMPLES.resolve("LongestQueue.java") + "'")
                .arrive(0, "a", 10, 10)
                .arrive(0, "b", 15, 15)
                .expectStarts(at(0, "b"), at(15, "a"), at(25, "b"), at(40, "a"));
    }

    @Test
    void aPluginGivesTheSameResultsUnderEveryEngine() {
        Scenarios.assertEnginesAgree(
                ScenarioFile.read(EXAMPLES.resolve("least-slack.yaml")).set("duration=1 ms"));
    }

    @Test
    void aCompileErrorNamesItsLine() throws IOException {
        assertFails(
                plugin("Typo", "RankFunction", "public long rank(PacketView p, long now) { return p.sise(); }"),
                "Typo.java:3:",
                "sise");
    }

    @Test
    void anExceptionNamesItsLine() throws IOException {
        assertFails(
                plugin("Divide", "RankFunction", "public long rank(PacketView p, long now) { return 1 / p.queue(); }"),
                "Divide.java:3: the scheduler threw java.lang.ArithmeticException");
    }

    @Test
    void choosingAnEmptyQueueIsAnError() throws IOException {
        assertFails(
                plugin("Stuck", "QueueScheduler", "public int select(WaitingPackets w, long now) { return 0; }"),
                "select returned 0");
    }

    @Test
    void aFileWithoutASchedulerIsAnError() throws IOException {
        assertFails(plugin("Other", "Cloneable", ""), "no class here implements RankFunction or QueueScheduler");
    }

    @Test
    void aMisspeltParameterOrFileGetsASuggestion() {
        Path scenario = EXAMPLES.resolve("least-slack.yaml");

        assertThat(Cli.run("run", scenario, "--set", "ports.out.scheduler.params={slak: 1}")
                        .err())
                .contains("did you mean \"slack\"?");
        assertThat(Cli.run("run", scenario, "--set", "ports.out.scheduler=LeastSlak.java")
                        .err())
                .contains("did you mean \"LeastSlack.java\"?");
    }

    private Path plugin(String name, String kind, String body) throws IOException {
        String source = "package mine; import dev.tickwire.plugin.*;\npublic class %s implements %s {\n%s\n}";
        return Files.writeString(folder.resolve(name + ".java"), source.formatted(name, kind, body));
    }

    private static void assertFails(Path plugin, String... message) {
        Cli result =
                Cli.run("run", Scenarios.EXAMPLES.resolve("one-port.yaml"), "--set", "ports.out.scheduler=" + plugin);

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(message).doesNotContain("\tat ");
    }

    @Test
    void aRankFunctionHearsOfAPacketThatIsPushedOut() throws IOException {
        // Each queue is charged for what it has had ranked. Two of a's four are pushed out, which takes it back to 20.
        String charging =
                "long[] sum = new long[2]; public long rank(PacketView p, long now) { return sum[p.queue()] += p.size(); }";
        String refund = " public void dropped(PacketView p, long rank, long now) { sum[p.queue()] -= p.size(); }";
        Map<String, String> orders = Map.of("Forgetful", "b", "Fair", "a");
        for (String name : orders.keySet()) {
            Path file = plugin(name, "RankFunction", charging + (name.equals("Fair") ? refund : ""));
            String first = orders.get(name);
            port("buffer: 4 packets, dropper: push-out, scheduler: '" + file + "'")
                    .arrive(0, "a", 10, 10, 10, 10)
                    .arrive(0, "b", 11, 11)
                    .arrive(100, "a", 10)
                    .arrive(100, "b", 10)
                    .expectStarts(
                            at(0, "a"),
                            at(10, "b"),
                            at(21, "a"),
                            at(31, "b"),
                            at(100, first),
                            at(110, first.equals("a") ? "b" : "a"));
        }
    }
}
