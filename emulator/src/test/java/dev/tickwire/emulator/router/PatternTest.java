package dev.tickwire.emulator.router;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tickwire.core.engine.Mode;
import dev.tickwire.core.probe.Hop;
import dev.tickwire.emulator.build.PortBuilder;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.run.Simulation;
import dev.tickwire.emulator.testing.Recorder;
import dev.tickwire.emulator.testing.Scenarios;
import dev.tickwire.emulator.testing.Watch;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PatternTest {
    private static final int PACKETS = 4000;
    private static final String ROUTER = """
            routers: {r: {ports: 4, rate: 1 B/cycle}}
            flows:
              - {name: f, from: r.each, to: r.any, source: {type: constant, rate: 0.1 B/cycle, size: 1 B, stop: 40000}}
            """;

    /** The share of each input's packets that went to each output. */
    private static double[][] shares(String... assignments) {
        double[][] shares = new double[4][4];
        Simulation.run(
                Scenarios.parse(ROUTER, assignments).plan(),
                new Watch(
                        Hop.Kind.DELIVERED,
                        hop -> shares[hop.packet().ingress()][hop.packet().egress()] += 1.0 / PACKETS));
        return shares;
    }

    /** Four standard deviations of a share of one half. */
    private static void assertShares(double[] actual, double... expected) {
        assertThat(actual).containsExactly(expected, within(2 / Math.sqrt(PACKETS)));
    }

    @Test
    void anyIsUniformOverAllPorts() {
        Stream.of(shares()).forEach(row -> assertShares(row, 0.25, 0.25, 0.25, 0.25));
        assertShares(shares("flows.f.pattern={type: uniform, self: false}")[1], 1 / 3.0, 0, 1 / 3.0, 1 / 3.0);
    }

    @Test
    void aHotspotGetsItsShareAndItsPartOfTheRest() {
        Stream.of(shares("flows.f.pattern={type: hotspot, at: r.2, share: 60%}"))
                .forEach(row -> assertShares(row, 0.1, 0.1, 0.7, 0.1));
    }

    @Test
    void aPermutationGivesEachSenderItsOwnReceiver() {
        assertShares(shares("flows.f.pattern={type: permutation, shift: 1}")[3], 1, 0, 0, 0);
        assertShares(shares("flows.f.pattern={type: permutation, order: [2, 0, 3, 1]}")[2], 0, 0, 0, 1);
        assertShares(shares("flows.f.to=r.each")[1], 0, 1, 0, 0);
        double[][] drawn = shares("flows.f.pattern=permutation");
        for (int output = 0; output < 4; output++) {
            double[] column = {drawn[0][output], drawn[1][output], drawn[2][output], drawn[3][output]};
            Arrays.sort(column);
            assertShares(column, 0, 0, 0, 1);
        }
    }

    @Test
    void aMatrixGivesEachSenderItsRowAndEachPortItsLoad() {
        String matrix =
                "flows.f.pattern={type: matrix, rows: [[2, 1, 1, 0], [0, 0, 0, 5], [1, 1, 1, 1], [0.1, 0, 0.9, 0]]}";
        double[][] shares = shares(matrix);
        assertShares(shares[0], 0.5, 0.25, 0.25, 0);
        assertShares(shares[3], 0.1, 0, 0.9, 0);
        PortBuilder second = Scenarios.parse(ROUTER, matrix).plan().ports().get(1);
        assertThat(second.offeredLoad()).isCloseTo(0.05, within(1e-12));
        assertThat(second.visits().get(0).claim().count()).isEqualTo(2);
    }

    @Test
    void drawingDestinationsLeavesTheArrivalsAsTheyWere() {
        assertThat(arrivals("r.any")).isNotEmpty().isEqualTo(arrivals("r.3"));
    }

    private static List<Long> arrivals(String to) {
        ScenarioFile scenario =
                Scenarios.parse(ROUTER, "flows.f.source.type=poisson", "duration=2000", "flows.f.to=" + to);
        return Recorder.record(scenario, Mode.SKIP).stream()
                .filter(row -> row.stage().equals("r.ingress"))
                .map(Recorder.Row::arrival)
                .toList();
    }
}
