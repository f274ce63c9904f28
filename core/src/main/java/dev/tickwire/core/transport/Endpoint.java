package dev.tickwire.core.transport;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.source.Lifetime;
import dev.tickwire.core.source.Origin;

/** One end of a connection. It turns segments into packets, each of which also acknowledges what has arrived. */
final class Endpoint implements Sender.Output {
    private static final int ECT_0 = 2;

    private final int part;
    private final TcpOptions options;
    private final Lifetime lifetime;
    private final Sender sender;
    private final Receiver receiver;
    private Origin origin;
    private long freshSegments;
    private boolean hasHeard;

    /** Sends as that part of the flow, and offers new data only within the lifetime. */
    Endpoint(Origin origin, int part, TcpOptions options, Lifetime lifetime, TcpMeter meter) {
        this.origin = origin;
        this.part = part;
        this.options = options;
        this.lifetime = lifetime;
        sender = new Sender(options, meter, this);
        receiver = new Receiver(options.ackDelayCycles());
    }

    /** What is left of an end once it is quiet: enough to answer a straggler, and to number the next connection. */
    static final class TimeWait {
        private long sent;
        private long received;
        private long freshSegments;
        private boolean echoesCongestion;
    }

    /** Whether it has nothing to send, now or by a timer. */
    boolean isQuiet() {
        return sender.isIdle() && deadline() == NEVER && receiver.sackBlocks() == 0;
    }

    /** Leaves its connection, which must be quiet. */
    void suspend(TimeWait state) {
        state.sent = sender.nextSequence();
        state.received = receiver.expected();
        state.freshSegments = freshSegments;
        state.echoesCongestion = receiver.echoesCongestion();
    }

    /** Takes over a member's connection where another end, or none, has left it. */
    void resume(Origin member, TimeWait state) {
        origin = member;
        sender.resumeAt(state.sent);
        receiver.resume(state.received, state.echoesCongestion);
        freshSegments = state.freshSegments;
        hasHeard = true;
    }

    /** Begins a new connection. Sequence numbers run on, so a straggler from the last one is a mere duplicate. */
    void reset() {
        sender.reset();
        receiver.reset();
        hasHeard = false;
    }

    void writeSyn() {
        sender.write(1, true);
    }

    void write(long bytes) {
        sender.write(bytes, false);
    }

    boolean isIdle() {
        return sender.isIdle();
    }

    /** The sequence numbers that have arrived in order. */
    long received() {
        return receiver.expected();
    }

    /** The next cycle in which one of its timers runs out. */
    long deadline() {
        return Math.min(sender.deadline(), receiver.ackDue());
    }

    /** Takes a packet from the other end, and tells whether that completes a message. */
    boolean receive(Packet segment, long now) {
        hasHeard = true;
        sender.acknowledged(segment, now);
        return Segment.length(segment) > 0 && receiver.receive(segment, now);
    }

    /** Acts on the retransmission timer if it has run out. Returns false if this end gives up. */
    boolean checkTimer(long now) {
        return sender.deadline() > now || sender.timeOut(now);
    }

    /** Sends what it may, and a bare acknowledgement if one is due and no data has carried it. */
    void flush(long now) {
        sender.send(now);
        if (receiver.ackDue() <= now) {
            transmit(sender.nextSequence(), 0, 0, false, now);
        }
    }

    @Override
    public boolean offers(long now) {
        return lifetime.allows(now, freshSegments);
    }

    @Override
    public void transmit(long sequence, int payloadBytes, int flags, boolean fresh, long now) {
        int size = options.headerBytes() + Segment.sackOptionBytes(receiver.sackBlocks()) + payloadBytes;
        Packet packet = origin.create(part, size, now);
        int wireFlags = flags == Segment.SYN && !hasHeard ? flags : flags | Segment.ACK;
        int side = part == Connection.DATA ? Segment.FROM_SERVER : 0;
        Segment.write(
                packet,
                sequence,
                flags == Segment.SYN ? options.mss() : payloadBytes,
                wireFlags | side,
                (long) options.windowSegments() * options.mss());
        receiver.acknowledgeIn(packet);
        if (fresh && payloadBytes > 0) {
            freshSegments++;
            // RFC 3168, section 6.1: only new data may be marked.
            packet.setTrafficClass(packet.trafficClass() | (options.ecn() && !packet.isEcnCapable() ? ECT_0 : 0));
        }
        origin.send(packet);
    }
}
