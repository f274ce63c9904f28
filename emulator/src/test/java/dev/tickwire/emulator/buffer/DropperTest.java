package dev.tickwire.emulator.buffer;

import static dev.tickwire.emulator.testing.Diagram.at;
import static dev.tickwire.emulator.testing.Diagram.port;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickwire.core.port.buffer.Droppers;
import dev.tickwire.core.stats.Metric;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.run.Simulation;
import dev.tickwire.emulator.run.result.PortResult;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.testing.Allocation;
import dev.tickwire.emulator.testing.Diagram;
import dev.tickwire.emulator.testing.Scenarios;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Droppers at work in a port. */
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

    /** With this weight the average is the length itself, and every packet from max_th on is dropped. */
    private static final String SHARP = "weight: 1, gentle: false, min_th: 4 packets, max_th: 4 packets";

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
    void redFollowsTheAverageNotTheLength() {
        // With a weight of 1/2, lengths 0 to 4 give averages 0, 0.5, 1.25, 2.125 and 3.06.
        port("dropper: {type: red, weight: 0.5, gentle: false, min_th: 3 packets, max_th: 3 packets}")
                .arrive(0, "a", 10, 10, 10, 10, 10)
                .expectDrops("early-drop", at(0, "a"))
                .expectDepartures(10, 20, 30, 40);
    }

    @Test
    void diRoSparesGreenUntilOverflow() {
        port("buffer: 6 packets, dropper: {type: di-ro, " + SHARP + "}")
                .flow("out", "colour: yellow")
                .arrive(0, "out", 9, 9, 9, 9, 9)
                .arrive(0, "in", 9, 9, 9)
                .expectDrops("early-drop", at(0, "out"))
                .expectDrops("buffer-full", at(0, "in"));
    }

    @Test
    void rioJudgesGreenByGreenAlone() {
        // Red packets stop at 2 in all; green ones go on until 4 of their own wait.
        Diagram diagram = port("dropper: {type: rio, " + SHARP + "}")
                .flow("out", "colour: red")
                .arrive(0, "out", 9, 9, 9)
                .arrive(0, "in", 9, 9, 9, 9, 9);
        diagram.expectDrops("early-drop", at(0, "out"), at(0, "in"));
    }

    @ParameterizedTest
    @CsvSource({"colour, colour: red, colour: yellow", "dscp, dscp: af23, dscp: af12"})
    void wredHasARampForEachPrecedence(String by, String red, String yellow) {
        port("dropper: {type: wred, by: " + by + ", weight: 1, gentle: false, min_th: 6 packets, max_th: 6 packets}")
                .flow("r", red)
                .flow("y", yellow)
                .arrive(0, "r", 9, 9, 9)
                .arrive(0, "y", 9, 9, 9)
                .arrive(0, "g", 9, 9, 9)
                .expectDrops("early-drop", at(0, "r"), at(0, "y"), at(0, "g"));
    }

    @Test
    void aQueuesDropperReplacesThePorts() {
        port("dropper: {type: red, " + SHARP + "}")
                .flow("spared", "dropper: tail-drop")
                .arrive(0, "spared", 9, 9, 9, 9, 9)
                .arrive(0, "other", 9)
                .expectDrops("early-drop", at(0, "other"));
    }

    @Test
    void codelDropsByItsControlLaw() {
        // The wait reaches the target at 20, so drops are due at 120, 220, 220 + 70, 290 + 57 and 347 + 50. Each falls
        // on the next start. Nothing is dropped once a packet or less is left behind.
        int[] sizes = new int[47];
        Arrays.fill(sizes, 10);
        port("dropper: {type: codel, target: 20, interval: 100}")
                .arrive(0, "a", sizes)
                .expectDrops("early-drop", at(120, "a"), at(220, "a"), at(290, "a"), at(350, "a"), at(400, "a"));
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

    @Test
    void thresholdsAreChecked() {
        assertThatThrownBy(() ->
                        Scenarios.run(OVERLOAD, "ports.out.dropper={type: red, min_th: 9 packets, max_th: 3 packets}"))
                .hasMessageContaining("max_th is below min_th");
        assertThatThrownBy(
                        () -> Scenarios.run(OVERLOAD, "ports.out.dropper={type: red, min_th: 9 packets, max_th: 3 kB}"))
                .hasMessageContaining("one unit");
    }
}
