package dev.tickwire.emulator.run.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.stats.Metric;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.testing.Cli;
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
import org.junit.jupiter.params.provider.ValueSource;

/** Bounds worked out step by step from the formulas, and the reasons for which there is none. */
class DelayBoundTest {
    /** Pehlivanlı's experiment of Table 3.7: r = 0.25, L = 100, C = 1, σ = 400. */
    private static final String PLAIN = """
            duration: 20000 cycles
            ports:
              a: {rate: 1 B/cycle, scheduler: wf2q+}
              b: {rate: 1 B/cycle, scheduler: wf2q+}
              c: {rate: 1 B/cycle, scheduler: wf2q+}
            flows:
              - name: f
                path: [a]
                reserve: 0.25 B/cycle
                shaper: {type: token-bucket, rate: 0.25 B/cycle, burst: 400 B}
                source: {type: constant, rate: 1 B/cycle, size: 100 B}
              - {name: x, path: [a, b, c], source: {type: poisson, rate: 2 B/cycle, size: 100 B}}
            """;

    private static final String X_SHAPED = "flows.x.shaper={type: token-bucket, rate: 0.5 B/cycle, burst: 200 B}";
    private static final String LISTED = "ports.a.queues=[{name: gold, reserve: 0.5 B/cycle, match: %s}, {name: rest}]";

    private static final String ROUTER = """
            duration: 20000 cycles
            routers:
              r: {ports: 3, rate: 1 B/cycle, ingress: {lookup_latency: 7 cycles}, egress: {scheduler: wf2q+}}
            flows:
              - name: f
                from: r.0
                to: r.2
                reserve: 0.25 B/cycle
                shaper: {type: token-bucket, rate: 0.25 B/cycle, burst: 400 B}
                source: {type: constant, rate: 1 B/cycle, size: 100 B}
              - {name: x, from: r.1, to: r.2, source: {type: poisson, rate: 0.95 B/cycle, size: 100 B}}
            """;

    private static DelayBound first(String yaml, String... changes) {
        return DelayBound.of(Scenarios.parse(yaml, changes).plan()).get(0);
    }

    /** The first flow has this bound, and a run keeps within all bounds. */
    private static void assertBound(double cycles, String yaml, String... changes) {
        DelayBound bound = first(yaml, changes);
        assertThat(bound.obstacle()).isNull();
        assertThat(bound.cycles().orElseThrow()).isCloseTo(cycles, within(1e-9));
        assertThat(Measured.sharesOfBounds(Scenarios.run(yaml, changes)))
                .isNotEmpty()
                .allMatch(share -> share <= 1);
    }

    private static void assertNone(String reason, String yaml, String... changes) {
        DelayBound bound = first(yaml, changes);
        assertThat(bound.cycles()).isEmpty();
        assertThat(bound.obstacle()).contains(reason);
    }

    @Test
    void onePortGivesEquation326() {
        assertThat(first(PLAIN).cycles()).hasValue(2100);
        assertBound((400 + 100) / 0.25 + 100, PLAIN, "flows.f.count=3");
    }

    @Test
    void aCascadeGivesEquation327AndTheLinkDelays() {
        assertBound(400 / 0.25 + 3 * 100 / 0.25 + 3 * 100, PLAIN, "flows.f.path=[a, b, c]");
        assertBound(3100 + 50, PLAIN, "flows.f.path=[a, b, c]", "ports.b.delay=20 cycles", "ports.c.delay=30 cycles");
    }

    @Test
    void aShapedTcpFlowHasOneForItsData() {
        String[] tcp = {"flows.f.source={type: tcp}", "flows.f.shaper.burst=3000 B", "duration=300000 cycles"};
        assertBound((3000 + 1500) / 0.25 + 1500, PLAIN, tcp);
    }

    @Test
    void overReservationLowersTheRate() {
        String[] halved = {"flows.x.reserve=1.75 B/cycle", "flows.f.shaper.rate=0.125 B/cycle"};
        assertBound((400 + 100) / 0.125 + 100, PLAIN, halved);
        assertNone("is sure of only 1 Gbps, and shapers let 2 Gbps", PLAIN, halved[0]);
    }

    @Test
    void aFifoTakesTheSumOfTheBursts() {
        assertBound(2 * 400 + 200 + 100, PLAIN, "ports.a.scheduler=fifo", "flows.f.count=2", X_SHAPED);
        assertNone("with \"x\", which is not shaped", PLAIN, "ports.a.scheduler=fifo");
        assertNone("is sure of only", PLAIN, "ports.a.scheduler=fifo", "flows.f.count=3", X_SHAPED);
    }

    @Test
    void burstsGrowFromHopToHopUnlessTheCompanyStaysTheSame() {
        String[] fifos = {"ports.a.scheduler=fifo", "ports.b.scheduler=fifo", X_SHAPED, "flows.f.path=[b]"};
        // x is alone at a, where T = 100, so it brings 200 + 0.5 × 100 bytes to b.
        assertBound(400 + 250 + 100, PLAIN, fifos);
        fifos[3] = "flows.f.path=[a, b]";
        assertBound(400 + 200 + 2 * 100, PLAIN, fifos);
        // After a, f has 400 + 0.25 × (100 + 200) bytes for its own queue at c.
        fifos[3] = "flows.f.path=[a, c]";
        assertBound(700 + (475 + 100) / 0.25 + 100, PLAIN, fifos);
    }

    @Test
    void theTopPriorityIsOneLine() {
        String[] changes = {"ports.a.scheduler=priority", "flows.f.count=2", "flows.f.priority=0"};
        assertBound(2 * 400 + 2 * 100, PLAIN, changes);
        changes[1] = "flows.x.priority=0";
        changes[2] = "flows.f.priority=1";
        assertNone("priority guarantees no rate", PLAIN, changes);
    }

    @Test
    void queuesThatFeedEachOtherHaveNone() {
        assertNone(
                "in a circle",
                PLAIN,
                "ports.a.scheduler=fifo",
                "ports.b.scheduler=fifo",
                X_SHAPED,
                "flows.f.path=[b, a]");
        assertBound(400 / 0.25 + 2 * 500, PLAIN, X_SHAPED, "flows.f.path=[b, a]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{dscp: ef}",
                "{flow: f}",
                "{tos: 184}",
                "{src: 10.0.0.0/31, dscp: ef}",
                "[{dscp: ef}, {colour: red}]"
            })
    void aListedQueueCountsOnlyTheFlowsThatMatch(String match) {
        assertBound((400 + 100) / 0.5 + 100, PLAIN, LISTED.formatted(match), "flows.f.dscp=ef");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "flows.x.dscp=ef",
                "flows.x.policer={type: token-bucket, rate: 1 Gbps, burst: 1 kB, conform: ef}",
                "ports.a.policer={type: token-bucket, rate: 1 Gbps, burst: 1 kB, exceed: 0}",
                "flows.x.source.schedule=[{at: 1 ms, dscp: ef}]",
                "flows.f.source.schedule=[{at: 1 ms, tos: 0}]"
            })
    void reMarkingCanBringOthersIn(String change) {
        assertNone("with \"x\", which is not shaped", PLAIN, LISTED.formatted("{dscp: ef}"), "flows.f.dscp=ef", change);
    }

    @Test
    void aPolicerMattersOnlyToTheFieldsThatItWrites() {
        String policer = "flows.x.policer={type: token-bucket, rate: 1 Gbps, burst: 1 kB, exceed: mark}";
        assertBound(1100, PLAIN, LISTED.formatted("{dscp: ef}"), "flows.f.dscp=ef", policer);
        assertNone("not shaped", PLAIN, LISTED.formatted("[{dscp: ef}, {colour: red}]"), "flows.f.dscp=ef", policer);
    }

    @Test
    void aTraceMayHaveAnyHeaders(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("x.csv"), "time,size\n0,100\n0.000001,100\n");
        String trace = "flows.x.source={type: trace, file: '" + file + "'}";
        assertNone("not shaped", PLAIN, LISTED.formatted("{dscp: ef}"), "flows.f.dscp=ef", trace);
        assertBound(1100, PLAIN, LISTED.formatted("{flow: f}"), trace);
    }

    @ParameterizedTest
    @CsvSource({
        "ports.a.framing=ethernet, framing",
        "ports.a.hardware.decision_latency=2 cycles, hardware",
        "ports.a.scheduler=wrr, wrr guarantees no rate"
    })
    void aPortWithoutAGuaranteeIsNamed(String change, String reason) {
        assertNone(reason, PLAIN, change);
    }

    @Test
    void aRouterAddsItsLineAndItsPipeline() {
        assertBound(400 / 0.25 + 100 + 7 + 500, ROUTER);
        assertBound(
                100 + 7 + (400 + 100) / 0.5 + 100,
                ROUTER,
                "routers.r.egress.queues=[{name: gold, match: {ingress: 0}}, {name: rest}]");
        assertNone("the line into port \"r.0\" with \"x\"", ROUTER, "flows.x.from=r.0");
        assertNone("crossbar", ROUTER, "routers.r.fabric=voq");
    }

    @Test
    void hostsAndLinksAreInTheCascade() {
        String network = """
                duration: 20000 cycles
                routers: {left: {}, right: {}}
                links: [{between: [left, right], rate: 1 B/cycle, delay: 500 cycles, scheduler: wf2q+}]
                hosts:
                  s: {count: 4, at: left, rate: 1 B/cycle, delay: 10 cycles}
                  d: {count: 4, at: right, rate: 1 B/cycle, delay: 10 cycles}
                flows:
                  - name: f
                    from: s.each
                    to: d.each
                    shaper: {type: token-bucket, rate: 0.25 B/cycle, burst: 400 B}
                    source: {type: constant, rate: 1 B/cycle, size: 100 B}
                """;
        assertBound(400 / 0.25 + (100 + 10) + (500 + 500) + (100 + 10), network);
    }

    private static String[] aggregated(String aggregator, String... more) {
        return Stream.concat(
                        Stream.of(
                                "aggregators={g: " + aggregator + "}",
                                "flows.f.path=[g, a, b]",
                                "flows.x.path=[g, a, b]",
                                "flows.x.reserve=0.5 B/cycle"),
                        Stream.of(more))
                .toArray(String[]::new);
    }

    @Test
    void wbfaAddsEquation412AndItsAggregatePaysItsBurstOnce() {
        double wmax = 100 / (0.25 * 0.5);
        double lambda = 100 / 0.25 + (wmax * 0.25 + 100) / 0.75;
        double burst = 400 + 200 + 3 * 0.75;
        assertBound(
                400 / 0.25 + lambda + 1 + burst / 0.75 + 2 * (100 / 0.75 + 100),
                PLAIN,
                aggregated("{type: wbfa, drain: reserved}", X_SHAPED));
    }

    @Test
    void thePublishedDrainHasABoundOnlyAtTheRateThatItIsSureOf() {
        String[] alone = aggregated("wbfa", X_SHAPED, "flows.x.source.start=1 s", "duration=200000 cycles");
        assertNone(
                "sure of only 1.5 Gbps, and shapers let 2 Gbps into it; lower their `rate`, or set `drain: reserved`",
                PLAIN,
                alone);
        assertThat(Measured.figure(Scenarios.run(PLAIN, alone).flows().get(0), "max_aggregation_delay")
                        .orElseThrow())
                .as("4.12 would give 400/0.25 + 800")
                .isGreaterThan(10 * 2400);
        assertThat(first(
                                PLAIN,
                                aggregated(
                                        "wbfa",
                                        X_SHAPED,
                                        "flows.f.shaper.rate=0.1875 B/cycle",
                                        "flows.x.shaper.rate=0.375 B/cycle"))
                        .cycles())
                .isPresent();
    }

    @ParameterizedTest
    @ValueSource(strings = {"{type: wbfa, drain: reserved}", "greedy"})
    void anUnshapedInputCanFillTheAggregatesQueue(String aggregator) {
        String[] changes = aggregated(aggregator, "duration=200000 cycles", "flows.f.source.size=10 B");
        assertNone("\"x\", which is not shaped", PLAIN, changes);
        assertThat(Measured.figure(Scenarios.run(PLAIN, changes).flows().get(0), "max_delay_after_shaper")
                        .orElseThrow())
                .isGreaterThan(20_000);
    }

    @Test
    void theBasicAggregatorProtectsAnInputFromAnUnshapedOne() {
        double inAggregator = (400 + 100) / 0.25 + 100 / 0.75 + 1 + 1;
        assertBound(inAggregator + 100.75 / 0.75 + 2 * (100 / 0.75 + 100), PLAIN, aggregated("basic"));
    }

    /** The three levels of QueST's Tables 4.6 to 4.8, where 3.27 gives 963 packet times for a burst of 0. */
    @Test
    void boundsHoldFor320FlowsWithAndWithoutWbfa() {
        String levels = """
                packets: 25000
                ports:
                  a: {rate: 1 B/cycle, scheduler: wf2q+}
                  b: {rate: 1 B/cycle, scheduler: wf2q+}
                  c: {rate: 1 B/cycle, scheduler: wf2q+}
                aggregators:
                  eights: {type: wbfa, drain: reserved, group_size: 8}
                  fours: {type: wbfa, drain: reserved, group_size: 4}
                  fives: {type: wbfa, drain: reserved, group_size: 5}
                flows:
                  - name: f
                    count: 320
                    path: [eights, a, fours, b, fives, c]
                    shaper: {type: token-bucket, rate: 0.003125 B/cycle, burst: 40 B}
                    source: {type: bursty, rate: 0.0025 B/cycle, size: 10 B, burst: 4 packets}
                """;
        assertBound(40 * 320 + 963 * 10, levels, "flows.f.path=[a, b, c]");
        assertThat(Measured.sharesOfBounds(Scenarios.run(levels))).hasSize(1).allMatch(share -> share <= 1);
    }

    @Test
    void aDelayAboveTheBoundIsWarnedOf() {
        DelayBound bound = first(PLAIN);
        assertThat(bound.breach(List.of(new Metric("max_delay_after_shaper", Metric.Unit.CYCLES, 2100))))
                .isEmpty();
        assertThat(bound.breach(List.of(new Metric("max_delay_after_shaper", Metric.Unit.CYCLES, 2200)))
                        .orElseThrow())
                .contains("flow \"f\"", "above its bound");
    }

    @Test
    void checkPrintsBoundsReasonsAndFlags(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("s.yaml"), PLAIN);
        assertThat(Cli.run("check", file).out())
                .contains("delay bound", "2.1 ", "overloaded")
                .doesNotContain("over-reserved");
        assertThat(Cli.run("check", file, "--json").out()).contains("\"delay_bound\": 2100", "\"overloaded\": true");
        assertThat(Cli.run("check", file, "--set", "ports.a.scheduler=fifo").out())
                .contains("no bound for \"f\": it may share");
        for (String command : List.of("check", "run")) {
            Cli cli = Cli.run(command, file, "--set", "flows.x.reserve=0.8 B/cycle");
            assertThat(cli.status()).isZero();
            assertThat(cli.err()).containsOnlyOnce("port \"a\" is over-reserved: its queues reserve 400 Mbps more");
        }
    }

    @Test
    void nestedReservesCountOnce() {
        Plan plan = Scenarios.parse(PLAIN, """
                ports.a.queues=[{name: g, reserve: 0.5 B/cycle, queues: [{name: f, reserve: 0.25 B/cycle}]},
                  {name: h, queues: [{name: x, count: 3, reserve: 0.25 B/cycle}]}]""").plan();
        assertThat(plan.ports().get(0).reservedRate()).isEqualTo(Fraction.of(5, 4));
    }
}
