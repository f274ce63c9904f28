package dev.tickwire.emulator.router;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.run.Simulation;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.testing.Recorder;
import dev.tickwire.emulator.testing.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Aggregators and lone ports on a way through routers. The timings are worked out from docs/aggregators.md. */
class AggregatorInNetworkTest {
    /** Hosts x and y at a, and z and w at b. Each flow sends 10 bytes in cycle 0, which take 10 cycles on a link. */
    private static final String NETWORK = """
            ties: listed
            routers: {a: {rate: 1 B/cycle}, b: {rate: 1 B/cycle}}
            links: [{between: [a, b], delay: 5}]
            hosts: {x: {at: a}, y: {at: a}, z: {at: b}, w: {at: b}}
            ports: {p: {rate: 2 B/cycle, delay: 3}}
            aggregators: {g: basic, m: fifo}
            flows:
              - {name: f, from: x, to: z, reserve: 0.25 B/cycle, source: {type: trace, file: one.csv}}
              - {name: h, from: y, to: z, reserve: 0.25 B/cycle, source: {type: trace, file: one.csv}}
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeTrace() throws IOException {
        Files.writeString(folder.resolve("one.csv"), "cycle,size\n0,10\n");
    }

    private Summary run(String... assignments) {
        ScenarioFile scenario = Scenarios.parse(folder, NETWORK, assignments);
        Scenarios.assertEnginesAgree(scenario);
        return Simulation.run(scenario.plan());
    }

    private static List<Long> delays(Summary summary) {
        return summary.flows().stream().map(flow -> flow.delay().max()).toList();
    }

    @Test
    void flowsFromTwoHostsJoinInTheirFirstRouter() {
        // Both are whole at a in cycle 10. At 0.5 B/cycle, g lets f go in 10 and h in 30, and the hop takes a cycle.
        // f: a.0 from 11 to 21, b.1 from 26 to 36. h: a.0 from 31 to 41, b.1 from 46 to 56.
        Summary summary = run("flows.f.via=g", "flows.h.via=g");
        assertThat(delays(summary)).containsExactly(36L, 56L);
        assertThat(Results.offeredByQueue(summary, "x")).containsExactly(entry("f", 1L));
        assertThat(Results.offeredByQueue(summary, "a.0")).containsExactly(entry("g", 2L));
        assertThat(Results.offeredByQueue(summary, "b.1")).containsExactly(entry("g", 2L));
    }

    @Test
    void anAggregatorStandsInTheRouterNamedBeforeIt() {
        // a.0 sends f from 10 and h from 20, so they reach b in 25 and 35. g lets them go in 25 and 45.
        Summary summary = run("flows.f.via=[b, g]", "flows.h.via=[b, g]");
        assertThat(delays(summary)).containsExactly(36L, 56L);
        assertThat(Results.offeredByQueue(summary, "a.0")).containsOnlyKeys("f", "h");
        assertThat(Results.offeredByQueue(summary, "b.1")).containsExactly(entry("g", 2L));
    }

    @Test
    void otherFlowsPassItByAndAnAggregateMayPart() {
        // h has a.0 from 10 to 20 and b.1 from 25 to 35. f comes a cycle later, so has them from 20 and from 35.
        assertThat(delays(run("flows.f.via=m"))).containsExactly(45L, 35L);
        // Both reach a.0 in 11, and leave it in 21 and 31 for ports of their own.
        Summary parted = run("flows.f.via=m", "flows.h.via=m", "flows.h.to=w");
        assertThat(delays(parted)).containsExactly(36L, 46L);
        assertThat(Results.offeredByQueue(parted, "b.2")).containsExactly(entry("m", 1L));
    }

    @Test
    void aPathComesBeforeTheFlowEnters() {
        // m passes both in cycle 0. p sends them from 1 and 6, so they reach x in 9 and 14, and leave it in 19 and 29.
        // Then each takes 10 at a.0, 5 on the link and 10 at b.1.
        Summary summary = run("flows.f.path=[m, p]", "flows.h.path=[m, p]", "flows.h.from=x");
        assertThat(delays(summary)).containsExactly(44L, 54L);
        assertThat(Results.offeredByQueue(summary, "x")).containsExactly(entry("m", 2L));
    }

    @Test
    void groupsOfMembersKeepTheirQueuesWhereOnlySomePass() {
        ScenarioFile scenario = Scenarios.parse(
                folder,
                NETWORK,
                "aggregators.m={type: fifo, group_size: 2}",
                "flows=[{name: f, count: 2, from: [x, y], to: [z, w], via: m, pattern: {type: permutation, shift: 0},"
                        + " source: {type: trace, file: one.csv}}]");
        // Members 0 and 1 are the first aggregate and go to z; 2 and 3 are the second and go to w.
        assertThat(Recorder.at("b.1", scenario)).extracting(Recorder.Row::queue).containsExactly(0, 0);
        assertThat(Recorder.at("b.2", scenario)).extracting(Recorder.Row::queue).containsExactly(1, 1);
        Summary summary = Simulation.run(scenario.plan());
        for (String port : List.of("a.0", "b.1", "b.2")) {
            assertThat(summary.port(port).orElseThrow().queues())
                    .singleElement()
                    .satisfies(queue -> {
                        assertThat(queue.count()).isEqualTo(2);
                        assertThat(queue.counts().offered()).isEqualTo(port.equals("a.0") ? 4 : 2);
                    });
        }
    }

    @Test
    void acknowledgementsComeBackPastTheAggregatorAndThroughThePathsTwins() {
        Summary summary =
                run("flows=[{name: t, path: [p], from: x, to: z, via: m, source: {type: tcp, file_size: 3000 B}}]");
        assertThat(Results.usedPorts(summary)).containsExactly("p", "p.reverse", "x", "z", "a.0", "a.1", "b.0", "b.1");
        assertThat(Results.offeredByQueue(summary, "a.0")).containsOnlyKeys("m");
        assertThat(Results.offeredByQueue(summary, "b.0")).doesNotContainKey("m");
        assertThat(Results.offered(summary, "p.reverse")).isEqualTo(Results.offered(summary, "z"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            flows.f.via=g; flows.h.via=[b, g]           | the same port must come next
            flows.f.via=[b, g]; flows.f.to=[z, w]       | goes on from the aggregator "g" to both "b.1" and "b.2"
            flows.f.via=[g, b, g]                       | it passes "g" twice
            flows.f.via=g; flows.f.path=g               | it passes "g" twice
            flows.f.via=[g, m]; flows.h.via=[m, g]      | feeds itself
            flows.f.via=gg                              | unknown router or aggregator "gg"
            flows.f.via=g; routers.a.egress.buffer=9 packets; routers.a.fabric={type: voq, backpressure: true} | back-pressure cannot see
            """)
    void aMistakeIsRefused(String assignments, String message) {
        assertThatThrownBy(() -> Scenarios.parse(folder, NETWORK, assignments.split("; "))
                        .plan())
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }

    @Test
    void aPortCannotComeBothBeforeAndAfterAnAggregator() {
        // From p the way is a, b, c, d. From q it is c, d, a, b, so both pass the link from a to b.
        String ring = """
                duration: 10
                routers: {a: {rate: 1G}, b: {rate: 1G}, c: {rate: 1G}, d: {rate: 1G}}
                links: [{between: [a, b]}, {between: [d, a]}, {between: [b, c, d]}]
                hosts: {p: {at: a}, q: {at: c}, r: {at: d}, s: {at: b}}
                aggregators: {m: fifo}
                flows: [{name: f, from: [p, q], to: [r, s], pattern: {type: permutation, shift: 0}, via: [c, m, d], source: {type: constant, rate: 1M}}]
                """;
        assertThatThrownBy(() -> Scenarios.parse(ring).plan())
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("before an aggregator, and others after it");
    }
}
