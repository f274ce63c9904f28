package dev.tickwire.core.linecard;

import dev.tickwire.core.packet.Attachments;

/** Tells where a packet is going, as it enters a network. */
public interface Destinations {
    /** The destination of the packet in a {@link Row}. Its headers are in the attachments. */
    int of(long[] rows, int row, Attachments attachments);
}
