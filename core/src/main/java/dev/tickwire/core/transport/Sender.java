package dev.tickwire.core.transport;

import dev.tickwire.core.packet.Packet;

/** The sending half of one end: loss recovery by SACK (RFC 6675), timeouts (RFC 6298) and ECN (RFC 3168). */
final class Sender {
    /** Where its segments go. */
    interface Output {
        /** Whether the application still offers data. */
        boolean offers(long now);

        void transmit(long sequence, int payloadBytes, int flags, boolean fresh, long now);
    }

    private static final long NONE = Scoreboard.NONE;

    private final TcpOptions options;
    private final TcpMeter meter;
    private final Output output;
    private final Message message;
    private final Scoreboard board = new Scoreboard();
    private final CongestionWindow window;
    private final RetransmissionTimer timer;

    /** Recovery, fast or after a timeout, lasts until all segments below this are acknowledged. */
    private long recoveryPoint;

    private boolean inFastRecovery;

    /** A rescue is allowed once the cumulative ACK has passed this: the RFC's RescueRxt. */
    private long rescuePoint;

    /** The window was last reduced when the segments below this had been sent, and is not reduced again for them. */
    private long reducedAt;

    private boolean owesCwr;
    private int timeoutsInARow;

    /** One segment at a time is timed, and never across a timeout or its own retransmission (Karn's rule). */
    private long timedSegment = NONE;

    private long timedSince;

    Sender(TcpOptions options, TcpMeter meter, Output output) {
        this.options = options;
        this.meter = meter;
        this.output = output;
        message = new Message(options.mss());
        window = new CongestionWindow(options);
        timer = new RetransmissionTimer(options.timeouts());
    }

    /** Begins a new connection. The last one must be idle. */
    void reset() {
        window.reset();
        timer.reset();
        owesCwr = false;
    }

    /** An idle sender takes the place of one that had sent that many bytes. */
    void resumeAt(long sequence) {
        message.resumeAt(sequence);
    }

    /** Takes a message to send. The one before must have been acknowledged. */
    void write(long bytes, boolean syn) {
        message.begin(bytes, syn);
    }

    /** Whether all that it was given has been acknowledged. */
    boolean isIdle() {
        return board.oldest() == message.endSegment();
    }

    long nextSequence() {
        return message.sequenceOf(board.next());
    }

    long deadline() {
        return timer.deadline();
    }

    /** Reads the acknowledgement in a segment from the other end. */
    void acknowledged(Packet ack, long now) {
        long outstanding = board.outstanding();
        long acked = message.segmentAt(Segment.acknowledgement(ack)) - board.oldest();
        board.acknowledge(board.oldest() + acked);
        for (int block = 0; block < Segment.sackBlocks(ack); block++) {
            board.sack(
                    message.segmentAt(Segment.sackStart(ack, block)), message.segmentAt(Segment.sackEnd(ack, block)));
        }
        if (timedSegment != NONE && board.hasArrived(timedSegment)) {
            timer.sample(now - timedSince);
            meter.roundTrip(now - timedSince, now);
            timedSegment = NONE;
        }
        if (Segment.has(ack, Segment.ECE) && acked > 0 && board.oldest() > reducedAt) {
            reduceWindow(outstanding);
            meter.ecnReduction(now);
        } else if (acked > 0 && !inFastRecovery && !Segment.has(ack, Segment.ECE) && !message.isSyn()) {
            window.grow(acked, now, timer.smoothedRtt());
        }
        if (acked > 0) {
            progress(now);
        }
        if (board.isOldestLost() && board.oldest() >= recoveryPoint) {
            beginFastRecovery(now);
        }
    }

    /** Acts on its deadline. Returns false if it gives up. */
    boolean timeOut(long now) {
        meter.timeout(now);
        if (timeoutsInARow++ == options.timeouts().retries()) {
            return false;
        }
        // A lost SYN says nothing of the window that the path can carry, and one loss is answered only once.
        if (!message.isSyn() && timeoutsInARow == 1) {
            reduceWindow(board.outstanding());
        }
        window.collapse();
        board.loseAll();
        timedSegment = NONE;
        recoveryPoint = board.next();
        inFastRecovery = false;
        timer.backOff();
        timer.restart(now);
        return true;
    }

    /** Sends as much as the windows allow. */
    void send(long now) {
        long first = board.next();
        boolean wasIdle = board.outstanding() == 0;
        boolean sent = true;
        while (sent && window.hasRoom(board.pipe())) {
            sent = resend(board.nextLost(), now)
                    || sendNew(now)
                    || (inFastRecovery && (resend(board.nextHole(), now) || rescue(now)));
        }
        if (board.next() > first || !window.hasRoom(board.pipe())) {
            window.sent(board.pipe(), board.oldest(), board.next());
        }
        if (wasIdle && board.next() > first) {
            window.wasUnused(now);
        }
    }

    private void progress(long now) {
        timeoutsInARow = 0;
        inFastRecovery &= board.oldest() < recoveryPoint;
        if (board.outstanding() == 0) {
            timer.stop();
        } else {
            timer.restart(now);
        }
    }

    private void beginFastRecovery(long now) {
        if (board.oldest() >= reducedAt) {
            reduceWindow(board.outstanding());
        }
        meter.fastRecovery(now);
        inFastRecovery = true;
        recoveryPoint = board.next();
        rescuePoint = board.oldest() + 1;
        if (board.nextLost() == board.oldest()) {
            resend(board.oldest(), now);
            timer.restart(now);
        }
    }

    private void reduceWindow(long outstanding) {
        window.reduce(outstanding);
        reducedAt = board.next();
        owesCwr = options.ecn();
    }

    private boolean sendNew(long now) {
        long segment = board.next();
        if (segment == message.endSegment() || board.outstanding() >= options.windowSegments() || !output.offers(now)) {
            return false;
        }
        if (timedSegment == NONE) {
            timedSegment = segment;
            timedSince = now;
        }
        board.sent();
        timer.startIfStopped(now);
        int flags = message.flagsOf(segment) | (owesCwr ? Segment.CWR : 0);
        owesCwr = false;
        output.transmit(message.sequenceOf(segment), message.payloadOf(segment), flags, true, now);
        return true;
    }

    private boolean resend(long segment, long now) {
        if (segment == NONE) {
            return false;
        }
        board.resent(segment);
        retransmit(segment, now);
        return true;
    }

    /** Once in each recovery, resends the last segment, whose loss no SACK could show. */
    private boolean rescue(long now) {
        long segment = board.lastMissing();
        if (board.oldest() <= rescuePoint || segment == NONE) {
            return false;
        }
        rescuePoint = recoveryPoint;
        board.rescued(segment);
        retransmit(segment, now);
        return true;
    }

    private void retransmit(long segment, long now) {
        if (segment == timedSegment) {
            timedSegment = NONE;
        }
        meter.retransmission(now);
        output.transmit(message.sequenceOf(segment), message.payloadOf(segment), message.flagsOf(segment), false, now);
    }
}
