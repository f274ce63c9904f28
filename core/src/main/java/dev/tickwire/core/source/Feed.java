package dev.tickwire.core.source;

import dev.tickwire.core.engine.Outlet;
import dev.tickwire.core.packet.Colour;
import dev.tickwire.core.packet.Headers;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.stats.OfferMeter;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Where the packets of one reported flow enter the data plane, and what they carry when they do. */
public final class Feed {
    private final int flow;
    private final Headers[] headersOfMembers;
    private final int trafficClass;
    private final Colour colour;
    private final OfferMeter offered = new OfferMeter();
    private Outlet outlet = Outlet.UNCONNECTED;

    /** Takes the headers of each member, or one set for them all. They have the same traffic class. */
    public Feed(int flow, List<Headers> headersOfMembers, Colour colour) {
        this.flow = flow;
        this.headersOfMembers = headersOfMembers.toArray(new Headers[0]);
        this.colour = colour;
        trafficClass = headersOfMembers.get(0).trafficClass;
    }

    public void connect(Outlet firstStage) {
        outlet = firstStage;
    }

    public OfferMeter offered() {
        return offered;
    }

    /** The headers of each member, or one set for them all. */
    public List<Headers> headers() {
        return Collections.unmodifiableList(Arrays.asList(headersOfMembers));
    }

    public Colour colour() {
        return colour;
    }

    int flow() {
        return flow;
    }

    void label(Packet packet) {
        packet.flow = flow;
        packet.headers = headersOf(packet.member);
        packet.trafficClass = trafficClass;
        packet.colour = colour;
    }

    /** Reads which headers are a member's, but not the headers themselves. */
    long prefetch(int member) {
        return Boolean.hashCode(headersOf(member) == null);
    }

    private Headers headersOf(int member) {
        return headersOfMembers[headersOfMembers.length == 1 ? 0 : member];
    }

    void send(Packet packet) {
        offered.record(packet);
        outlet.send(packet, packet.born);
    }
}
