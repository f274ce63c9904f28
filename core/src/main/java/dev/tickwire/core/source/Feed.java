package dev.tickwire.core.source;

import dev.tickwire.core.link.Outlet;
import dev.tickwire.core.packet.Attachments;
import dev.tickwire.core.packet.Colour;
import dev.tickwire.core.packet.Headers;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.packet.Row;
import dev.tickwire.core.stats.OfferMeter;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Where the packets of one reported flow enter the data plane, and what they carry when they do. */
public final class Feed {
    private final int flow;
    private final Headers[] headersOfMembers;
    private final long measuredMarks;
    private final long unmeasuredMarks;
    private final Colour colour;
    private final OfferMeter offered = new OfferMeter();
    private Outlet outlet = Outlet.UNCONNECTED;
    private int firstSlot;
    private boolean attaches;

    /** Takes the headers of each member, or one set for them all. They have the same traffic class and {@link FrameExtent}. */
    public Feed(int flow, List<Headers> headersOfMembers, Colour colour, int extent) {
        this.flow = flow;
        this.headersOfMembers = headersOfMembers.toArray(new Headers[0]);
        this.colour = colour;
        measuredMarks = Packet.marksOf(headersOfMembers.get(0).trafficClass, colour, extent, true);
        unmeasuredMarks = Packet.marksOf(headersOfMembers.get(0).trafficClass, colour, extent, false);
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

    /** Writes the row of a new packet. */
    void label(long[] rows, int row, int member, int size, long now, boolean measured) {
        Row.create(rows, row, now, flow, member, size, measured ? measuredMarks : unmeasuredMarks);
    }

    boolean attaches() {
        return attaches;
    }

    void send(long[] rows, int row) {
        offered.record(Row.size(rows, row), Row.measured(rows, row));
        outlet.send(rows, row, Row.born(rows, row));
    }
}
