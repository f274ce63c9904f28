package dev.tickwire.core.port.buffer;

import dev.tickwire.core.config.unit.Capacity;
import dev.tickwire.core.packet.DropReason;
import dev.tickwire.core.stats.OccupancyMeter;
import org.jspecify.annotations.Nullable;

/**
 * A packet memory that several ports draw on, with dynamic thresholds (Choudhury and Hahne 1998): a queue takes a
 * packet only while it is shorter than alpha times the memory that is free. Its ports must tick together.
 */
public final class SharedMemory {
    /** Whose length is held against the threshold. */
    public enum Threshold {
        QUEUE,
        PORT,
        NONE
    }

    private final String name;
    private final BufferLimit room;
    private final int cellBytes;
    private final Threshold threshold;
    private final double alpha;
    private final OccupancyMeter occupancy;
    private int ports;
    private long packets;
    private long bytes;

    public SharedMemory(
            String name, BufferLimit room, int cellBytes, Threshold threshold, double alpha, long warmupCycles) {
        occupancy = new OccupancyMeter(warmupCycles);
        this.name = name;
        this.room = room;
        this.cellBytes = cellBytes;
        this.threshold = threshold;
        this.alpha = alpha;
    }

    /** Lets one more port in, with the alpha of each of its queues. */
    public Tenant admitPort(double[] queueAlphas) {
        ports++;
        return new Tenant(queueAlphas);
    }

    public String name() {
        return name;
    }

    public int cellBytes() {
        return cellBytes;
    }

    public double alpha() {
        return alpha;
    }

    public Capacity capacity() {
        return room.asCapacity();
    }

    /** What all of its ports hold, in the unit of its capacity. */
    public long used() {
        return measure(packets, bytes);
    }

    /** What all of its ports have held, with each packet rounded up to whole cells. */
    public OccupancyMeter occupancy() {
        return occupancy;
    }

    BufferLimit room() {
        return room;
    }

    double storageBytesPerPort(int largestFootprint) {
        return room.storageBytes(largestFootprint) / ports;
    }

    private long measure(long packetCount, long byteCount) {
        return room.countsBytes() ? byteCount : packetCount;
    }

    /** One port's use of the memory. */
    public final class Tenant {
        private final double[] queueAlphas;

        private Tenant(double[] queueAlphas) {
            this.queueAlphas = queueAlphas;
        }

        @Nullable
        DropReason refusal(Buffer buffer, int queue, int space) {
            if (!hasRoomFor(1, space)) {
                return DropReason.BUFFER_FULL;
            }
            double free = (double) (room.amount() - used());
            boolean below = switch (threshold) {
                case QUEUE -> (double) measure(buffer.packets(queue), buffer.bytes(queue)) < queueAlphas[queue] * free;
                case PORT -> (double) measure(buffer.packets(), buffer.bytes()) < alpha * free;
                case NONE -> true;
            };
            return below ? null : DropReason.OVER_THRESHOLD;
        }

        boolean hasRoomFor(long packetCount, long space) {
            return room.holds(packets + packetCount, bytes + space);
        }

        void change(int packetCount, int space, long now) {
            if (packetCount > 0) {
                occupancy.add(space, now);
            } else {
                occupancy.remove(-space, now);
            }
            packets += packetCount;
            bytes += space;
        }

        SharedMemory memory() {
            return SharedMemory.this;
        }
    }
}
