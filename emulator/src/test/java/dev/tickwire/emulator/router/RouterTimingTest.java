package dev.tickwire.emulator.router;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.engine.Mode;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.run.Simulation;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.testing.Recorder;
import dev.tickwire.emulator.testing.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cycle-exact passages, each worked out step by step from the rules in docs/routers.md. */
class RouterTimingTest {
    @TempDir
    Path folder;

    private final List<String> flows = new ArrayList<>();

    /** Adds a flow whose packets are each written {@code cycle,size}. */
    private void send(String from, String to, String... packets) throws IOException {
        String name = "f" + flows.size();
        Files.writeString(folder.resolve(name + ".csv"), "cycle,size\n" + String.join("\n", packets) + "\n");
        flows.add("{name: %s, from: %s, to: %s, source: {type: trace, file: %s.csv}}".formatted(name, from, to, name));
    }

    private ScenarioFile scenario(String network) {
        return Scenarios.parse(folder, network + "\nflows: " + flows);
    }

    /** Each passage of the stages whose names begin so, as "packet stage arrival start departure", and any drop. */
    private List<String> passages(String network, String stage) {
        Scenarios.assertEnginesAgree(scenario(network));
        return Recorder.record(scenario(network), Mode.SKIP).stream()
                .filter(row -> row.stage().startsWith(stage))
                .map(row -> "%d %s %d %d %d%s"
                        .formatted(
                                row.packet(),
                                row.stage(),
                                row.arrival(),
                                row.start(),
                                row.departure(),
                                row.outcome().equals("sent") ? "" : " " + row.outcome()))
                .toList();
    }

    private static String router(String settings) {
        return "routers: {r: {ports: 4, rate: 1 B/cycle, " + settings + "}}";
    }

    @Test
    void anIdealRouterStoresAndForwards() throws IOException {
        send("r.0", "r.1", "5,10", "6,4");
        assertThat(passages(router(""), "r"))
                .containsExactly(
                        "0 r.ingress 5 5 15",
                        "0 r.fabric 15 15 15",
                        "0 r.1 15 15 25",
                        "1 r.ingress 6 15 19",
                        "1 r.fabric 19 19 19",
                        "1 r.1 19 25 29");
    }

    @Test
    void receptionCountsTheLinesFraming() throws IOException {
        send("r.0", "r.1", "0,48");
        // With its 8-byte trailer the packet fills two cells of 53 bytes.
        assertThat(passages(router("egress: {framing: atm-aal5}"), "r.ingress")).containsExactly("0 r.ingress 0 0 106");
    }

    @Test
    void parseAndLookUpArePipelined() throws IOException {
        send("r.0", "r.1", "0,2", "0,2");
        send("r.2", "r.3", "1,2");
        String settings =
                "ingress: {parse_latency: 3, lookup_latency: 7}, overrides: {2: {ingress: {lookup_latency: 0}}}";
        assertThat(passages(router(settings), "r.ingress"))
                .containsExactly("2 r.ingress 1 1 6", "0 r.ingress 0 0 12", "1 r.ingress 0 2 14");
    }

    @Test
    void aPacketThatComesOverALinkIsNotReceivedTwice() throws IOException {
        send("x", "y", "0,10");
        String network = """
                routers: {a: {}, b: {}}
                links: [{between: [a, b], rate: 1 B/cycle, delay: 100}]
                hosts: {x: {at: a, rate: 2 B/cycle, delay: 7}, y: {at: b, rate: 5 B/cycle, delay: 1}}""";
        assertThat(passages(network, ""))
                .containsExactly(
                        "0 x 0 0 5",
                        "0 a.ingress 12 12 12",
                        "0 a.fabric 12 12 12",
                        "0 a.0 12 12 22",
                        "0 b.ingress 122 122 122",
                        "0 b.fabric 122 122 122",
                        "0 b.1 122 122 124");
        assertThat(Simulation.run(scenario(network).plan()).total().delay().max())
                .isEqualTo(125);
    }

    @Test
    void aPacketWaitsForASlotAndPaysForItsPadding() throws IOException {
        send("r.0", "r.1", "0,9");
        String network = router("fabric: {type: voq, cell: 8 B}");
        assertThat(passages(network, "r.fabric")).containsExactly("0 r.fabric 9 16 32");
        Summary summary = Simulation.run(scenario(network).plan());
        assertThat(Results.figure(summary, "r.fabric", "efficiency")).isEqualTo(9.0 / 16);
        assertThat(Results.figure(summary, "r.ingress", "mean_time")).isEqualTo(9);
        assertThat(Results.figure(summary, "r.fabric", "mean_time")).isEqualTo(23);
        assertThat(Results.figure(summary, "r.egress", "mean_time")).isEqualTo(9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2 packets", "5 B", "2 cells"})
    void aFullIngressBufferDrops(String buffer) throws IOException {
        send("r.0", "r.1", "0,2", "0,2", "0,2");
        assertThat(passages(router("fabric: {type: voq, cell: 8 B}, ingress: {buffer: " + buffer + "}"), "r.fabric"))
                .containsExactly("2 r.fabric 6 6 6 ingress-full", "0 r.fabric 2 8 16", "1 r.fabric 4 16 24");
    }

    @Test
    void anIngressPolicerMetersEachPortOnceAPacketIsWhole() throws IOException {
        send("r.0", "r.3", "0,10", "0,10", "100,10");
        send("r.1", "r.3", "1,10");
        assertThat(passages(
                        router("ingress: {policer: {type: token-bucket, rate: 0.1 B/cycle, burst: 10 B}}"),
                        "r.ingress"))
                .containsExactly(
                        "0 r.ingress 0 0 10",
                        "2 r.ingress 1 1 11",
                        "1 r.ingress 0 20 20 policed",
                        "3 r.ingress 100 100 110");
    }

    @Test
    void backPressureHoldsAPacketUntilTheOutputHasRoom() throws IOException {
        send("r.0", "r.1", "0,8", "0,8", "0,8");
        String slow = "egress: {buffer: 1 packet}, overrides: {1: {rate: 0.1 B/cycle}}, ";
        assertThat(passages(router(slow + "fabric: {type: voq, cell: 8 B}"), "r.1"))
                .contains("2 r.1 32 32 32 buffer-full");
        // The port takes packet 0 in cycle 16, and packet 1 in cycle 96; the fabric sees each in its next slot.
        assertThat(passages(router(slow + "fabric: {type: voq, cell: 8 B, backpressure: true}"), "r.fabric"))
                .containsExactly("0 r.fabric 8 8 16", "1 r.fabric 16 24 32", "2 r.fabric 24 104 112");
    }
}
