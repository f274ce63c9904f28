package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.packet.Packet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Copies that take a packet's place in an inner scheduler, whose queues are numbered differently from the port's. */
final class StandIns {
    private @Nullable Packet spare;

    /** A stand-in for the packet in the given queue of the inner scheduler. */
    Packet of(Packet packet, int queue) {
        Packet standIn = spare == null ? new Packet() : spare;
        spare = standIn.next;
        standIn.original = packet;
        standIn.queue = queue;
        standIn.admission = packet.admission;
        standIn.copyFrom(packet);
        return standIn;
    }

    /** Takes a stand-in back, and returns the packet that it was made for. It can be read until the next is made. */
    Packet release(Packet standIn) {
        standIn.next = spare;
        spare = standIn;
        return Objects.requireNonNull(standIn.original);
    }
}
