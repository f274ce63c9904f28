package dev.tickwire.core.source;

import dev.tickwire.core.link.Outlet;
import dev.tickwire.core.packet.Attachments;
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
    private int firstSlot;
    private boolean attaches;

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

    /** Has its packets made with an attachment, for stages that add to what an earlier one wrote there. */
    public void attachToPackets() {
        attaches = true;
    }

    /** Takes the place of its first member among all sources. */
    void open(int slot, Attachments attachments) {
        firstSlot = slot;
        attachments.addFlow(headersOfMembers);
    }

    int firstSlot() {
        return firstSlot;
    }

    void label(Packet packet, boolean measured) {
        packet.renew(trafficClass, colour, measured);
        packet.flow = flow;
        if (attaches) {
            packet.attach();
        }
    }

    void send(Packet packet) {
        offered.record(packet);
        outlet.send(packet, packet.born);
    }
}
