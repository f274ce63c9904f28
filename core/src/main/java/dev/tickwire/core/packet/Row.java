package dev.tickwire.core.packet;

/**
 * A packet between stages: {@link #WORDS} words of an array, next to those of the other packets on its link. Each method
 * takes the array and the row's first word. Stages that only pass packets on or count them work on rows; the others load
 * a {@link Packet}, which says what the fields mean.
 */
public final class Row {
    public static final int WORDS = 6;

    static final int ARRIVAL = 0;
    static final int BORN = 1;
    static final int ID = 2;
    /** 18 bits of flow, 22 of member and 24 of size. */
    static final int IDENTITY = 3;
    /** From the top: 16 bits each of frame extent, egress and ingress, then whether it is measured, its colour and its traffic class. */
    static final int MARKS = 4;
    /** The destination, above the attachment. */
    static final int REFERENCES = 5;

    static final int COLOUR_SHIFT = 8;
    static final long MEASURED = 1 << 10;
    static final int INGRESS_SHIFT = 16;
    static final int EGRESS_SHIFT = 32;
    static final int EXTENT_SHIFT = 48;
    static final int PORT_MASK = 0xffff;

    private static final int FLOW_SHIFT = 46;
    private static final int MEMBER_SHIFT = 24;
    private static final int MEMBER_MASK = (1 << 22) - 1;

    private Row() {}

    /** Writes a new packet, which has no id, destination or attachment yet. Its marks are {@link Packet#marksOf}. */
    public static void create(long[] rows, int row, long born, int flow, int member, int size, long marks) {
        rows[row + REFERENCES] = 0;
        rows[row + ARRIVAL] = born;
        rows[row + BORN] = born;
        rows[row + IDENTITY] = identity(flow, member, size);
        rows[row + MARKS] = marks;
    }

    /** Copies a row, with another cycle of arrival. */
    public static void copy(long[] from, int fromRow, long[] to, int toRow, long arrival) {
        long references = from[fromRow + REFERENCES];
        long born = from[fromRow + BORN];
        long id = from[fromRow + ID];
        long identity = from[fromRow + IDENTITY];
        long marks = from[fromRow + MARKS];
        to[toRow + REFERENCES] = references;
        to[toRow + ARRIVAL] = arrival;
        to[toRow + BORN] = born;
        to[toRow + ID] = id;
        to[toRow + IDENTITY] = identity;
        to[toRow + MARKS] = marks;
    }

    public static long arrival(long[] rows, int row) {
        return rows[row + ARRIVAL];
    }

    public static long born(long[] rows, int row) {
        return rows[row + BORN];
    }

    public static long id(long[] rows, int row) {
        return rows[row + ID];
    }

    public static void setId(long[] rows, int row, long id) {
        rows[row + ID] = id;
    }

    public static int flow(long[] rows, int row) {
        return (int) (rows[row + IDENTITY] >>> FLOW_SHIFT);
    }

    public static int member(long[] rows, int row) {
        return (int) (rows[row + IDENTITY] >>> MEMBER_SHIFT) & MEMBER_MASK;
    }

    public static int size(long[] rows, int row) {
        return (int) rows[row + IDENTITY] & Packet.MAX_SIZE;
    }

    public static boolean measured(long[] rows, int row) {
        return (rows[row + MARKS] & MEASURED) != 0;
    }

    public static int ingress(long[] rows, int row) {
        return (int) (rows[row + MARKS] >>> INGRESS_SHIFT) & PORT_MASK;
    }

    public static void setIngress(long[] rows, int row, int port) {
        rows[row + MARKS] = with(rows[row + MARKS], INGRESS_SHIFT, PORT_MASK, port);
    }

    public static int egress(long[] rows, int row) {
        return (int) (rows[row + MARKS] >>> EGRESS_SHIFT) & PORT_MASK;
    }

    public static void setEgress(long[] rows, int row, int port) {
        rows[row + MARKS] = with(rows[row + MARKS], EGRESS_SHIFT, PORT_MASK, port);
    }

    /** See {@link FrameExtent}. */
    public static int extent(long[] rows, int row) {
        return (int) (rows[row + MARKS] >>> EXTENT_SHIFT);
    }

    public static int destination(long[] rows, int row) {
        return (int) (rows[row + REFERENCES] >> Integer.SIZE);
    }

    public static void setDestination(long[] rows, int row, int destination) {
        rows[row + REFERENCES] = references(destination, attachment(rows, row));
    }

    public static int attachment(long[] rows, int row) {
        return (int) rows[row + REFERENCES];
    }

    static long identity(int flow, int member, int size) {
        return ((long) flow << FLOW_SHIFT) | ((long) member << MEMBER_SHIFT) | size;
    }

    static long references(int destination, int attachment) {
        return ((long) destination << Integer.SIZE) | attachment;
    }

    /** A word with one field replaced. */
    static long with(long word, int shift, int mask, int value) {
        return (word & ~((long) mask << shift)) | ((long) value << shift);
    }
}
