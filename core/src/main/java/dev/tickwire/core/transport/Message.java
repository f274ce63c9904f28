package dev.tickwire.core.transport;

/**
 * What a sender was last given to send, and how it is cut into segments. The two ends take turns, so all earlier
 * messages have been acknowledged. Segments, like bytes, are numbered on from one message to the next.
 */
final class Message {
    /** More bytes than any run can send. */
    static final long ENDLESS = 1L << 61;

    private final int mss;
    private long firstSegment;
    private long firstByte;
    private long endSegment;
    private long endByte;
    private boolean syn;

    Message(int mss) {
        this.mss = mss;
    }

    void begin(long bytes, boolean isSyn) {
        firstSegment = endSegment;
        firstByte = endByte;
        endByte += bytes;
        endSegment = segmentAt(endByte);
        syn = isSyn;
    }

    /** Goes on, with nothing to send, from where another connection's bytes ended. */
    void resumeAt(long sequence) {
        endByte = sequence;
        begin(0, false);
    }

    boolean isSyn() {
        return syn;
    }

    /** The segment after its last. */
    long endSegment() {
        return endSegment;
    }

    /** The segment that begins at this byte. A byte of an earlier message gives this message's first segment. */
    long segmentAt(long sequence) {
        return firstSegment + (Math.max(0, sequence - firstByte) + mss - 1) / mss;
    }

    long sequenceOf(long segment) {
        return segment == endSegment ? endByte : firstByte + (segment - firstSegment) * mss;
    }

    int payloadOf(long segment) {
        return syn ? 0 : (int) Math.min(mss, endByte - sequenceOf(segment));
    }

    /** A SYN, or PSH on the last segment, tells the receiver where the message ends. */
    int flagsOf(long segment) {
        if (syn) {
            return Segment.SYN;
        }
        return segment + 1 == endSegment ? Segment.PSH : 0;
    }
}
