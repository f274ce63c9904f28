package dev.tickwire.core.port.buffer;

import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.unit.Capacity;

/**
 * A limit in the two measures that a buffer keeps. The one that does not apply is {@link Long#MAX_VALUE}.
 *
 * @param bytes counts a packet as the whole cells that it fills
 */
public record BufferLimit(long packets, long bytes) {
    public static final BufferLimit UNLIMITED = new BufferLimit(Long.MAX_VALUE, Long.MAX_VALUE);

    /** The room of a capacity, in a buffer whose cells are that large. */
    public static BufferLimit of(Capacity capacity, int cellBytes) {
        if (capacity.isUnlimited()) {
            return UNLIMITED;
        }
        return switch (capacity.unit()) {
            case PACKETS -> new BufferLimit(capacity.amount(), Long.MAX_VALUE);
            case BYTES -> new BufferLimit(Long.MAX_VALUE, capacity.amount());
            case CELLS ->
                new BufferLimit(Long.MAX_VALUE, Math.min(capacity.amount(), Long.MAX_VALUE / cellBytes) * cellBytes);
        };
    }

    /** The room that a setting gives. A cell of one byte means that the buffer has no cells to count. */
    public static BufferLimit of(Settings settings, Param<Capacity> key, int cellBytes) {
        Capacity capacity = settings.get(key);
        if (capacity.unit() == Capacity.Unit.CELLS && cellBytes == 1) {
            throw settings.error(
                    key,
                    key.name() + " is in cells, but no cell size applies here; write it in packets or bytes (a port "
                            + "gets cells from `buffer_cell`, and a memory from `cell`)");
        }
        return of(capacity, cellBytes);
    }

    boolean holds(long packetCount, long byteCount) {
        return packetCount <= packets && byteCount <= bytes;
    }

    boolean isUnlimited() {
        return packets == Long.MAX_VALUE && bytes == Long.MAX_VALUE;
    }

    boolean countsBytes() {
        return bytes != Long.MAX_VALUE;
    }

    /** The limit in its own measure. */
    long amount() {
        return Math.min(packets, bytes);
    }

    /** The bytes of storage that it takes, if a packet can fill that many. */
    double storageBytes(int largestFootprint) {
        return countsBytes() ? (double) bytes : (double) packets * largestFootprint;
    }

    Capacity asCapacity() {
        return new Capacity(amount(), countsBytes() ? Capacity.Unit.BYTES : Capacity.Unit.PACKETS);
    }
}
