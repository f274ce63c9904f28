package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.packet.Packet;

/** The way back from a port to a packet's source. */
public interface Feedback {
    Feedback NONE = (packet, excessCycles, now) -> {};

    /** Tells the source that its flow is that many cycles ahead of its reservation. */
    void warn(Packet packet, long excessCycles, long now);
}
