package dev.tickwire.core.port.buffer;

import dev.tickwire.core.math.RandomStream;

/**
 * What a dropper watches: a port's whole buffer, or one queue of it.
 *
 * @param queue the queue, or {@link #WHOLE}
 * @param cyclesPerByte of the port's line
 * @param meanSize the mean bytes in a packet that reaches the port
 * @param random a stream that no other dropper has
 */
public record Scope(
        Buffer buffer, int queue, double cyclesPerByte, double meanSize, int largestPacket, RandomStream random) {
    public static final int WHOLE = -1;

    /** The scope of one of this buffer's queues. Its stream is forked by name, so other queues do not change it. */
    public Scope ofQueue(int index, String name, int member) {
        return new Scope(
                buffer,
                index,
                cyclesPerByte,
                meanSize,
                largestPacket,
                random.fork(name).fork(member));
    }

    long packets() {
        return queue == WHOLE ? buffer.packets() : buffer.packets(queue);
    }

    long bytes() {
        return queue == WHOLE ? buffer.bytes() : buffer.bytes(queue);
    }

    BufferLimit room() {
        return queue == WHOLE ? buffer.room() : buffer.room(queue);
    }
}
