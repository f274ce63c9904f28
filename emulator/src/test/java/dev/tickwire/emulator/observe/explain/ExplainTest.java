package dev.tickwire.emulator.observe.explain;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.tickwire.core.config.unit.Capacity;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.run.Progress;
import dev.tickwire.emulator.testing.Cli;
import dev.tickwire.emulator.testing.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplainTest {
    /** At `edge` the packets hold the wire from 5 to 7.4, to 9, and to 13; the fourth finds no room. */
    private static final String SCENARIO = """
            ports:
              edge: {rate: 2.5 B/cycle, buffer: 2 packets, delay: 100}
              core: {rate: 1 B/cycle, scheduler: drr}
            flows:
              - {name: a, path: [edge, core], quantum: 50, source: {type: trace, file: small.csv, only: a}}
              - {name: b, path: [edge, core], quantum: 50, source: {type: trace, file: small.csv, only: b}}
              - {name: lost, path: [edge], source: {type: trace, file: small.csv, only: lost}}
            """;

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeScenario() throws IOException {
        Files.writeString(folder.resolve("small.csv"), "cycle,size,flow\n5,6,a\n6,4,b\n6,10,b\n6,1,lost\n");
        file = Files.writeString(folder.resolve("scenario.yaml"), SCENARIO);
    }

    private Explanation explain(long packet, String... assignments) {
        return new Explainer(Scenarios.parse(folder, SCENARIO, assignments)::plan, Progress.NONE).explain(packet);
    }

    @Test
    void accountsForEveryCycle() {
        Journey journey = explain(2).journey();
        assertThat(journey.delayCycles()).isEqualTo(122);
        assertThat(journey.legs())
                .containsExactly(
                        new Leg(
                                "edge",
                                "port",
                                "b",
                                6,
                                9,
                                13,
                                4,
                                100,
                                Map.of(),
                                0,
                                List.of(
                                        new Leg.Cause("b", 1, Fraction.of(8, 5)),
                                        new Leg.Cause("a", 1, Fraction.of(7, 5))),
                                Fraction.ZERO,
                                false),
                        new Leg(
                                "core",
                                "port",
                                "b",
                                113,
                                118,
                                128,
                                10,
                                0,
                                Map.of("deficit", Fraction.of(46)),
                                0,
                                List.of(new Leg.Cause("b", 1, Fraction.of(4)), new Leg.Cause("a", 1, Fraction.of(1))),
                                Fraction.ZERO,
                                false));
    }

    @Test
    void namesWhatHardwareCosts() {
        // Admitted in 7, while `a` has the wire from 6 to 8.4; the next decision cannot come before cycle 16.
        Leg leg = explain(1, "ports.edge.hardware={classify_latency: 1, decision_interval: 10}")
                .journey()
                .legs()
                .get(0);
        assertThat(leg.waitingCycles()).isEqualTo(10);
        assertThat(leg.admissionCycles()).isEqualTo(1);
        assertThat(leg.causes()).containsExactly(new Leg.Cause("a", 1, Fraction.of(7, 5)));
        assertThat(leg.idleCycles()).isEqualTo(Fraction.of(38, 5));
    }

    @Test
    void followsCellsThroughAFabric() throws IOException {
        // Both are received by cycle 20, and their two cells take turns at the output: a, b, a, b.
        Files.writeString(folder.resolve("two.csv"), "cycle,size,flow\n0,20,a\n0,20,b\n0,10,b\n");
        Explainer explainer = new Explainer(Scenarios.parse(folder, """
                routers: {r: {ports: 3, rate: 1 B/cycle, fabric: {type: voq, cell: 10 B}}}
                flows:
                  - {name: a, from: r.0, to: r.2, source: {type: trace, file: two.csv, only: a}}
                  - {name: b, from: r.1, to: r.2, source: {type: trace, file: two.csv, only: b}}
                """)::plan, Progress.NONE);
        Leg fabric = explainer.explain(1).journey().legs().get(1);
        assertThat(List.of(fabric.arrival(), fabric.start(), fabric.departure(), fabric.serviceCycles()))
                .containsExactly(20L, 30L, 60L, 20L);
        assertThat(fabric.causes()).containsExactly(new Leg.Cause("a", 1, Fraction.of(20)));
        assertThat(explainer.explain(2).journey().legs().get(0).causes())
                .containsExactly(new Leg.Cause("b", 1, Fraction.of(20)));
    }

    @Test
    void saysHowFullASharedMemoryWas() {
        Drop drop = explain(3, "memories={m: {size: 14 B}}", "ports.edge.buffer=unlimited", "ports.edge.memory=m")
                .journey()
                .drop();
        assertThat(drop.memory()).isEqualTo(new Drop.Memory("m", 14, new Capacity(14, Capacity.Unit.BYTES)));
    }

    @Test
    void hasATimelineOfTheWorstPort() {
        Timeline timeline = explain(2).timeline();
        assertThat(timeline.leg().stage()).isEqualTo("core");
        assertThat(timeline.transmissions())
                .extracting(Timeline.Transmission::start)
                .containsExactly(108L, 114L, 118L);
    }

    @Test
    void aTimelineOfALongWaitIsBounded() {
        ScenarioFile scenario = Scenarios.parse("""
                duration: 40000
                ports: {out: {rate: 1 B/cycle}}
                flows: [{name: a, path: [out], source: {type: constant, rate: 2 B/cycle, size: 2}}]
                """);
        Timeline timeline =
                new Explainer(scenario::plan, Progress.NONE).explain(10_000).timeline();
        assertThat(timeline.transmissions()).hasSize(2000).anyMatch(sent -> sent.packet() == 10_000);
        assertThat(timeline.omitted()).isPositive();
    }

    @Test
    void printsTheWorstPacketOfAFlow() {
        assertThat(Cli.run("explain", file, "--worst", "b").out())
                .contains("Packet 2 of b, 10 B", "delay 122 cycles (122 ns)", "chosen with deficit 46")
                .containsPattern("edge +link +13 +100 ")
                .containsPattern("b \\(its own flow\\) +1 +1.6 +53.3%");
    }

    @Test
    void saysWhereAndWhyAPacketWasDropped() {
        Cli cli = Cli.run("explain", file, "--worst", "lost");
        assertThat(cli.err()).contains("no packet of \"lost\" was delivered");
        assertThat(cli.out())
                .contains("At edge, in queue lost, it was dropped: buffer-full")
                .contains("the buffer held 2 packets (14 B); its limit is 2 packets");
        JsonObject json = JsonParser.parseString(
                        Cli.run("explain", file, "--packet=3", "--json").out())
                .getAsJsonObject();
        assertThat(json.get("drop").toString().replace("\"", ""))
                .isEqualTo(
                        "{stage:edge,reason:buffer-full,queue:{packets:0,bytes:0},buffer:{packets:2,bytes:14,limit_packets:2}}");
    }

    @ParameterizedTest
    @CsvSource({"8,2,0,0", "11,3,2,0", "50,3,4,37"})
    void followsAPacketInFlightToTheEndOfTheRun(long duration, long waiting, long service, long pending) {
        Journey journey = explain(2, "duration=" + duration).journey();
        Leg leg = journey.legs().get(0);
        assertThat(journey.fate()).isEqualTo(Journey.Fate.IN_FLIGHT);
        assertThat(List.of(leg.waitingCycles(), leg.serviceCycles(), journey.pendingCycles()))
                .containsExactly(waiting, service, pending);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--packet=4|this run makes packets 0 to 3",
                "--packet=-1|ids count from 0",
                "--worst=lots|did you mean \"lost\"?",
                "--worst=a --set=warmup=6|sends no packet after the warm-up",
                "--json|either --packet ID or --worst FLOW",
                "--worst=a --packet=1|either --packet ID or --worst FLOW"
            })
    void refusesBadRequests(String options, String message) {
        Cli cli = Cli.run(Stream.concat(Stream.of("explain", file), Stream.of(options.split(" ")))
                .toArray());
        assertThat(cli.status()).isEqualTo(2);
        assertThat(cli.err()).contains(message);
    }

    @Test
    void keepsAwkwardNamesAsText() throws IOException {
        Files.writeString(file, SCENARIO.replace("name: a,", "name: '视频 </b>,\"1\"',"));
        String json =
                Cli.run("explain", file, "--worst", "视频 </b>,\"1\"", "--json").out();
        assertThat(JsonParser.parseString(json).getAsJsonObject().get("flow").getAsString())
                .isEqualTo("视频 </b>,\"1\"");
    }
}
