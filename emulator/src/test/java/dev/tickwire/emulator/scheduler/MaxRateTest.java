package dev.tickwire.emulator.scheduler;

import static dev.tickwire.emulator.testing.Diagram.at;
import static dev.tickwire.emulator.testing.Diagram.port;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.testing.Cli;
import dev.tickwire.emulator.testing.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ceilings as a scenario sets them up, and as the commands show them. */
class MaxRateTest {
    private static final String TWO_FLOWS = """
            duration: 100000
            ports: {out: {rate: 1 B/cycle, scheduler: wf2q+}}
            flows:
              - {name: capped, path: out, max_rate: 0.2 B/cycle, source: {type: poisson, rate: 0.6 B/cycle, size: 100}}
              - {name: free, path: out, source: {type: constant, rate: 0.4 B/cycle, size: 100}}
            """;

    /** Packets come at 0, 10, 20 and 30, and start at 0, 10, 40 and 80. */
    private static final String FOUR_PACKETS = """
            duration: 200
            ports: {out: {rate: 1 B/cycle, scheduler: wf2q+}}
            flows:
              - name: capped
                path: out
                max_rate: 0.25 B/cycle
                shaper: {type: token-bucket, rate: 0.2 B/cycle, burst: 100}
                source: {type: constant, rate: 1 B/cycle, size: 10, stop: 35}
            """;

    @TempDir
    private Path folder;

    @Test
    void aPortWaitsForTheReleaseOrAnArrival() {
        port("scheduler: drr")
                .flow("a", "max_rate: 0.25 B/cycle")
                .arrive(0, "a", 10, 10, 10, 10)
                .arrive(55, "b", 10)
                .expectStarts(at(0, "a"), at(10, "a"), at(40, "a"), at(55, "b"), at(80, "a"));
    }

    @Test
    void aDecisionsLatencyDelaysEveryStartAlike() {
        port("hardware: {decision_latency: 3}")
                .flow("a", "max_rate: 0.25 B/cycle")
                .arrive(0, "a", 10, 10, 10, 10)
                .expectStarts(at(3, "a"), at(13, "a"), at(43, "a"), at(83, "a"));
    }

    @Test
    void aParentsCeilingCoversAllItsQueues() {
        port("queues: [{name: x, max_rate: 0.25 B/cycle, scheduler: wrr, queues: [{name: a}, {name: b}]}]")
                .arrive(0, "a", 10, 10)
                .arrive(0, "b", 10, 10)
                .expectStarts(at(0, "a"), at(10, "b"), at(40, "a"), at(80, "b"));
    }

    @ParameterizedTest
    @MethodSource("dev.tickwire.emulator.scheduler.ScenarioSchedulersTest#names")
    @ValueSource(strings = {"../examples/plugins/LongestQueue.java", "../examples/plugins/LeastSlack.java"})
    void holdsAFlowToItsCeilingUnderAnyScheduler(String scheduler) {
        String set = "ports.out.scheduler=" + scheduler;
        Summary summary = Scenarios.run(TWO_FLOWS, set);

        assertRates(summary, 0.2, 0.4);
        assertThat(summary.warnings())
                .anyMatch(warning -> warning.matches(".*capped.*offered \\d{3}% of its `max_rate`.*"));
        Scenarios.assertEnginesAgree(Scenarios.parse(TWO_FLOWS, set, "duration=10000", "ports.out.gps=true"));
    }

    /** Under push-out the held backlog must not crowd out the free flow, and CoDel's drops must cost nothing. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "ports.out={rate: 1 B/cycle, scheduler: wfq, buffer: 10 packets, dropper: push-out}",
                "ports.out={rate: 1 B/cycle, buffer: 10 packets, dropper: push-out}",
                "flows.capped.dropper={type: codel, target: 500, interval: 2000}",
                "flows.capped.limit=3 packets",
                "ports.out.hardware={sorter: sp-pifo, decision_latency: 5, enqueue_latency: 2}"
            })
    void worksWithBuffersDroppersAndHardware(String setting) {
        assertRates(Scenarios.run(TWO_FLOWS, setting), 0.2, 0.4);
        Scenarios.assertEnginesAgree(Scenarios.parse(TWO_FLOWS, setting, "duration=10000"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"links=[{between: [r, s], rate: 1 B/cycle, delay: 7, %s}]", "routers.r.egress={%s}"})
    void worksOnALinkAndOnARoutersEgress(String where) {
        String network = """
                duration: 100000
                routers: {r: {}, s: {}}
                links: [{between: [r, s], rate: 1 B/cycle}]
                hosts: {a: {at: r, rate: 2 B/cycle}, b: {at: s, rate: 2 B/cycle}}
                flows:
                  - {name: capped, from: a, to: b, dscp: 8, source: {type: poisson, rate: 0.6 B/cycle, size: 100}}
                  - {name: free, from: a, to: b, source: {type: constant, rate: 0.4 B/cycle, size: 100}}
                """;
        String set = where.formatted("queues: [{name: capped, match: {dscp: 8}, max_rate: 0.2 B/cycle}, {name: free}]");

        assertRates(Scenarios.run(network, set), 0.2, 0.4);
        Scenarios.assertEnginesAgree(Scenarios.parse(network, set, "duration=10000"));
    }

    @Test
    void eachMemberHasItsOwnCeilingAndOneWithinItDrawsNoWarning() {
        assertRates(Scenarios.run(TWO_FLOWS, "flows.capped.count=2"), 0.4, 0.4);
        assertThat(Scenarios.run(TWO_FLOWS, "flows.capped.max_rate=0.7 B/cycle").warnings())
                .noneMatch(warning -> warning.contains("max_rate"));
    }

    private static void assertRates(Summary summary, double capped, double free) {
        double cycles = (double) summary.cycles();
        assertThat(100 * summary.flows().get(0).counts().passed() / cycles).isCloseTo(capped, withinPercentage(2));
        assertThat(100 * summary.flows().get(1).counts().passed() / cycles).isCloseTo(free, withinPercentage(2));
    }

    @Test
    void checkListsTheCeilingAndGivesNoBoundUnderIt() throws IOException {
        assertThat(Cli.run("check", fourPackets()).out())
                .containsPattern("out +capped +2(.00)? Gbps +10 B")
                .containsPattern("no bound for .*capped.*under a `max_rate`");
    }

    @Test
    void explainChargesTheIdleWireToTheCeiling() throws IOException {
        assertThat(Cli.run("explain", fourPackets(), "--worst", "capped").out())
                .contains("delay 60 cycles")
                .containsPattern("its own flow\\) +1 +10 ")
                .containsPattern("max_rate or datapath\\) +- +40 ");
    }

    @Test
    void theGoldenModelIsToldOfTheCeiling() throws IOException {
        Path out = folder.resolve("golden");
        assertThat(Cli.run("golden", "export", fourPackets(), "--out", out).status())
                .isZero();

        assertThat(Files.readString(out.resolve("params.vh")))
                .contains(
                        "TW_CEILING_0_RATE = 64'd" + (1L << 30),
                        "TW_CEILING_0_BURST = 64'd10;",
                        "TW_LAST_CYCLE = 64'd90;");
    }

    private Path fourPackets() throws IOException {
        return Files.writeString(folder.resolve("four.yaml"), FOUR_PACKETS);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "max_rate: 0 Mbps | max_rate",
                "max_rate: 5 pps | max_rate",
                "max_rate: 1 Gbps, reserve: 2 Gbps | below its reserve",
                "max_rate: 1 Gbps, queues: [{name: b, count: 2, reserve: 0.6 Gbps}] | below the reserves of its queues",
                "cburst: 100 | give the queue a `max_rate`",
                "max_rate: 7.5 B/cycle, cburst: 7 | at least 8 B"
            })
    void refusesWhatMakesNoSense(String queue, String message) {
        assertThatThrownBy(() -> ScenarioSchedulersTest.queuesOf("queues: [{name: a, " + queue + "}]"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }
}
