package dev.tickwire.core.port.buffer;

import static dev.tickwire.core.testing.PortDiagram.at;
import static dev.tickwire.core.testing.PortDiagram.port;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.config.unit.Capacity;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.port.scheduler.Schedulers;
import dev.tickwire.core.testing.PortDiagram;
import dev.tickwire.core.testing.Run;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

    @ParameterizedTest
    @CsvSource({"2 packets", "29 B"})
    void aQueuesLimitSparesTheOthers(String limit) {
        port("").queue("a", "limit: " + limit)
                .arrive(0, "a", 10, 10, 10)
                .arrive(0, "b", 10, 10, 10)
                .arrive(1, "a", 10)
                .expectDrops("queue-full", at(0, "a"));
    }

    @Test
    void theLongestQueueIsInTheUnitOfTheLimit() {
        // a holds more packets, and b more bytes.
        for (String limit : List.of("4 packets", "60 B")) {
            port("scheduler: drr, dropper: push-out, buffer: " + limit)
                    .arrive(0, "a", 5, 5, 5)
                    .arrive(0, "b", 45)
                    .arrive(0, "c", 5)
                    .expectDrops("pushed-out", at(0, limit.endsWith("B") ? "b" : "a"));
        }
    }

    @Test
    void aSharedMemoryIsTheLimitOfItsPorts() {
        SharedMemory memory =
                new SharedMemory("m", new BufferLimit(Long.MAX_VALUE, 100), 10, SharedMemory.Threshold.NONE, 1, 0);
        Buffer first = new Buffer(
                BufferLimit.UNLIMITED, List.of(BufferLimit.UNLIMITED), 10, memory.admitPort(new double[] {1}));
        Buffer second = new Buffer(
                new BufferLimit(3, Long.MAX_VALUE),
                List.of(new BufferLimit(Long.MAX_VALUE, 70)),
                10,
                memory.admitPort(new double[] {1}));
        first.add(0, 25, 0);
        second.add(0, 60, 0);
        Packet packet = new Packet();
        packet.size = 40;
        assertThat(first.couldHold(packet)).as("in place of its own 30 B").isTrue();
        packet.size = 41;
        assertThat(first.couldHold(packet)).isFalse();
        assertThat(first.isOverfull()).isFalse();
        first.add(0, 11, 4);
        assertThat(first.isOverfull()).isTrue();
        assertThat(first.bytes(0)).isEqualTo(50);
        second.remove(0, 60, 8);

        assertThat(memory.occupancy().at(10).meanBytes()).isEqualTo((4 * 90 + 4 * 110 + 2 * 50) / 10.0);
        assertThat(first.bits(50)).as("half the memory").hasValue(400);
        assertThat(first.memory()).containsSame(memory);
        assertThat(first.room(0).asCapacity())
                .isEqualTo(memory.capacity())
                .isEqualTo(new Capacity(100, Capacity.Unit.BYTES));
        assertThat(List.of(second.capacity(), second.capacity(0)))
                .containsExactly(new Capacity(3, Capacity.Unit.PACKETS), new Capacity(70, Capacity.Unit.BYTES));
    }
}
