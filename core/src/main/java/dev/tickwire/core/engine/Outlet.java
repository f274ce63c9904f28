package dev.tickwire.core.engine;

import dev.tickwire.core.packet.Packet;

/** Where a stage sends packets, without knowing what lies beyond. */
public interface Outlet {
    /** Stands in until the wiring connects a stage. */
    Outlet UNCONNECTED = (packet, arrival) -> {
        throw new IllegalStateException("flow " + packet.flow + " has no next stage");
    };

    /**
     * Hands over a packet that reaches the next stage in the given cycle. Packets for one stage must be sent in order
     * of arrival. The cycle may be the present one only if that stage ticks later than the sender.
     */
    void send(Packet packet, long arrival);
}
