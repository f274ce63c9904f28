package dev.tickwire.emulator.buffer;

import static dev.tickwire.emulator.testing.Diagram.port;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.port.buffer.Droppers;
import dev.tickwire.core.stats.Metric;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.run.Simulation;
import dev.tickwire.emulator.run.result.PortResult;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.testing.Allocation;
import dev.tickwire.emulator.testing.Scenarios;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Droppers on the ports and queues of a scenario. */
class DropperTest {
    static final String OVERLOAD = """
            duration: 20000
            ports:
              out: {rate: 1 B/cycle, buffer: 60 packets}
            flows:
              - {name: in, path: out, source: {type: poisson, rate: 0.4 B/cycle, size: 10 B}}
              - name: excess
                count: 3
                colour: red
                path: out
                source: {type: poisson, rate: 0.3 B/cycle, size: {type: uniform, min: 1 B, max: 19 B}}
            """;

    static Stream<String> droppers() {
        return Droppers.REGISTRY.names().stream()
                .map(name -> name.equals("codel") ? "{type: codel, target: 50, interval: 200}" : name);
    }

    @ParameterizedTest
    @MethodSource("droppers")
    void theHardLimitHoldsAndTheEnginesAgree(String dropper) {
        for (String owner : List.of("ports.out", "flows.excess")) {
            ScenarioFile scenario =
                    Scenarios.parse(OVERLOAD, "ports.out.scheduler=wf2q+", owner + ".dropper=" + dropper);
            Scenarios.assertEnginesAgree(scenario);
            PortResult port = Simulation.run(scenario.plan()).ports().get(0);
            assertThat(port.occupancy().maxPackets()).isLessThanOrEqualTo(60);
            assertThat(port.counts().dropped()).isPositive();
        }
    }

    @ParameterizedTest
    @MethodSource("droppers")
    void noDropperAllocates(String dropper) {
        Allocation.assertNonePerPacket(
                Scenarios.parse(OVERLOAD, "ports.out.scheduler=scfq", "ports.out.dropper=" + dropper));
    }

    @Test
    void lossIsReportedByColour() {
        Summary summary = Scenarios.run(OVERLOAD, "ports.out.dropper={type: di-ro, weight: 0.1}");
        List<Metric> figures = summary.ports().get(0).figures();
        assertThat(figures)
                .contains(
                        new Metric(
                                "green_offered",
                                Metric.Unit.COUNT,
                                summary.flows().get(0).counts().offered()),
                        new Metric("green_dropped", Metric.Unit.COUNT, 0),
                        new Metric(
                                "red_dropped",
                                Metric.Unit.COUNT,
                                summary.flows().get(1).counts().dropped()));
    }
}
