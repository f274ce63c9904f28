package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.packet.Packet;

/** A scheduler that measures its queues' traffic, and so must hear of the packets that the port drops. */
public interface Metering {
    Metering NONE = new Metering() {};

    static Metering of(Scheduler scheduler) {
        return scheduler instanceof Metering metering ? metering : NONE;
    }

    /** A packet for {@code packet.queue} was dropped on arrival, without being offered to the scheduler. */
    default void turnedAway(Packet packet, long now) {}

    /** The packet just dequeued is dropped instead of being sent. {@link Scheduler#departed} still follows. */
    default void discarded(Packet packet) {}

    /** Whether it uses {@link PortSpec#feedback}, so that the port must tick together with the sources. */
    default boolean warnsSources() {
        return false;
    }
}
