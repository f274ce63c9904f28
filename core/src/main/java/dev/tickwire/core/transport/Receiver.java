package dev.tickwire.core.transport;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.packet.Packet;

/**
 * The receiving half of one end: reassembly, delayed ACKs (RFC 5681, section 4.2), SACK blocks (RFC 2018) and the ECN
 * echo. The application reads at once, so the window never closes.
 */
final class Receiver {
    private final long ackDelayCycles;
    private final Ranges outOfOrder = new Ranges();

    /** A byte of each block to report, the most recently changed first. */
    private final long[] recent = new long[Segment.MAX_SACK_BLOCKS];

    private int blocks;
    private long expected;
    private long messageEnd = NEVER;
    private long ackDue = NEVER;
    private boolean echoesCongestion;

    Receiver(long ackDelayCycles) {
        this.ackDelayCycles = ackDelayCycles;
    }

    /** The first byte that has not arrived in order. */
    long expected() {
        return expected;
    }

    /** The cycle by which it must send an acknowledgement, or {@code NEVER}. */
    long ackDue() {
        return ackDue;
    }

    /** Begins a new connection. */
    void reset() {
        echoesCongestion = false;
    }

    boolean echoesCongestion() {
        return echoesCongestion;
    }

    /** A receiver that owes nothing takes the place of one that had come that far. */
    void resume(long firstMissing, boolean echoing) {
        expected = firstMissing;
        messageEnd = NEVER;
        echoesCongestion = echoing;
    }

    /** Takes a segment that has data or a SYN, and tells whether that completes a message. */
    boolean receive(Packet segment, long now) {
        long sequence = Segment.sequence(segment);
        echoesCongestion = segment.isCongestionMarked() || (echoesCongestion && !Segment.has(segment, Segment.CWR));
        long end = sequence + Segment.length(segment);
        if (end <= expected) {
            ackDue = now;
            return false;
        }
        if (Segment.has(segment, Segment.SYN | Segment.PSH)) {
            messageEnd = end;
        }
        boolean mayWait = sequence == expected && outOfOrder.isEmpty() && ackDue == NEVER && end != messageEnd;
        ackDue = mayWait ? now + ackDelayCycles : now;
        if (sequence > expected) {
            outOfOrder.add(sequence, end);
            reportFirst(sequence);
            return false;
        }
        expected = outOfOrder.nextAbsent(end);
        outOfOrder.removeBelow(expected);
        keepBlocksOtherThan(Ranges.NONE);
        return expected == messageEnd;
    }

    /** How many SACK blocks its next acknowledgement has. */
    int sackBlocks() {
        return blocks;
    }

    /** Writes the acknowledgement into a segment that is about to leave. */
    void acknowledgeIn(Packet segment) {
        Segment.acknowledge(segment, expected, echoesCongestion ? Segment.ECE : 0);
        for (int block = 0; block < blocks; block++) {
            int run = outOfOrder.runOf(recent[block]);
            Segment.addSackBlock(segment, outOfOrder.start(run), outOfOrder.end(run));
        }
        ackDue = NEVER;
    }

    private void reportFirst(long sequence) {
        keepBlocksOtherThan(outOfOrder.runOf(sequence));
        blocks = Math.min(blocks + 1, recent.length);
        System.arraycopy(recent, 0, recent, 1, blocks - 1);
        recent[0] = sequence;
    }

    /** Also drops the blocks that the cumulative acknowledgement has passed. */
    private void keepBlocksOtherThan(int run) {
        int kept = 0;
        for (int block = 0; block < blocks; block++) {
            if (recent[block] > expected && outOfOrder.runOf(recent[block]) != run) {
                recent[kept++] = recent[block];
            }
        }
        blocks = kept;
    }
}
