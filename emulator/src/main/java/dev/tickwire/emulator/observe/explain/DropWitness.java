package dev.tickwire.emulator.observe.explain;

import dev.tickwire.core.aggregator.Aggregator;
import dev.tickwire.core.config.unit.Capacity;
import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.packet.DropReason;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.port.OutputPort;
import dev.tickwire.core.port.buffer.Buffer;
import dev.tickwire.core.probe.Hop;
import dev.tickwire.core.probe.Probe;
import dev.tickwire.emulator.observe.TracedStage;
import java.util.List;
import org.agrona.collections.LongHashSet;
import org.jspecify.annotations.Nullable;

/** Notes how full a stage is when it drops one packet. What no buffer has counted, it counts itself. */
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
    public boolean needs(int stage, Hop.Kind kind) {
        return stage == at.index() && kind != Hop.Kind.GRANTED && kind != Hop.Kind.GAUGED;
    }

    /** A buffer is read as the drop leaves it. */
    @Override
    public Order order() {
        return buffer == null ? Order.BY_TIME : Order.AT_ONCE;
    }

    @Override
    public void observe(Hop hop) {
        Packet packet = hop.packet();
        if (hop.kind() == Hop.Kind.ADMITTED) {
            if ((buffer == null || !buffer.countsQueues()) && waiting.add(packet.id)) {
                count(packet, 1);
            }
        } else if (waiting.remove(packet.id)) {
            count(packet, -1);
        }
        if (hop.kind() == Hop.Kind.DROPPED && packet.id == id) {
            drop = buffer == null ? new Drop(hop.reason(), counted(), null) : read(buffer, hop.reason());
        }
    }

    private void count(Packet packet, int sign) {
        inQueue.add(packet.queue == queue ? sign : 0, buffer == null ? packet.size : buffer.footprint(packet.size));
        atInput.add(packet.ingress() == stay.ingress ? sign : 0, packet.size);
    }

    private List<Drop.Fill> counted() {
        Drop.Fill own = new Drop.Fill("queue", inQueue.packets, inQueue.bytes, null);
        return stay.inCells ? List.of(own, new Drop.Fill("input", atInput.packets, atInput.bytes, null)) : List.of(own);
    }

    private Drop read(Buffer full, DropReason reason) {
        long packets = full.countsQueues() ? full.packets(queue) : inQueue.packets;
        long bytes = full.countsQueues() ? full.bytes(queue) : inQueue.bytes;
        return new Drop(
                reason,
                List.of(
                        new Drop.Fill("queue", packets, bytes, limit(full.capacity(queue))),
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
