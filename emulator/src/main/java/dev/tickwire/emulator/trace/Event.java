package dev.tickwire.emulator.trace;

import dev.tickwire.core.packet.DropReason;
import dev.tickwire.core.packet.Headers;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.transport.Segment;
import dev.tickwire.emulator.observe.TracedStage;

/** A copy of what a probe has heard. Events are pooled, so a field that its type does not have holds a stale value. */
@SuppressWarnings("NullAway.Init") // Every event is filled in before it is read.
final class Event {
    /** The calls of {@link Probe}, and the change of a gauge. */
    enum Type {
        CREATED,
        ADMITTED,
        SENT,
        GRANTED,
        DROPPED,
        DELIVERED,
        GAUGED
    }

    Type type;
    TracedStage stage;

    /** The cycle in which it was heard. It never goes back, whereas {@link #start} may lie before or after it. */
    long now;

    long packet;
    int flow;
    int member;
    int queue;
    int size;
    int ingress;
    int egress;
    int trafficClass;
    boolean measured;
    long born;
    long arrival;
    long start;
    long departure;
    long startTag;
    long finishTag;
    DropReason reason;

    /** How much of the cycle before its departure a port had left after the packet. */
    double spareOfLastCycle;

    String gauge;
    long value;

    /** Set when a packet is created, and when it leaves a port if a writer {@link TraceWriter#readsHeaders} there. */
    final Headers headers = new Headers();

    final TcpHeader tcp = new TcpHeader();

    void copy(Packet from) {
        packet = from.id;
        flow = from.flow;
        member = from.member;
        queue = from.queue;
        size = from.size;
        ingress = from.ingress;
        egress = from.egress;
        trafficClass = from.trafficClass;
        measured = from.measured;
        born = from.born;
        arrival = from.arrival;
        startTag = from.startTag;
        finishTag = from.finishTag;
    }

    void copyHeaders(Packet of) {
        tcp.copy(Segment.of(of));
        Headers from = of.headers;
        headers.ipVersion = from.ipVersion;
        headers.sourceHigh = from.sourceHigh;
        headers.sourceLow = from.sourceLow;
        headers.destinationHigh = from.destinationHigh;
        headers.destinationLow = from.destinationLow;
        headers.protocol = from.protocol;
        headers.sourcePort = from.sourcePort;
        headers.destinationPort = from.destinationPort;
        headers.vlanPriority = from.vlanPriority;
        headers.trafficClass = from.trafficClass;
        headers.linkType = from.linkType;
        if (headers.captured.length < from.capturedLength) {
            headers.captured = new byte[from.captured.length];
        }
        headers.capturedLength = from.capturedLength;
        System.arraycopy(from.captured, 0, headers.captured, 0, from.capturedLength);
    }
}
