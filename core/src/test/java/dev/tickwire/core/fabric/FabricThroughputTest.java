package dev.tickwire.core.fabric;

import static dev.tickwire.core.testing.RouterDiagram.FABRIC;
import static dev.tickwire.core.testing.RouterDiagram.router;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.testing.Passage;
import dev.tickwire.core.testing.RouterDiagram;
import dev.tickwire.core.testing.Run;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Crossbars under uniform traffic, against theory and a naive model. */
class FabricThroughputTest {
    private static final int CELL = 64;

    /** Each line carries a one-cell packet in every cycle. */
    private static RouterDiagram saturated(int ports, String fabric) {
        return router(ports, CELL).fabric(fabric).uniform("type: constant, rate: 64 B/cycle, size: 64 B");
    }

    private static double throughput(Run run, int ports) {
        return run.carriedRate() / CELL / ports;
    }

    /** Karol, Hluchyj and Morgan 1987. */
    @ParameterizedTest
    @CsvSource({
        "2, islip, 0.750",
        "4, islip, 0.655",
        "8, islip, 0.618",
        "2, pim, 0.750",
        "4, pim, 0.655",
        "8, pim, 0.618"
    })
    void headOfLineBlockingLimitsAnInputFifo(int ports, String arbiter, double published) {
        Run run = saturated(ports, "type: input-fifo, arbiter: " + arbiter)
                .ingressBuffer("8 packets")
                .measure(4000, 20_000);
        assertThat(throughput(run, ports)).isCloseTo(published, within(0.01));
    }

    @Test
    void aLargeInputFifoNearsTwoMinusRootTwo() {
        assertThat(throughput(saturated(256, "type: input-fifo").measure(200, 700), 256))
                .isCloseTo(2 - Math.sqrt(2), within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"2, 20000", "4, 20000", "16, 6000", "80, 3000"})
    void oneIterationOfPimLosesTheInputsThatNoOutputPicks(int ports, int cycles) {
        assertThat(throughput(saturated(ports, "type: voq, arbiter: pim").measure(2000, cycles), ports))
                .isCloseTo(1 - Math.pow(1 - 1.0 / ports, ports), within(0.01));
    }

    /** At a load of exactly 1 queues run empty ever more rarely, so the run must be long. */
    @Test
    void oneIterationOfIslipCarriesAFullLoad() {
        assertThat(throughput(saturated(16, "type: voq").measure(60_000, 120_000), 16))
                .isCloseTo(1, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 16})
    void oneIterationOfIslipFillsEverySlotOfAnOverloadedFabric(int ports) {
        Run run = saturated(ports, "type: voq, speedup: 0.5").measure(4000, 8000);
        assertThat(run.figures().of(FABRIC).get("utilisation")).isCloseTo(1, within(0.01));
        assertThat(throughput(run, ports)).isCloseTo(0.5, within(0.005));
    }

    @Test
    void speedupTwoComesCloseToOutputQueueing() {
        double ideal = meanDelayAtNinetyPercent("type: output-queued");
        // Crossing takes a cycle that the ideal fabric does not spend.
        assertThat(meanDelayAtNinetyPercent("type: voq, speedup: 2")).isBetween(ideal, 1 + 1.05 * ideal);
        assertThat(meanDelayAtNinetyPercent("type: voq")).isGreaterThan(5 * ideal);
    }

    private static double meanDelayAtNinetyPercent(String fabric) {
        return router(16, CELL)
                .fabric(fabric)
                .uniform("type: poisson, rate: 57.6 B/cycle, size: 64 B")
                .measure(4000, 20_000)
                .delivered("f0")
                .delay()
                .mean();
    }

    @Test
    void aByteOverACellHalvesTheThroughput() {
        Run run = router(1, CELL)
                .fabric("type: voq")
                .uniform("type: constant, rate: 64 B/cycle, size: 65 B")
                .measure(4000, 20_000);
        assertThat(run.figures().of(FABRIC).get("efficiency")).isCloseTo(65.0 / 128, within(1e-3));
        assertThat(throughput(run, 1)).isCloseTo(65.0 / 128, within(1e-3));
    }

    /** A packet's input is its member, and its output the port that sends it. */
    private static Map<Long, Integer> outputs(Run run) {
        return run.hops().stream()
                .filter(hop -> hop.stage().startsWith("out"))
                .collect(Collectors.toMap(
                        Passage::packet, hop -> Integer.valueOf(hop.stage().substring("out".length()))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"islip", "pim"})
    void withAnIterationForEachPortNoCellWaitsWhileItsInputAndOutputAreFree(String arbiter) {
        Run run = router(5, CELL)
                .fabric("type: voq, iterations: 5, arbiter: " + arbiter)
                .uniform("type: poisson, rate: 60 B/cycle, size: 64 B, stop: 500")
                .run();
        Map<Long, Integer> outputs = outputs(run);
        Set<String> busy = new HashSet<>();
        for (Passage hop : run.at(FABRIC)) {
            assertThat(busy.add(hop.start() + " from " + hop.member())).isTrue();
            assertThat(busy.add(hop.start() + " to " + outputs.get(hop.packet())))
                    .isTrue();
        }
        assertThat(run.at(FABRIC))
                .anyMatch(hop -> hop.start() > hop.arrival())
                .allMatch(hop -> LongStream.range(hop.arrival(), hop.start())
                        .allMatch(slot -> busy.contains(slot + " from " + hop.member())
                                || busy.contains(slot + " to " + outputs.get(hop.packet()))));
    }

    @ParameterizedTest
    @CsvSource({
        "voq, 3, 1, 1",
        "voq, 8, 3, 1.3",
        "voq, 64, 2, 0.7",
        "voq, 65, 1, 2.5",
        "voq, 200, 4, 1",
        "input-fifo, 5, 1, 1.1",
        "input-fifo, 130, 1, 3"
    })
    void everyDepartureEqualsTheNaiveModels(String type, int ports, int iterations, double speedup) {
        Run run = router(ports, 8)
                .fabric("type: %s, iterations: %d, speedup: %s, cell: 16 B".formatted(type, iterations, speedup))
                .uniform("type: poisson, rate: 5 B/cycle, size: {type: uniform, min: 1 B, max: 60 B}, stop: "
                        + 12_000 / ports)
                .run();
        Map<Long, Integer> outputs = outputs(run);
        List<NaiveCrossbar.Job> jobs = run.at(RouterDiagram.INGRESS).stream()
                .map(hop -> new NaiveCrossbar.Job(
                        hop.packet(),
                        hop.member(),
                        Objects.requireNonNull(outputs.get(hop.packet())),
                        (hop.size() + 15) / 16,
                        hop.departure()))
                .toList();
        Fraction slotCycles = Fraction.of(2).dividedBy(Fraction.of(speedup));
        assertThat(run.at(FABRIC).stream().collect(Collectors.toMap(Passage::packet, Passage::departure)))
                .hasSizeGreaterThan(1500)
                .isEqualTo(
                        new NaiveCrossbar(ports, type.equals("input-fifo")).departures(jobs, slotCycles, iterations));
    }
}
