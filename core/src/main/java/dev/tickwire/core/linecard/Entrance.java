package dev.tickwire.core.linecard;

import dev.tickwire.core.link.Outlet;
import dev.tickwire.core.packet.Packet;
import java.util.List;

/** Where a flow enters a network: each packet is given its destination, and sent in at its member's own port. */
public final class Entrance implements Outlet {
    /** A router's port, and the way to it: straight in, or through a host. */
    public record Door(int port, Outlet outlet) {}

    private final Door[] doorOfMember;
    private final Destinations destinations;

    public Entrance(List<Door> doorOfMember, Destinations destinations) {
        this.doorOfMember = doorOfMember.toArray(new Door[0]);
        this.destinations = destinations;
    }

    @Override
    public void send(Packet packet, long arrival) {
        Door door = doorOfMember[packet.member];
        packet.setIngress(door.port());
        packet.destination = destinations.of(packet);
        door.outlet().send(packet, arrival);
    }
}
