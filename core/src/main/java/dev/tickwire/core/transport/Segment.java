package dev.tickwire.core.transport;

import dev.tickwire.core.packet.Packet;
import org.jspecify.annotations.Nullable;

/**
 * The TCP header of an emulated packet; read-only outside this package. It stays with its packet in the pool and is
 * filled in afresh for each use. Sequence numbers count bytes from 0 and do not wrap; a SYN takes one.
 */
public final class Segment {
    public static final int SYN = 0x02;
    static final int PSH = 0x08;
    public static final int ACK = 0x10;
    static final int ECE = 0x40;
    static final int CWR = 0x80;
    static final int MAX_SACK_BLOCKS = 3;

    long sequence;
    long acknowledgement;
    int payloadBytes;
    int flags;
    long windowBytes;
    boolean fromServer;

    private final long[] sackEdges = new long[2 * MAX_SACK_BLOCKS];
    private int sackBlocks;
    private long packetId;

    private Segment() {}

    /** The packet's header, or null if no emulated TCP made the packet. It is valid only as long as the packet is. */
    public static @Nullable Segment of(Packet packet) {
        return packet.transport instanceof Segment segment && segment.packetId == packet.id ? segment : null;
    }

    /** Gives a new packet a header with no SACK blocks. */
    static Segment attachTo(Packet packet) {
        Segment segment = packet.transport instanceof Segment used ? used : new Segment();
        packet.transport = segment;
        segment.packetId = packet.id;
        segment.sackBlocks = 0;
        return segment;
    }

    public long sequence() {
        return sequence;
    }

    /** The next byte that its sender expects. */
    public long acknowledgement() {
        return acknowledgement;
    }

    public int payloadBytes() {
        return payloadBytes;
    }

    /** The flags octet, as on the wire. */
    public int flags() {
        return flags;
    }

    /** The receive window, unscaled. */
    public long windowBytes() {
        return windowBytes;
    }

    public int sackBlocks() {
        return sackBlocks;
    }

    /** The first byte of a SACK block. */
    public long sackStart(int block) {
        return sackEdges[2 * block];
    }

    /** The byte after a SACK block. */
    public long sackEnd(int block) {
        return sackEdges[2 * block + 1];
    }

    void addSackBlock(long start, long end) {
        sackEdges[2 * sackBlocks] = start;
        sackEdges[2 * sackBlocks + 1] = end;
        sackBlocks++;
    }

    boolean has(int flag) {
        return (flags & flag) != 0;
    }

    /** How many sequence numbers it takes. */
    int length() {
        return has(SYN) ? 1 : payloadBytes;
    }

    /** The room that a SACK option of that many blocks takes, with its padding. */
    static int sackOptionBytes(int blocks) {
        return blocks == 0 ? 0 : 4 + 8 * blocks;
    }
}
