package dev.tickwire.core.linecard;

import dev.tickwire.core.link.Outlet;
import dev.tickwire.core.packet.Attachments;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.packet.Row;
import java.util.List;

/** Where a flow enters a network: each packet is given its destination, and sent in at its member's own port. */
public final class Entrance implements Outlet {
    /** A router's port, and the way to it: straight in, or through a host. */
    public record Door(int port, Outlet outlet) {}

    private final Door[] doorOfMember;
    private final Destinations destinations;
    private final Attachments attachments;
    private final long[] stored = new long[Row.WORDS];

    public Entrance(List<Door> doorOfMember, Destinations destinations, Attachments attachments) {
        this.attachments = attachments;
        this.doorOfMember = doorOfMember.toArray(new Door[0]);
        this.destinations = destinations;
    }

    @Override
    public void send(Packet packet, long arrival) {
        packet.store(stored, 0, arrival);
        send(stored, 0, arrival);
    }

    @Override
    public void send(long[] rows, int row, long arrival) {
        Door door = doorOfMember[Row.member(rows, row)];
        Row.setIngress(rows, row, door.port());
        Row.setDestination(rows, row, destinations.of(rows, row, attachments));
        door.outlet().send(rows, row, arrival);
    }
}
