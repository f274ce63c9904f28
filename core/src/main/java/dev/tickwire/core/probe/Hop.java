package dev.tickwire.core.probe;

import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Attachments;
import dev.tickwire.core.packet.DropReason;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.packet.Row;

/**
 * What happened to a packet at a stage: the one record that every probe reads. It is a view of a row of a {@link
 * HopBatch}, and shows the next row as soon as the probe returns.
 */
@SuppressWarnings("EnumOrdinal") // A row holds an enum as a number.
public final class Hop {
    /** What a record tells. */
    public enum Kind {
        /** A source has made the packet. */
        CREATED,
        /** It has joined a queue, in which it may have to wait. */
        ADMITTED,
        /** A fabric carries one of its cells, and so holds its input and output from the start until the departure. */
        GRANTED,
        /** The stage has settled when it leaves. Start and departure are equal where packets pass whole. */
        SENT,
        DROPPED,
        DELIVERED,
        /** One of the stage's {@link Gauges} has changed. The record has no packet. */
        GAUGED;

        /** Its bit in a set of kinds. */
        int bit() {
            return 1 << ordinal();
        }
    }

    /** The stage, the kind, the reason for a drop and the queue. */
    static final int HEADER = Row.WORDS;

    static final int CYCLE = HEADER + 1;
    static final int START = HEADER + 2;
    static final int DEPARTURE = HEADER + 3;
    static final int ADMISSION = HEADER + 4;
    static final int START_TAG = HEADER + 5;
    static final int FINISH_TAG = HEADER + 6;
    /** The instant at which a port's wire is free: a cycle, and a fraction as two words. */
    static final int WIRE_FREE = HEADER + 7;

    static final int WORDS = HEADER + 10;

    private static final int STAGE_SHIFT = 40;
    private static final int KIND_SHIFT = 37;
    private static final int REASON_SHIFT = 32;
    private static final Kind[] KINDS = Kind.values();
    private static final DropReason[] REASONS = DropReason.values();

    private final Packet packet;
    /** Its batch's rows. */
    long[] rows = {};

    private int row;
    private boolean loaded;

    Hop(Attachments attachments) {
        packet = new Packet(attachments);
    }

    static long header(int stage, Kind kind, int reason, int queue) {
        return ((long) stage << STAGE_SHIFT)
                | ((long) kind.ordinal() << KIND_SHIFT)
                | ((long) reason << REASON_SHIFT)
                | Integer.toUnsignedLong(queue);
    }

    Hop at(int firstWord) {
        row = firstWord;
        loaded = false;
        return this;
    }

    void copyTo(long[] batch, int firstWord) {
        System.arraycopy(rows, row, batch, firstWord, WORDS);
    }

    public Kind kind() {
        return KINDS[(int) (rows[row + HEADER] >>> KIND_SHIFT) & 7];
    }

    /** 1 if it is of that kind and otherwise 0, for sums that are to take no branch. */
    public long count(Kind kind) {
        return ((((rows[row + HEADER] >>> KIND_SHIFT) & 7) ^ kind.ordinal()) - 1) >>> 63;
    }

    /** The stage's place in the order of ticking. */
    public int stage() {
        return (int) (rows[row + HEADER] >>> STAGE_SHIFT);
    }

    /** The cycle in which the stage did this. A start may lie before it. */
    public long cycle() {
        return rows[row + CYCLE];
    }

    /** The packet as it was then, with its queue, its admission and its tags. It is the same descriptor every time. */
    public Packet packet() {
        if (loaded) {
            return packet;
        }
        loaded = true;
        packet.load(rows, row);
        packet.queue = (int) rows[row + HEADER];
        packet.admission = rows[row + ADMISSION];
        packet.startTag = rows[row + START_TAG];
        packet.finishTag = rows[row + FINISH_TAG];
        return packet;
    }

    /** This and the next few are the {@link #packet}'s, and cost less than all of it. */
    public long id() {
        return Row.id(rows, row);
    }

    public int flow() {
        return Row.flow(rows, row);
    }

    public int size() {
        return Row.size(rows, row);
    }

    public long born() {
        return Row.born(rows, row);
    }

    public long arrival() {
        return Row.arrival(rows, row);
    }

    public boolean measured() {
        return Row.measured(rows, row);
    }

    public int queue() {
        return (int) rows[row + HEADER];
    }

    public long admission() {
        return rows[row + ADMISSION];
    }

    /** The cycle of the first byte that is sent or granted; for the other kinds, the record's cycle. */
    public long start() {
        return rows[row + START];
    }

    /** The cycle after the last byte that is sent or granted; for the other kinds, the record's cycle. */
    public long departure() {
        return rows[row + DEPARTURE];
    }

    /** Why the packet was dropped. */
    public DropReason reason() {
        return REASONS[(int) (rows[row + HEADER] >>> REASON_SHIFT) & 31];
    }

    /** The exact instant, in cycles, at which the last byte that a port sends has left. */
    public Fraction wireFree() {
        return Fraction.of(rows[row + WIRE_FREE + 1], rows[row + WIRE_FREE + 2])
                .plus(Fraction.of(rows[row + WIRE_FREE]));
    }

    /** The part of {@link #wireFree} after the point. */
    public double wireFreeFraction() {
        return (double) rows[row + WIRE_FREE + 1] / (double) rows[row + WIRE_FREE + 2];
    }

    /** Which gauge has changed, in the order in which the stage offers them. */
    public int gauge() {
        return (int) rows[row + HEADER];
    }

    /** The gauge's new value. */
    public long value() {
        return rows[row + START];
    }
}
