package dev.tickwire.core.port.buffer;

import static dev.tickwire.core.testing.PortDiagram.at;
import static dev.tickwire.core.testing.PortDiagram.port;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.port.scheduler.Schedulers;
import dev.tickwire.core.testing.PortDiagram;
import dev.tickwire.core.testing.Run;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Limits, cells and push-out. */
class BufferTest {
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
    void pushOutDropsTheLargestStamp() {
        // a's waiting stamps are 40, 60 and 80. b's first, 21, displaces 80, and its second, 41, displaces 60. Its
        // third, 61, is itself the largest.
        port("scheduler: virtual-clock, buffer: 3 packets, dropper: push-out")
                .queue("a", "reserve: 0.5 B/cycle")
                .queue("b", "reserve: 0.5 B/cycle")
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

    @Test
    void bitsFollowTheTighterLimit() {
        BufferLimit any = BufferLimit.UNLIMITED;
        BufferLimit tenPackets = new BufferLimit(10, Long.MAX_VALUE);
        assertThat(new Buffer(tenPackets, List.of(any), 64, null).bits(100)).hasValue(10 * 128 * 8);
        assertThat(new Buffer(tenPackets, List.of(new BufferLimit(Long.MAX_VALUE, 300)), 1, null).bits(100))
                .hasValue(300 * 8);
        assertThat(new Buffer(List.of(any)).bits(100)).isEmpty();
    }

    static List<String> schedulers() {
        return Schedulers.REGISTRY.names();
    }

    @ParameterizedTest
    @MethodSource("schedulers")
    void pushOutKeepsTheLimitUnderEveryScheduler(String scheduler) {
        for (String victim : List.of("largest-stamp", "longest-queue")) {
            PortDiagram diagram = DropperTest.overloaded(
                    "buffer: 300 B, scheduler: %s, dropper: {type: push-out, victim: %s}".formatted(scheduler, victim));
            Run run = diagram.measure();
            assertThat(diagram.stage()
                            .backlog()
                            .meter()
                            .occupancy()
                            .at(run.cycles())
                            .maxBytes())
                    .isBetween(250L, 300L);
            assertThat(run.carriedRate()).isGreaterThan(0.95);
        }
    }
}
