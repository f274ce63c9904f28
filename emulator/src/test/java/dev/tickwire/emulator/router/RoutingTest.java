package dev.tickwire.emulator.router;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.engine.Mode;
import dev.tickwire.core.port.scheduler.Schedulers;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.run.Simulation;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.testing.Recorder;
import dev.tickwire.emulator.testing.Scenarios;
import dev.tickwire.emulator.topology.FlowRoute;
import dev.tickwire.emulator.topology.Node;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoutingTest {
    private static final String SQUARE = """
            duration: 10000
            routers: {a: {}, b: {}, c: {}, d: {}}
            links:
              - {between: [a, b, c, d, a], rate: 1 B/cycle}
            hosts:
              x: {at: a, rate: 1 B/cycle}
              y: {at: c, rate: 1 B/cycle}
            flows:
              - {name: f, from: x, to: y, source: {type: constant, rate: 0.1 B/cycle, size: 10 B}}
            """;

    private static List<String> way(String... assignments) {
        return Results.usedPorts(Scenarios.run(SQUARE, assignments));
    }

    @Test
    void equalPathsGoByTheLowestPort() {
        assertThat(way()).containsExactly("x", "a.0", "b.1", "c.2");
        assertThat(way("links=[{between: [a, b, c, d, a], rate: 1 B/cycle}, {between: [a, c], rate: 1 B/cycle}]"))
                .containsExactly("x", "a.2", "c.3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"flows.f.via=d", "routers.a.routes={y: d}", "routers.a.routes={c: 1}"})
    void anExplicitRouteIsFollowed(String assignment) {
        assertThat(way(assignment)).containsExactly("x", "a.1", "c.2", "d.0");
    }

    @Test
    void aPortTakesItsOverridesThenItsLinksSettingsThenItsRouters() {
        Summary summary = Scenarios.run(
                SQUARE,
                "routers.a={egress: {scheduler: drr}, overrides: {1: {scheduler: wf2q+, rate: 3 B/cycle}}}",
                "links=[{between: [a, b, c, d, a], rate: 2 B/cycle, scheduler: virtual-clock}]");
        assertThat(Stream.of("a.0", "a.1", "a.2", "d.1", "x")
                        .map(name -> summary.port(name).orElseThrow())
                        .map(port -> port.scheduler() + " " + port.rate()))
                .containsExactly("virtual-clock 2.0", "wf2q+ 3.0", "drr 1.0", "virtual-clock 2.0", "fifo 1.0");
    }

    @Test
    void aFlowsRouteListsTheNodesThatItPasses() {
        FlowRoute route = Scenarios.parse(SQUARE).plan().flows().get(0).route();
        assertThat(route.steps().stream()
                        .map(step -> step.node() instanceof Node.Port port
                                ? port.name()
                                : step.node().getClass().getSimpleName()))
                .containsExactly("Entrance", "x", "LineCard", "a.0", "LineCard", "b.1", "LineCard", "c.2");
    }

    @Test
    void prefixesAreKnownToEveryRouterAndTheLongestWins() {
        String[] tables = {
            "routers.c.prefixes={10.0.0.0/8: y, '2001:db8::/32': y}",
            "routers.a.prefixes={10.1.0.0/16: d, 10.1.2.0/24: x}"
        };
        Function<String, Summary> to =
                address -> Scenarios.run(SQUARE.replace("to: y", "dst: '" + address + "'"), tables);
        assertThat(Results.usedPorts(to.apply("10.9.9.9"))).containsExactly("x", "a.0", "b.1", "c.2");
        assertThat(Results.usedPorts(to.apply("2001:db8::7"))).containsExactly("x", "a.0", "b.1", "c.2");
        assertThat(Results.usedPorts(to.apply("10.1.9.9"))).containsExactly("x", "a.1", "c.2", "d.0");
        assertThat(Results.usedPorts(to.apply("10.1.2.3"))).containsExactly("x", "a.2");
        assertThat(Results.stage(to.apply("11.0.0.1"), "a.ingress").drops())
                .containsExactly(Map.entry("no-route", 100L));
    }

    @ParameterizedTest
    @ValueSource(strings = {"b.each", "b.any", "b.3"})
    void acknowledgementsReturnToTheirOwnSender(String to) {
        ScenarioFile scenario = Scenarios.parse("""
                duration: 2 ms
                routers: {a: {ports: 4, rate: 1 Gbps}, b: {ports: 4, rate: 1 Gbps, fabric: voq}}
                links: [{between: [a, b], delay: 10 us}]
                flows: [{name: f, count: 2, from: a.each, to: %s, source: tcp}]
                """.formatted(to));
        Map<List<Integer>, Set<String>> ends = new HashMap<>();
        for (Recorder.Row row : Recorder.record(scenario, Mode.SKIP)) {
            String end = row.stage().replace("ingress", String.valueOf(row.queue()));
            if (end.matches("[ab]\\.[1-3]")) {
                ends.computeIfAbsent(List.of(row.flow(), row.member()), key -> new HashSet<>())
                        .add(end);
            }
        }
        for (int member = 0; member < 6; member++) {
            assertThat(ends.get(List.of(1, member)))
                    .hasSize(2)
                    .contains("a." + (1 + member / 2))
                    .isEqualTo(ends.get(List.of(0, member)));
        }
        Scenarios.assertEnginesAgree(scenario);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            links=[{between: [a, b], rate: 1G}, {between: [c, d], rate: 1G}] | "y" is unreachable from "x"
            routers.b.routes={y: a}                    | routing loop on the way to "y": b -> a -> b
            flows.f.via=[b, a]                         | routing loop on the way to "y": a -> b -> a
            routers={a: {prefixes: {1.0.0.0/8: b}}, b: {prefixes: {1.2.0.0/16: a}}, c: {}, d: {}} | routing loop on the way to 1.2.0.0/16: a -> b -> a
            links=[{between: [a.0, b]}, {between: [c, a.0]}] | the port "a.0" is linked twice
            links=[{between: [a, a]}]                  | links the router "a" to itself
            links=[{between: [a]}]                     | a link needs two ends
            links=[{between: [a, e]}]                  | unknown router "e"
            links=[{between: [a, b, c, d]}]            | the port "a.0" has no rate
            routers.a.ports=2                          | all 2 ports of the router "a" are linked already
            routers.a.ports=257                        | 256
            routers.e={}                               | the router "e" has no ports
            routers.a.overrides={7: {}}                | the router "a" has no port "7"; its ports are 0 to 2
            routers.a.routes={y: c}                    | "c" is not a port or a neighbour of "a"
            routers.a.routes={y: x}                    | "y" is unreachable through "a.2"
            routers.a.prefixes={10.0.0.0/33: x}        | must be from 0 to 32
            routers.a.prefixes={10.0.0.0/8: x, 10.1.0.0/8: b} | the prefix 10.0.0.0/8 is already listed
            routers.a.fabric={type: voq, backpressure: true} | give `egress` a `buffer`
            hosts.a={at: b}                            | a router is already named "a"
            ports={x: {rate: 1G}}                      | two ports would be named "x"
            flows.f.from=a.0                           | the port "a.0" is linked to "b.0"
            flows.f.to=b                               | every port of "b" is linked to a router
            flows.f.to=z                               | unknown router or host "z"
            flows.f.path=[x]                           | unknown port "x"
            flows.f.pattern={type: matrix, rows: [[1, 2]]} | a weight for each of the 1 receivers
            """)
    void aMistakeIsRefusedByNameBeforeTheRun(String assignment, String message) {
        assertThatThrownBy(() -> Scenarios.parse(SQUARE, assignment).plan())
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"line", "dumbbell", "ring"})
    void theTopologiesOfThePapersRun(String example) {
        Summary summary = Simulation.run(ScenarioFile.read(Scenarios.EXAMPLES.resolve(example + ".yaml"))
                .set("duration=1 s")
                .plan());
        assertThat(summary.flows())
                .allMatch(flow ->
                        flow.counts().passed() > 0.8 * (double) flow.counts().offered());
    }

    static List<String> schedulers() {
        return Schedulers.REGISTRY.names();
    }

    @ParameterizedTest
    @MethodSource("schedulers")
    void theFirstExampleRunsUnderEveryScheduler(String scheduler) {
        ScenarioFile example = ScenarioFile.read(Scenarios.EXAMPLES.resolve("router.yaml"));
        Summary summary = Simulation.run(example.set("routers.r.egress.scheduler=" + scheduler)
                .set("duration=20 ms")
                .plan());
        assertThat(summary.flows()).hasSize(3).allMatch(flow -> flow.counts().passed() > 0);
    }
}
