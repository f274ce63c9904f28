package dev.tickwire.core.port;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.packet.PacketQueues;
import org.agrona.collections.LongArrayQueue;

/** Pipeline registers: packets come out in order, a fixed number of cycles after they went in. */
final class DelayLine {
    private final long latencyCycles;
    private final PacketQueues packets = new PacketQueues(1);
    private final LongArrayQueue dueCycles = new LongArrayQueue();

    DelayLine(long latencyCycles) {
        this.latencyCycles = latencyCycles;
    }

    void add(Packet packet, long now) {
        packets.add(0, packet);
        dueCycles.addLong(now + latencyCycles);
    }

    boolean isEmpty() {
        return packets.isEmpty(0);
    }

    /** The cycle in which the next packet comes out, or NEVER. */
    long nextCycle() {
        return isEmpty() ? NEVER : dueCycles.peekLong();
    }

    Packet remove() {
        dueCycles.pollLong();
        return packets.remove(0);
    }
}
