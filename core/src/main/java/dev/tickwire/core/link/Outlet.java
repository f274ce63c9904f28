package dev.tickwire.core.link;

import dev.tickwire.core.packet.Packet;

/** Where a stage sends packets, without knowing what lies beyond. */
public interface Outlet {
    /** Stands in until a stage is connected. */
    Outlet UNCONNECTED = new Outlet() {
        @Override
        public void send(Packet packet, long arrival) {
            throw new IllegalStateException("flow " + packet.flow + " has no next stage");
        }

        @Override
        public void send(long[] rows, int row, long arrival) {
            send(new Packet().load(rows, row), arrival);
        }
    };

    /**
     * Hands over a packet that reaches the next stage in the given cycle. The descriptor stays with the sender. Packets
     * for one stage must be sent in order of arrival, and no sooner than the sender's least delay allows.
     */
    void send(Packet packet, long arrival);

    /** The same for a packet that is a {@link Row}, which it may change. */
    void send(long[] rows, int row, long arrival);
}
