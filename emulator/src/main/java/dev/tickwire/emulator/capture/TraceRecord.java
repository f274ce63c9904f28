package dev.tickwire.emulator.capture;

import dev.tickwire.core.packet.FrameExtent;
import dev.tickwire.core.packet.HeaderField;
import dev.tickwire.core.packet.Headers;
import java.util.EnumSet;
import java.util.Set;

/** One packet as its file states it. A reader fills the same instance again and again. */
final class TraceRecord {
    private static final HeaderField[] FIELDS = HeaderField.values();

    final Timestamp time = new Timestamp();
    final Headers headers = new Headers();

    final FrameParser parser = new FrameParser(this);

    /** False when the file gives this packet no time; {@link #time} then means nothing. */
    boolean timed;

    /** The length on the wire, in bytes. */
    int size;

    /** The cell in a CSV's {@code flow} column, or empty. */
    String flow = "";

    /** The cell in a CSV's {@code member} column, or {@link Headers#ABSENT}. */
    int member = Headers.ABSENT;

    /** Whether a CSV row gives a DSCP or a ToS octet, since 0 is a value like any other. */
    boolean statesTrafficClass;

    /** The numbers of the ends at which it enters and leaves a network, or {@link Headers#ABSENT}. */
    int sender = Headers.ABSENT;

    int receiver = Headers.ABSENT;

    /** See {@link FrameExtent}. */
    int extent = FrameExtent.UNKNOWN;

    /** The bytes before its IP header, before its transport header, and before its payload. Unknown headers take none. */
    int networkAt;

    int transportAt;
    int payloadAt;

    /** The fields that it should have, but that the file does not give; and why. */
    final Set<HeaderField> unread = EnumSet.noneOf(HeaderField.class);

    String whyUnread = "";

    /** Whether a CSV row names a protocol that is not IP, or none that is known; it then takes none from its flow. */
    boolean isNotIp;

    boolean hasUnknownProtocol;

    /** Forgets the last packet's headers. */
    void clearHeaders() {
        headers.clear();
        unread.clear();
        networkAt = 0;
        transportAt = 0;
        payloadAt = 0;
        isNotIp = false;
        hasUnknownProtocol = false;
    }

    /** Notes that this field, and all that come after it in a packet, could not be read. */
    void unreadFrom(HeaderField first, String cause) {
        for (HeaderField field : FIELDS) {
            if (field.compareTo(first) >= 0) {
                unread.add(field);
            }
        }
        whyUnread = cause;
    }

    /** Sets {@code target} to this packet's headers. What a CSV row leaves out is taken from {@code defaults}. */
    void copyHeaders(Headers target, Headers defaults) {
        Headers fallback = headers.linkType == Headers.ABSENT && !isNotIp ? defaults : headers;
        copyFiveTuple(target, fallback);
        target.vlanPriority = Headers.orElse(headers.vlanPriority, fallback.vlanPriority);
        target.trafficClass = statesTrafficClass ? headers.trafficClass : fallback.trafficClass;
        target.linkType = headers.linkType;
        makeRoom(target, headers.capturedLength);
        System.arraycopy(headers.captured, 0, target.captured, 0, headers.capturedLength);
    }

    /** Sets the addresses, protocol and ports of {@code target}, from {@code fallback} where this packet has none. */
    void copyFiveTuple(Headers target, Headers fallback) {
        Headers addressed = headers.ipVersion == Headers.ABSENT ? fallback : headers;
        target.ipVersion = addressed.ipVersion;
        target.sourceHigh = addressed.sourceHigh;
        target.sourceLow = addressed.sourceLow;
        target.destinationHigh = addressed.destinationHigh;
        target.destinationLow = addressed.destinationLow;
        target.protocol = hasUnknownProtocol ? Headers.ABSENT : Headers.orElse(headers.protocol, fallback.protocol);
        target.sourcePort = Headers.orElse(headers.sourcePort, fallback.sourcePort);
        target.destinationPort = Headers.orElse(headers.destinationPort, fallback.destinationPort);
    }

    /** Whether this member of a flow sends it. All of them send a packet that names neither a member nor an end. */
    boolean isSentBy(int candidate, int members, int ends) {
        int atEachEnd = sender == Headers.ABSENT ? members : members / ends;
        return (sender == Headers.ABSENT || candidate / atEachEnd == sender)
                && (member == Headers.ABSENT || member % atEachEnd == candidate % atEachEnd);
    }

    /** How many members send it. */
    int copies(int members, int ends) {
        if (member != Headers.ABSENT) {
            return 1;
        }
        return sender == Headers.ABSENT ? members : members / ends;
    }

    /** Whether the file says anything of this packet's headers. */
    boolean hasHeaders() {
        return headers.linkType != Headers.ABSENT
                || headers.ipVersion != Headers.ABSENT
                || headers.protocol != Headers.ABSENT
                || headers.sourcePort != Headers.ABSENT
                || headers.destinationPort != Headers.ABSENT
                || headers.vlanPriority != Headers.ABSENT
                || statesTrafficClass
                || isNotIp
                || hasUnknownProtocol;
    }

    /** Sets the captured length of {@code frame}. Its storage doubles, so a pooled packet soon stops allocating. */
    static void makeRoom(Headers frame, int capturedLength) {
        if (frame.captured.length < capturedLength) {
            frame.captured = new byte[Math.max(capturedLength, 2 * frame.captured.length)];
        }
        frame.capturedLength = capturedLength;
    }
}
