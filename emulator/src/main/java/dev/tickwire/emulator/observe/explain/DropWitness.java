package dev.tickwire.emulator.observe.explain;

import dev.tickwire.core.aggregator.Aggregator;
import dev.tickwire.core.config.unit.Capacity;
import dev.tickwire.core.engine.Probe;
import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.packet.DropReason;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.port.OutputPort;
import dev.tickwire.core.port.buffer.Buffer;
import dev.tickwire.emulator.observe.TracedStage;
import java.util.List;
import org.agrona.collections.LongHashSet;
import org.jspecify.annotations.Nullable;

/** Notes how full a stage is when it drops one packet. Where there is no buffer to ask, it counts the packets. */
final class DropWitness implements Probe {
    private static final class Count {
        long packets;
        long bytes;

        void add(int sign, int size) {
            packets += sign;
            bytes += (long) sign * size;
        }
    }

    private final long id;
    private final TracedStage at;
    private final @Nullable Buffer buffer;
    private final int queue;
    private final LongHashSet waiting = new LongHashSet();
    private final Count inQueue = new Count();
    private final Count atInput = new Count();
    private final Stay stay;
    private @Nullable Drop drop;

    /** Takes the stay that an earlier run found to end in a drop, and the same stage in this run. */
    DropWitness(long id, Stay stay, TracedStage at) {
        this.id = id;
        this.at = at;
        this.stay = stay;
        queue = stay.queue;
        buffer = bufferOf(at.stage());
    }

    @Override
    public void admitted(Stage stage, Packet packet, long now) {
        if (stage.equals(at.stage()) && buffer == null && waiting.add(packet.id)) {
            count(packet, 1);
        }
    }

    @Override
    public void sent(Stage stage, Packet packet, long start, long departure) {
        if (stage.equals(at.stage()) && waiting.remove(packet.id)) {
            count(packet, -1);
        }
    }

    @Override
    public void dropped(Stage stage, Packet packet, DropReason reason, long now) {
        sent(stage, packet, now, now);
        if (packet.id == id) {
            drop = buffer == null ? new Drop(reason, counted(), null) : read(buffer, reason);
        }
    }

    private void count(Packet packet, int sign) {
        inQueue.add(packet.queue == queue ? sign : 0, packet.size);
        atInput.add(packet.ingress == stay.ingress ? sign : 0, packet.size);
    }

    private List<Drop.Fill> counted() {
        Drop.Fill own = new Drop.Fill("queue", inQueue.packets, inQueue.bytes, null);
        return stay.inCells ? List.of(own, new Drop.Fill("input", atInput.packets, atInput.bytes, null)) : List.of(own);
    }

    private Drop read(Buffer full, DropReason reason) {
        return new Drop(
                reason,
                List.of(
                        new Drop.Fill("queue", full.packets(queue), full.bytes(queue), limit(full.capacity(queue))),
                        new Drop.Fill("buffer", full.packets(), full.bytes(), limit(full.capacity()))),
                full.memory()
                        .map(memory -> new Drop.Memory(memory.name(), memory.used(), memory.capacity()))
                        .orElse(null));
    }

    private static @Nullable Buffer bufferOf(Stage stage) {
        if (stage instanceof OutputPort port) {
            return port.backlog().buffer();
        }
        return stage instanceof Aggregator aggregator ? aggregator.buffer() : null;
    }

    private static @Nullable Capacity limit(Capacity capacity) {
        return capacity.isUnlimited() ? null : capacity;
    }

    @Nullable
    Drop drop() {
        return drop;
    }
}
