package dev.tickwire.core.transport;

import java.util.Arrays;

/**
 * What a sender knows of its outstanding segments (RFC 6675), counted in segments. The pipe is kept up to date as
 * acknowledgements arrive, where the RFC counts it afresh for each.
 */
final class Scoreboard {
    static final long NONE = -1;
    private static final int DUP_THRESH = 3;

    /** The copies of a segment that are presumed to be in the network, as bits. */
    private static final int ORIGINAL = 1;

    private static final int RETRANSMISSION = 2;

    private final Ranges sacked = new Ranges();

    /** A ring, indexed by segment. */
    private byte[] copies = new byte[16];

    private long oldest;
    private long next;
    private int pipe;

    /** Every segment below this that has not been SACKed is lost. */
    private long lostBelow;

    /** Every hole below this has been retransmitted: the RFC's HighRxt. */
    private long resentBelow;

    /** The first segment that has not been acknowledged cumulatively. */
    long oldest() {
        return oldest;
    }

    /** The first segment that has never been sent. */
    long next() {
        return next;
    }

    /** The RFC's FlightSize. */
    long outstanding() {
        return next - oldest;
    }

    /** How many segments are presumed to be in the network. */
    int pipe() {
        return pipe;
    }

    boolean isOldestLost() {
        return oldest < lostBelow;
    }

    boolean hasArrived(long segment) {
        return segment < oldest || sacked.runOf(segment) != Ranges.NONE;
    }

    /** Notes that the next new segment was sent. */
    void sent() {
        if (outstanding() == copies.length) {
            // With the ring laid twice over, a segment is found under either size.
            copies = Arrays.copyOf(copies, 2 * copies.length);
            System.arraycopy(copies, 0, copies, copies.length / 2, copies.length / 2);
        }
        copies[slot(next++)] = ORIGINAL;
        pipe++;
    }

    /** Notes that the lowest hole was sent again. */
    void resent(long segment) {
        rescued(segment);
        resentBelow = segment + 1;
    }

    /** Notes that a segment was sent again out of turn. */
    void rescued(long segment) {
        forget(segment, RETRANSMISSION);
        copies[slot(segment)] = (byte) (copies[slot(segment)] | RETRANSMISSION);
        pipe++;
    }

    /** Takes a cumulative acknowledgement of the segments below {@code end}. */
    void acknowledge(long end) {
        while (oldest < end) {
            forget(oldest++, ORIGINAL | RETRANSMISSION);
        }
        sacked.removeBelow(oldest);
        lostBelow = Math.max(lostBelow, oldest);
        resentBelow = Math.max(resentBelow, oldest);
    }

    /** Takes a SACK block. A segment is lost once three above it have arrived. */
    void sack(long start, long end) {
        long from = Math.max(start, oldest);
        if (from >= end) {
            return;
        }
        for (long segment = sacked.nextAbsent(from); segment < end; segment = sacked.nextAbsent(segment + 1)) {
            forget(segment, ORIGINAL | RETRANSMISSION);
        }
        sacked.add(from, end);
        for (long boundary = sacked.highest(DUP_THRESH); lostBelow < boundary; lostBelow++) {
            forget(lostBelow, ORIGINAL);
        }
    }

    /** After a timeout, everything that has not been SACKed is lost. The receiver never reneges. */
    void loseAll() {
        for (long segment = oldest; segment < next; segment++) {
            forget(segment, ORIGINAL | RETRANSMISSION);
        }
        lostBelow = next;
        resentBelow = oldest;
    }

    /** Rule 1 of NextSeg: the lowest lost segment that has not been sent again, or {@link #NONE}. */
    long nextLost() {
        return nextHoleBelow(lostBelow);
    }

    /** Rule 3: the same, though it is not yet known to be lost. */
    long nextHole() {
        return nextHoleBelow(sacked.highest(1));
    }

    /** For rule 4: the highest segment that has been neither SACKed nor sent again, or {@link #NONE}. */
    long lastMissing() {
        long last = sacked.previousAbsent(next - 1);
        return last < resentBelow ? NONE : last;
    }

    private long nextHoleBelow(long limit) {
        long hole = resentBelow < limit ? sacked.nextAbsent(resentBelow) : limit;
        return hole < limit ? hole : NONE;
    }

    private void forget(long segment, int which) {
        int slot = slot(segment);
        pipe -= Integer.bitCount(copies[slot] & which);
        copies[slot] = (byte) (copies[slot] & ~which);
    }

    private int slot(long segment) {
        return (int) segment & (copies.length - 1);
    }
}
