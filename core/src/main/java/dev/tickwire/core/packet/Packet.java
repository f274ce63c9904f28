package dev.tickwire.core.packet;

import dev.tickwire.core.collections.Cold;
import org.jspecify.annotations.Nullable;

/**
 * The descriptor of a packet while one stage works on it or holds it in a queue. Between stages a packet is a
 * {@link Row}, which {@link #load} and {@link #store} convert; what few stages need lies in the run's
 * {@link Attachments}. Descriptors are reused, and their fields are open, since the hot loop touches them.
 */
@SuppressWarnings("EnumOrdinal") // A row holds the colour as two bits.
@Cold
public final class Packet {
    /** The largest size in bytes. It keeps a size times the remainder of a rate within a {@code long}. */
    public static final int MAX_SIZE = (1 << 24) - 1;

    private static final int OCTET = 0xff;
    private static final int COLOUR_MASK = 3;
    private static final Colour[] COLOURS = Colour.values();

    /** The cycle in which it reaches, or reached, its present stage. */
    public long arrival;
    /** The cycle in which its source made it. */
    public long born;
    /** Counts from 0 in order of creation, over all flows. */
    public long id;
    /** The index of its flow among the reported flows. */
    public int flow;
    /** Which of the flow's {@code count} independent members sent it. */
    public int member;
    /** Its length on the wire in bytes, without framing. */
    public int size;
    /** Where its sender addressed it, in the network's numbering of endpoints. */
    public int destination;

    /** Its queue at the present stage. This field and those below do not go on to the next stage. */
    public int queue;
    /** Its place in the order of admission at its present port, which breaks ties between equal tags. */
    public long admission;
    /** The scheduler's own values at the present port. Traces show them under the scheduler's names. */
    public long startTag;

    public long finishTag;
    /** What a sorter orders it by: the least goes first. */
    public long rank;
    /** The packet that it stands in for in an inner scheduler. */
    public @Nullable Packet original;
    /** The link of the one list that holds it. */
    public @Nullable Packet next;
    /** The packet before it in that list. It means nothing at the head. */
    public @Nullable Packet previous;

    /** The traffic class, the colour, whether it is measured, its extent, and its ports at the present router. */
    private long marks;

    private int attachment;
    private Attachments attachments;

    /** A packet of no run, with these headers: a sample, or a stand-in. */
    public Packet(Headers headers) {
        this(Attachments.withHeaders(headers));
    }

    public Packet() {
        this(Attachments.NONE);
    }

    public Packet(Attachments attachments) {
        this.attachments = attachments;
    }

    /** Becomes the packet in the row that begins at that word. */
    public Packet load(long[] rows, int row) {
        destination = Row.destination(rows, row);
        attachment = Row.attachment(rows, row);
        arrival = Row.arrival(rows, row);
        born = Row.born(rows, row);
        id = Row.id(rows, row);
        flow = Row.flow(rows, row);
        member = Row.member(rows, row);
        size = Row.size(rows, row);
        marks = rows[row + Row.MARKS];
        return this;
    }

    /** Writes its row, with the given cycle of arrival. */
    public void store(long[] rows, int row, long arrivalCycle) {
        rows[row + Row.REFERENCES] = Row.references(destination, attachment);
        rows[row + Row.ARRIVAL] = arrivalCycle;
        rows[row + Row.BORN] = born;
        rows[row + Row.ID] = id;
        rows[row + Row.IDENTITY] = Row.identity(flow, member, size);
        rows[row + Row.MARKS] = marks;
    }

    /** Takes all that a row holds from another packet. */
    public void copyFrom(Packet other) {
        arrival = other.arrival;
        born = other.born;
        id = other.id;
        flow = other.flow;
        member = other.member;
        size = other.size;
        marks = other.marks;
        destination = other.destination;
        attachment = other.attachment;
        attachments = other.attachments;
    }

    /** The marks of a new packet, for {@link Row#create}. */
    public static long marksOf(int trafficClass, Colour colour, int extent, boolean measured) {
        return trafficClass
                | ((long) extent << Row.EXTENT_SHIFT)
                | ((long) colour.ordinal() << Row.COLOUR_SHIFT)
                | (measured ? Row.MEASURED : 0);
    }

    /** False for a packet born during the warm-up, which the statistics leave out. */
    public boolean measured() {
        return (marks & Row.MEASURED) != 0;
    }

    public void setMeasured(boolean measured) {
        marks = measured ? marks | Row.MEASURED : marks & ~Row.MEASURED;
    }

    public Colour colour() {
        return COLOURS[bits(Row.COLOUR_SHIFT, COLOUR_MASK)];
    }

    public boolean isGreen() {
        return bits(Row.COLOUR_SHIFT, COLOUR_MASK) == Colour.GREEN.ordinal();
    }

    public void setColour(Colour colour) {
        setBits(Row.COLOUR_SHIFT, COLOUR_MASK, colour.ordinal());
    }

    /** The port by which it entered the present router. */
    public int ingress() {
        return bits(Row.INGRESS_SHIFT, Row.PORT_MASK);
    }

    public void setIngress(int port) {
        setBits(Row.INGRESS_SHIFT, Row.PORT_MASK, port);
    }

    /** The port by which it is to leave the present router. */
    public int egress() {
        return bits(Row.EGRESS_SHIFT, Row.PORT_MASK);
    }

    public void setEgress(int port) {
        setBits(Row.EGRESS_SHIFT, Row.PORT_MASK, port);
    }

    /** See {@link FrameExtent}. */
    public int extent() {
        return bits(Row.EXTENT_SHIFT, Row.PORT_MASK);
    }

    public void setExtent(int extent) {
        setBits(Row.EXTENT_SHIFT, Row.PORT_MASK, extent);
    }

    /** The ToS or traffic class octet as it stands now, after any marking. */
    public int trafficClass() {
        return bits(0, OCTET);
    }

    public void setTrafficClass(int octet) {
        setBits(0, OCTET, octet);
    }

    public int dscp() {
        return trafficClass() >>> 2;
    }

    public void setDscp(int dscp) {
        setTrafficClass((dscp << 2) | (trafficClass() & 3));
    }

    /** Whether its sender reacts to ECN marks (RFC 3168). */
    public boolean isEcnCapable() {
        return (marks & 3) != 0;
    }

    public boolean isCongestionMarked() {
        return (marks & 3) == 3;
    }

    public void markCongestion() {
        marks |= 3;
    }

    /** Its own headers if it was captured with them, and otherwise those of its flow's member. */
    public Headers headers() {
        return attachments.headersOf(flow, member, attachment);
    }

    /** Gives a new packet headers that no other packet shares, for its source to fill in. */
    public Headers ownHeaders() {
        attach();
        return attachments.ownHeaders(attachment);
    }

    /** Gives it an attachment, unless it has one. Only its source or its shaper may do this. */
    public void attach() {
        if (attachment == 0) {
            attachment = attachments.take();
        }
    }

    /** The index of its attachment, or 0 if it has none. */
    public int attachment() {
        return attachment;
    }

    /** One of the words of its attachment, which {@link Attachments} names. */
    public long attached(int word) {
        return attachments.get(attachment, word);
    }

    public void setAttached(int word, long value) {
        attachments.set(attachment, word, value);
    }

    private int bits(int shift, int mask) {
        return (int) (marks >>> shift) & mask;
    }

    private void setBits(int shift, int mask, int value) {
        marks = Row.with(marks, shift, mask, value);
    }
}
