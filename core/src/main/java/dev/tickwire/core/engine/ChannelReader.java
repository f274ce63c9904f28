package dev.tickwire.core.engine;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.packet.PacketBatch;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The consumer's end of a channel. */
final class ChannelReader {
    private final Channel channel;
    private PacketBatch batch = new PacketBatch();
    private @Nullable Packet[] packets = batch.packets();
    private int index;

    @SuppressWarnings("UnusedVariable") // Written so that the reads behind it are not optimised away.
    private long prefetched;

    ChannelReader(Channel channel) {
        this.channel = channel;
    }

    /** The arrival of the next packet that has been handed over, or {@link Cycles#NEVER}. */
    long nextArrival() {
        Packet next = packets[index];
        return next == null ? firstOfNextBatch() : next.arrival;
    }

    /** Takes the packet that {@link #nextArrival} has found. */
    Packet take() {
        return Objects.requireNonNull(packets[index++]);
    }

    private long firstOfNextBatch() {
        PacketBatch next = channel.trade(batch);
        if (next == null) {
            return NEVER;
        }
        batch = next;
        packets = next.packets();
        index = 0;
        prefetched += channel.consumer().prefetch(packets);
        return Objects.requireNonNull(packets[0]).arrival;
    }
}
