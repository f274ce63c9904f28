package dev.tickwire.core.packet;

import org.jspecify.annotations.Nullable;

/**
 * The descriptor of a packet while one stage works on it or holds it in a queue. Between stages a packet is a row of
 * {@link #WORDS} words, which {@link #load} and {@link #store} convert; what few stages need lies in the run's
 * {@link Attachments}. Descriptors are reused, and their fields are open, since the hot loop touches them.
 */
@SuppressWarnings("EnumOrdinal") // A row holds the colour as two bits.
public final class Packet {
    /** The largest size in bytes. It keeps a size times the remainder of a rate within a {@code long}. */
    public static final int MAX_SIZE = (1 << 24) - 1;

    /** The length of a row. Its first word is the cycle of arrival. */
    public static final int WORDS = 6;

    private static final int BORN = 1;
    private static final int ID = 2;
    /** 18 bits of flow, 22 of member and 24 of size. */
    private static final int IDENTITY = 3;

    private static final int MARKS = 4;
    /** The destination, above the attachment. */
    private static final int REFERENCES = 5;

    private static final int FLOW_SHIFT = 46;
    private static final int MEMBER_SHIFT = 24;
    private static final int MEMBER_MASK = (1 << 22) - 1;

    private static final int OCTET = 0xff;
    private static final int COLOUR_SHIFT = 8;
    private static final int COLOUR_MASK = 3;
    private static final long MEASURED = 1 << 10;
    private static final int INGRESS_SHIFT = 16;
    private static final int EGRESS_SHIFT = 32;
    private static final int PORT_MASK = 0xffff;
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

    /** The traffic class, the colour, whether it is measured, and its ports at the present router. */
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
    public void load(long[] rows, int row) {
        long references = rows[row + REFERENCES];
        long identity = rows[row + IDENTITY];
        arrival = rows[row];
        born = rows[row + BORN];
        id = rows[row + ID];
        flow = (int) (identity >>> FLOW_SHIFT);
        member = (int) (identity >>> MEMBER_SHIFT) & MEMBER_MASK;
        size = (int) identity & MAX_SIZE;
        marks = rows[row + MARKS];
        destination = (int) (references >> Integer.SIZE);
        attachment = (int) references;
    }

    /** These read one field of the row that begins at a word, for loops that need no more. */
    public static long bornOf(long[] rows, int row) {
        return rows[row + BORN];
    }

    public static long idOf(long[] rows, int row) {
        return rows[row + ID];
    }

    public static int flowOf(long[] rows, int row) {
        return (int) (rows[row + IDENTITY] >>> FLOW_SHIFT);
    }

    public static int sizeOf(long[] rows, int row) {
        return (int) rows[row + IDENTITY] & MAX_SIZE;
    }

    public static boolean isMeasured(long[] rows, int row) {
        return (rows[row + MARKS] & MEASURED) != 0;
    }

    /** Writes its row, with the given cycle of arrival. */
    public void store(long[] rows, int row, long arrivalCycle) {
        rows[row + REFERENCES] = ((long) destination << Integer.SIZE) | attachment;
        rows[row] = arrivalCycle;
        rows[row + BORN] = born;
        rows[row + ID] = id;
        rows[row + IDENTITY] = ((long) flow << FLOW_SHIFT) | ((long) member << MEMBER_SHIFT) | size;
        rows[row + MARKS] = marks;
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

    /** Becomes a new packet, with no attachment. Its source sets the open fields. */
    public void renew(int trafficClass, Colour colour, boolean measured) {
        marks = trafficClass | ((long) colour.ordinal() << COLOUR_SHIFT) | (measured ? MEASURED : 0);
        attachment = 0;
    }

    /** False for a packet born during the warm-up, which the statistics leave out. */
    public boolean measured() {
        return (marks & MEASURED) != 0;
    }

    public void setMeasured(boolean measured) {
        marks = measured ? marks | MEASURED : marks & ~MEASURED;
    }

    public Colour colour() {
        return COLOURS[bits(COLOUR_SHIFT, COLOUR_MASK)];
    }

    public boolean isGreen() {
        return bits(COLOUR_SHIFT, COLOUR_MASK) == Colour.GREEN.ordinal();
    }

    public void setColour(Colour colour) {
        setBits(COLOUR_SHIFT, COLOUR_MASK, colour.ordinal());
    }

    /** The port by which it entered the present router. */
    public int ingress() {
        return bits(INGRESS_SHIFT, PORT_MASK);
    }

    public void setIngress(int port) {
        setBits(INGRESS_SHIFT, PORT_MASK, port);
    }

    /** The port by which it is to leave the present router. */
    public int egress() {
        return bits(EGRESS_SHIFT, PORT_MASK);
    }

    public void setEgress(int port) {
        setBits(EGRESS_SHIFT, PORT_MASK, port);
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
        marks = (marks & ~((long) mask << shift)) | ((long) value << shift);
    }
}
