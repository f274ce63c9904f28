package dev.tickwire.emulator.buffer;

import static dev.tickwire.emulator.testing.Diagram.at;
import static dev.tickwire.emulator.testing.Diagram.port;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tickwire.core.port.scheduler.Schedulers;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.testing.Scenarios;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Limits, cells, shared memories and push-out. */
class BufferTest {
    private static final String TWO_PORTS = """
            duration: 40000
            memories: {m: {size: 120 packets}}
            ports:
              a: {rate: 0.1 B/cycle, memory: m}
              b: {rate: 0.1 B/cycle, memory: m}
            flows:
              - {name: a, path: a, source: {type: constant, rate: 1 B/cycle, size: 10 B}}
              - {name: b, path: b, source: {type: constant, rate: 1 B/cycle, size: 10 B}}
            """;

    @Test
    void aPacketTakesWholeCells() {
        // 65 B take two cells of the four, 64 B and 1 B one each.
        for (String room : List.of("4 cells", "256 B")) {
            port("buffer_cell: 64 B, buffer: " + room)
                    .arrive(0, "a", 65, 64, 1, 1)
                    .expectStarts(at(0, "a"), at(65, "a"), at(129, "a"))
                    .expectDrops("buffer-full", at(0, "a"));
        }
    }

    @Test
    void cellsNeedASize() {
        assertThatThrownBy(() -> port("buffer: 4 cells").arrive(0, "a", 1).rows())
                .hasMessageContaining("buffer_cell");
    }

    @Test
    void bitsFollowTheTighterLimit() {
        assertThat(bits("buffer: 10 packets, buffer_cell: 64 B", "")).isEqualTo(10 * 128 * 8);
        assertThat(bits("buffer: 1000 B", "limit: 300 B")).isEqualTo(300 * 8);
        assertThat(bits("", "")).isNaN();
    }

    private static double bits(String ofPort, String ofFlow) {
        return port(ofPort)
                .flow("a", ofFlow)
                .arrive(0, "a", 100)
                .with(scenario -> scenario.plan()
                        .ports()
                        .get(0)
                        .port()
                        .backlog()
                        .buffer()
                        .bits(100)
                        .orElse(Double.NaN));
    }

    /** Choudhury and Hahne: each of n overloaded queues settles at alpha B / (1 + n alpha). */
    @ParameterizedTest
    @CsvSource({"1, 40", "2, 48", "0.5, 30"})
    void dynamicThresholdsSettleWhereTheoryPutsThem(String alpha, double length) {
        Summary summary = Scenarios.run(TWO_PORTS, "memories.m.alpha=" + alpha, "warmup=20000");
        assertThat(summary.ports()).allSatisfy(port -> {
            assertThat(port.occupancy().meanPackets()).isCloseTo(length, within(1.0));
            assertThat(port.counts().drops()).containsOnlyKeys("over-threshold");
        });
    }

    @Test
    void withoutThresholdsOnePortCanTakeTheWholeMemory() {
        Summary summary = Scenarios.run(TWO_PORTS, "memories.m.threshold=none", "flows.b.source.start=20000");
        assertThat(summary.ports().get(0).occupancy().maxPackets()).isEqualTo(120);
    }

    @Test
    void portsOfOneMemoryAgreeUnderEveryEngine() {
        Scenarios.assertEnginesAgree(Scenarios.parse(
                TWO_PORTS, "flows.a.source.type=poisson", "flows.b.source.type=poisson", "flows.b.alpha=4"));
    }

    @Test
    void anUnknownMemoryIsNamed() {
        assertThatThrownBy(() -> Scenarios.run(TWO_PORTS, "ports.a.memory=n"))
                .hasMessageContaining("unknown memory \"n\"");
    }

    @Test
    void pushOutDropsTheLargestStamp() {
        // a's waiting stamps are 40, 60 and 80. b's first, 21, displaces 80, and its second, 41, displaces 60. Its
        // third, 61, is itself the largest.
        port("scheduler: virtual-clock, buffer: 3 packets, dropper: push-out")
                .flow("a", "reserve: 0.5 B/cycle")
                .flow("b", "reserve: 0.5 B/cycle")
                .arrive(0, "a", 10)
                .arrive(1, "a", 10, 10, 10)
                .arrive(1, "b", 10, 10)
                .arrive(2, "b", 10)
                .expectDrops("pushed-out", at(1, "a"), at(1, "a"))
                .expectDrops("buffer-full", at(2, "b"))
                .expectStarts(at(0, "a"), at(10, "b"), at(20, "a"), at(30, "b"));
    }

    @Test
    void pushOutTakesAsManyFromTheLongestQueueAsItNeeds() {
        port("scheduler: drr, buffer: 100 B, dropper: push-out")
                .arrive(0, "a", 10)
                .arrive(1, "a", 20, 20, 20, 20, 20)
                .arrive(2, "b", 30)
                .arrive(3, "b", 101)
                .expectDrops("pushed-out", at(2, "a"), at(2, "a"))
                .expectDrops("buffer-full", at(3, "b"));
    }

    static Stream<String> schedulers() {
        return Schedulers.REGISTRY.names().stream();
    }

    @ParameterizedTest
    @MethodSource("schedulers")
    void pushOutKeepsTheLimitUnderEveryScheduler(String scheduler) {
        for (String victim : List.of("largest-stamp", "longest-queue")) {
            Summary summary = Scenarios.run(
                    DropperTest.OVERLOAD,
                    "ports.out.scheduler=" + scheduler,
                    "ports.out.buffer=300 B",
                    "ports.out.dropper={type: push-out, victim: " + victim + "}");
            assertThat(summary.ports().get(0).occupancy().maxBytes()).isBetween(250L, 300L);
            assertThat(summary.ports().get(0).utilisation()).isGreaterThan(0.95);
        }
    }
}
