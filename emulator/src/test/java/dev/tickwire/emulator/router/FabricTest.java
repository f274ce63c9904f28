package dev.tickwire.emulator.router;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tickwire.core.engine.Probe;
import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.run.Simulation;
import dev.tickwire.emulator.run.result.PortResult;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.testing.Allocation;
import dev.tickwire.emulator.testing.Scenarios;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FabricTest {
    private static final String UNIFORM = """
            duration: 20000
            warmup: 4000
            routers:
              r:
                ports: 16
                rate: 64 B/cycle
                fabric: {type: voq, arbiter: islip, iterations: 1, cell: 64 B, speedup: 1}
                egress: {scheduler: fifo}
            flows:
              - name: uniform
                from: r.each
                to: r.any
                source: {type: constant, rate: 64 B/cycle, size: 64 B}
            """;

    private static double throughput(Summary summary) {
        return summary.ports().stream()
                .mapToDouble(PortResult::utilisation)
                .average()
                .orElseThrow();
    }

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
        Summary summary = Scenarios.run(
                UNIFORM,
                "routers.r.ports=" + ports,
                "routers.r.fabric.type=input-fifo",
                "routers.r.fabric.arbiter=" + arbiter,
                "routers.r.ingress.buffer=8 packets");
        assertThat(throughput(summary)).isCloseTo(published, within(0.01));
    }

    @Test
    void aLargeInputFifoNearsTwoMinusRootTwo() {
        Summary summary = Scenarios.run(
                UNIFORM, "routers.r.ports=256", "routers.r.fabric.type=input-fifo", "duration=700", "warmup=200");
        assertThat(throughput(summary)).isCloseTo(2 - Math.sqrt(2), within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"2, 20000", "4, 20000", "16, 6000", "80, 3000"})
    void oneIterationOfPimLosesTheInputsThatNoOutputPicks(int ports, int cycles) {
        Summary summary = Scenarios.run(
                UNIFORM,
                "routers.r.ports=" + ports,
                "routers.r.fabric.arbiter=pim",
                "duration=" + cycles,
                "warmup=2000");
        assertThat(throughput(summary)).isCloseTo(1 - Math.pow(1 - 1.0 / ports, ports), within(0.01));
    }

    /** At a load of exactly 1 queues run empty ever more rarely, so the run must be long. */
    @Test
    void oneIterationOfIslipCarriesAFullLoad() {
        assertThat(throughput(Scenarios.run(UNIFORM, "duration=120000", "warmup=60000")))
                .isCloseTo(1, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 16})
    void oneIterationOfIslipFillsEverySlotOfAnOverloadedFabric(int ports) {
        Summary summary =
                Scenarios.run(UNIFORM, "routers.r.ports=" + ports, "routers.r.fabric.speedup=0.5", "duration=8000");
        assertThat(Results.figure(summary, "r.fabric", "utilisation")).isCloseTo(1, within(0.01));
        assertThat(throughput(summary)).isCloseTo(0.5, within(0.005));
    }

    @Test
    void speedupTwoComesCloseToOutputQueueing() {
        String load = "flows.uniform.source={type: poisson, rate: 57.6 B/cycle, size: 64 B}";
        double ideal = Scenarios.run(UNIFORM, load, "routers.r.fabric.type=output-queued")
                .total()
                .delay()
                .mean();
        double fast = Scenarios.run(UNIFORM, load, "routers.r.fabric.speedup=2")
                .total()
                .delay()
                .mean();
        double plain = Scenarios.run(UNIFORM, load).total().delay().mean();
        // Crossing takes a cycle that the ideal fabric does not spend.
        assertThat(fast).isBetween(ideal, 1 + 1.05 * ideal);
        assertThat(plain).isGreaterThan(5 * ideal);
    }

    @Test
    void aByteOverACellHalvesTheThroughput() {
        Summary summary = Scenarios.run(
                UNIFORM, "routers.r.ports=2", "flows.uniform.to=r.each", "flows.uniform.source.size=65 B");
        assertThat(Results.figure(summary, "r.fabric", "efficiency")).isCloseTo(65.0 / 128, within(1e-3));
        assertThat(throughput(summary)).isCloseTo(65.0 / 128, within(1e-3));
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
        ScenarioFile scenario = Scenarios.parse("""
                routers:
                  r: {ports: %d, rate: 8 B/cycle, fabric: {type: %s, iterations: %d, speedup: %s, cell: 16 B}}
                flows:
                  - {name: f, from: r.each, to: r.any,
                     source: {type: poisson, rate: 5 B/cycle, size: {type: uniform, min: 1 B, max: 60 B}, stop: %d}}
                """.formatted(ports, type, iterations, speedup, 12_000 / ports));
        List<NaiveCrossbar.Job> jobs = new ArrayList<>();
        Map<Long, Long> departures = new HashMap<>();
        Simulation.run(scenario.plan(), new Probe() {
            @Override
            public void sent(Stage stage, Packet packet, long start, long departure) {
                if (stage.name().equals("r.ingress")) {
                    jobs.add(new NaiveCrossbar.Job(
                            packet.id, packet.ingress, packet.egress, (packet.size + 15) / 16, departure));
                } else if (stage.name().equals("r.fabric")) {
                    departures.put(packet.id, departure);
                }
            }
        });
        Fraction slotCycles = Fraction.of(2).dividedBy(Fraction.of(speedup));
        assertThat(departures)
                .hasSizeGreaterThan(1500)
                .isEqualTo(
                        new NaiveCrossbar(ports, type.equals("input-fifo")).departures(jobs, slotCycles, iterations));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{buffer: 3 packets}",
                "{buffer: 4000 B}",
                "{buffer: 3 packets, hardware: {enqueue_latency: 9, decision_latency: 4}}"
            })
    void backPressureMovesAllLossToTheInputs(String egress) {
        ScenarioFile scenario = Scenarios.parse(
                UNIFORM,
                "routers.r.ports=4",
                "routers.r.fabric.speedup=3",
                "routers.r.egress=" + egress,
                "routers.r.ingress.buffer=30 packets",
                "flows.uniform.pattern=hotspot",
                "flows.uniform.source.size=imix");
        assertThat(Simulation.run(scenario.plan()).total().counts().drops()).containsKey("buffer-full");
        ScenarioFile held = scenario.set("routers.r.fabric.backpressure=true");
        assertThat(Simulation.run(held.plan()).total().counts().drops()).containsOnlyKeys("ingress-full");
        Scenarios.assertEnginesAgree(held);
    }

    @Test
    void aSourceAboveTheLineRateIsReported() {
        assertThat(Scenarios.run(UNIFORM, "routers.r.ports=2", "flows.uniform.source.rate=70 B/cycle")
                        .warnings())
                .anyMatch(warning -> warning.contains("more than the line rate at port 0, 1"));
    }

    @Test
    void nothingIsAllocatedForAPacket() {
        Plan plan =
                ScenarioFile.read(Scenarios.EXAMPLES.resolve("islip-16.yaml")).plan();
        assertThat(Allocation.bytesPerPacket(plan, null, 40_000, 80_000)).isLessThan(0.5);
    }
}
