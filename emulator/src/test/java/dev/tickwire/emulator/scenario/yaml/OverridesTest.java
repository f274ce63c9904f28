package dev.tickwire.emulator.scenario.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Node;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverridesTest {
    private static final Node SCENARIO = Yaml.parse("""
            warmup: 1 ms
            ports:
              out: &port {scheduler: drr}
              eth0.1: *port
            flows:
              - {name: web, path: [out]}
              - {name: web.2}
            """, "s.yaml");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            seed=2                          | seed      | 2
            ports.out.scheduler=fifo        | ports     | {out={scheduler=fifo}, eth0.1={scheduler=drr}}
            Ports.OUT.Scheduler = fifo      | ports.out | {scheduler=fifo}
            ports.eth0.1.rate=1,5 Gbps      | ports     | {out={scheduler=drr}, eth0.1={scheduler=drr, rate=1,5 Gbps}}
            ports.out.scheduler.quantum=500 | ports.out | {scheduler={type=drr, quantum=500}}
            ports.*.scheduler=null          | ports     | {out={}, eth0.1={}}
            ports.in={rate: 1G}             | ports.in  | {rate=1G}
            flows.web.source.rate=1G        | flows.0   | {name=web, path=[out], source={rate=1G}}
            flows.web.2.count=4             | flows.1   | {name=web.2, count=4}
            flows[0].path=[a, b]            | flows.web | {name=web, path=[a, b]}
            flows.*.path=x                  | flows     | [{name=web, path=x}, {name=web.2, path=x}]
            flows.web=null                  | flows     | [{name=web.2}]
            duration=null                   | warmup    | 1 ms
            """)
    void sets(String assignment, String key, String expected) {
        assertThat(find(Overrides.apply(SCENARIO, assignment), key)
                        .orElseThrow()
                        .plain())
                .hasToString(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ports.otu.rate=1G | ports has no "otu"; did you mean "out"?
            flows.wbe.count=2 | flows has no "wbe"; did you mean "web"?
            flows.7.count=2   | flows has no "7"; expected one of web, web.2
            warmpu=null       | the scenario has no "warmpu"; did you mean "warmup"?
            routers.*.ports=2 | routers has nothing for * to match
            seed              | expected KEY=VALUE
            seed=             | expected KEY=VALUE
            ports..rate=1     | expected a dotted key
            seed=[1           | expected a comma
            """)
    void refuses(String assignment, String cause) {
        assertThatThrownBy(() -> Overrides.apply(SCENARIO, assignment))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith("--set " + assignment + ": " + cause);
    }

    @Test
    void aNewValueIsPlacedOnTheCommandLine() {
        Node changed = Overrides.apply(SCENARIO, "flows.web.path=[a]");
        assertThat(find(changed, "flows.web.path.0").orElseThrow().place()).hasToString("--set flows.web.path=[a]");
        assertThat(find(changed, "flows.web.source")).isEmpty();
    }

    /** What the tree holds at {@code key}; with {@code *}, the first that there is. */
    static Optional<Node> find(Node root, String key) {
        return find(root, KeyPath.of(key));
    }

    private static Optional<Node> find(Node node, KeyPath path) {
        if (path.isDone()) {
            return Optional.of(node);
        }
        KeyPath.Step step = path.step(node);
        List<Node> children = KeyPath.children(node);
        return step.children().stream()
                .flatMap(index -> find(children.get(index), step.rest()).stream())
                .findFirst();
    }
}
