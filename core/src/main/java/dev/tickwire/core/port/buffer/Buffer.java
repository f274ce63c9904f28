package dev.tickwire.core.port.buffer;

import dev.tickwire.core.collections.Cold;
import dev.tickwire.core.config.unit.Capacity;
import dev.tickwire.core.packet.DropReason;
import dev.tickwire.core.packet.Packet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Accounts for the space that waiting packets take, and refuses those that pass a limit. Where the buffer is cut into
 * cells, its bytes count each packet as the whole cells that it fills.
 */
public final class Buffer {
    private static final long[] NOT_COUNTED = {};

    private final BufferLimit shared;

    @Cold
    private final BufferLimit[] limits;

    private final int cellBytes;
    private final SharedMemory.@Nullable Tenant memory;
    private final boolean limitsQueues;
    private final boolean unlimited;

    /** Each queue's packets, then its bytes, side by side; or none, if nothing depends on them. */
    private long[] held = NOT_COUNTED;

    private long packets;
    private long bytes;

    /** Queues that have only their own limits. */
    public Buffer(List<BufferLimit> limits) {
        this(BufferLimit.UNLIMITED, limits, 1, null);
    }

    /** Takes the limit of the whole buffer and of each queue, and the memory that it draws on, if any. */
    public Buffer(BufferLimit shared, List<BufferLimit> limits, int cellBytes, SharedMemory.@Nullable Tenant memory) {
        this.shared = shared;
        this.limits = limits.toArray(new BufferLimit[0]);
        this.cellBytes = cellBytes;
        this.memory = memory;
        limitsQueues = !limits.stream().allMatch(BufferLimit::isUnlimited);
        unlimited = memory == null && shared.isUnlimited() && !limitsQueues;
        if (limitsQueues || memory != null) {
            countQueues();
        }
    }

    /** Has it count what each queue holds, which it otherwise does only for their limits or a memory. It must be empty. */
    public void countQueues() {
        held = new long[2 * limits.length];
    }

    public boolean countsQueues() {
        return held.length > 0;
    }

    /** Why the packet does not fit in {@code packet.queue}, or null if it does. */
    public @Nullable DropReason refusal(Packet packet) {
        if (unlimited) {
            return null;
        }
        int queue = packet.queue;
        int space = footprint(packet.size);
        if (limitsQueues && !limits[queue].holds(packets(queue) + 1L, bytes(queue) + space)) {
            return DropReason.QUEUE_FULL;
        }
        if (!shared.holds(packets + 1, bytes + space)) {
            return DropReason.BUFFER_FULL;
        }
        return memory == null ? null : memory.refusal(this, queue, space);
    }

    public void add(int queue, int size, long now) {
        change(queue, 1, footprint(size), now);
    }

    public void remove(int queue, int size, long now) {
        change(queue, -1, -footprint(size), now);
    }

    private void change(int queue, int packetCount, int space, long now) {
        if (countsQueues()) {
            held[2 * queue] += packetCount;
            held[2 * queue + 1] += space;
        }
        packets += packetCount;
        bytes += space;
        if (memory != null) {
            memory.change(packetCount, space, now);
        }
    }

    /** The bytes that a packet of that size takes. */
    public int footprint(int size) {
        return cellBytes == 1 ? size : (size + cellBytes - 1) / cellBytes * cellBytes;
    }

    /** Whether a packet would fit if all of this buffer's others made way. */
    public boolean couldHold(Packet packet) {
        int space = footprint(packet.size);
        return shared.holds(1, space) && (memory == null || memory.hasRoomFor(1 - packets, space - bytes));
    }

    /** Whether it holds more than it may, as it does while a push-out is under way. */
    public boolean isOverfull() {
        return !shared.holds(packets, bytes) || (memory != null && !memory.hasRoomFor(0, 0));
    }

    public long packets() {
        return packets;
    }

    public long bytes() {
        return bytes;
    }

    public int packets(int queue) {
        return (int) held[2 * queue];
    }

    public long bytes(int queue) {
        return held[2 * queue + 1];
    }

    /** The limit of the whole buffer, in packets or bytes. */
    public Capacity capacity() {
        return shared.asCapacity();
    }

    public Capacity capacity(int queue) {
        return limits[queue].asCapacity();
    }

    /** The memory that it shares with other ports. */
    public Optional<SharedMemory> memory() {
        return Optional.ofNullable(memory).map(SharedMemory.Tenant::memory);
    }

    /**
     * The bits of packet storage that it needs, or empty if it has no limit. A limit in packets needs room for the
     * largest in every place. A shared memory is divided equally among its ports.
     */
    public OptionalDouble bits(int largestPacket) {
        int largest = footprint(largestPacket);
        if (memory != null) {
            return OptionalDouble.of(Byte.SIZE * memory.memory().storageBytesPerPort(largest));
        }
        double ofQueues = 0;
        for (BufferLimit limit : limits) {
            ofQueues += limit.isUnlimited() ? Double.POSITIVE_INFINITY : limit.storageBytes(largest);
        }
        double least = shared.isUnlimited() ? ofQueues : Math.min(ofQueues, shared.storageBytes(largest));
        return Double.isInfinite(least) ? OptionalDouble.empty() : OptionalDouble.of(Byte.SIZE * least);
    }

    int cellBytes() {
        return cellBytes;
    }

    public int queues() {
        return limits.length;
    }

    /** The nearest limit over the whole buffer: its own, or else the memory's. */
    BufferLimit room() {
        return shared.isUnlimited() && memory != null ? memory.memory().room() : shared;
    }

    /** The nearest limit over a queue. */
    BufferLimit room(int queue) {
        return limits[queue].isUnlimited() ? room() : limits[queue];
    }
}
