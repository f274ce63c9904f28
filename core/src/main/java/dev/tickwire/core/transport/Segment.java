package dev.tickwire.core.transport;

import dev.tickwire.core.packet.Attachments;
import dev.tickwire.core.packet.Packet;

/**
 * The TCP header of an emulated packet, which lies in the packet's attachment. Sequence numbers count bytes from 0 and
 * do not wrap; a SYN takes one.
 */
public final class Segment {
    public static final int SYN = 0x02;
    static final int PSH = 0x08;
    public static final int ACK = 0x10;
    static final int ECE = 0x40;
    static final int CWR = 0x80;
    /** No flag on the wire: the server sent it. */
    static final int FROM_SERVER = 0x100;

    static final int MAX_SACK_BLOCKS = 3;

    /** The flags, which are never all clear, then the number of SACK blocks, then the payload or a SYN's MSS. */
    private static final int CONTROL = Attachments.TRANSPORT;

    private static final int SEQUENCE = CONTROL + 1;
    private static final int ACKNOWLEDGEMENT = CONTROL + 2;
    private static final int WINDOW = CONTROL + 3;
    private static final int SACK_EDGES = CONTROL + 4;
    private static final int BLOCKS_SHIFT = 16;
    private static final int PAYLOAD_SHIFT = 32;

    private Segment() {}

    /** Whether an emulated TCP made the packet. */
    public static boolean isOn(Packet packet) {
        return packet.attachment() != 0 && packet.attached(CONTROL) != 0;
    }

    /** Gives a new packet a header with no SACK blocks. A SYN has its MSS in place of a payload. */
    static void write(Packet packet, long sequence, int payloadBytes, int flags, long windowBytes) {
        packet.attach();
        packet.setAttached(CONTROL, ((long) payloadBytes << PAYLOAD_SHIFT) | flags);
        packet.setAttached(SEQUENCE, sequence);
        packet.setAttached(WINDOW, windowBytes);
    }

    static void acknowledge(Packet packet, long expected, int moreFlags) {
        packet.setAttached(ACKNOWLEDGEMENT, expected);
        packet.setAttached(CONTROL, packet.attached(CONTROL) | moreFlags);
    }

    static void addSackBlock(Packet packet, long start, long end) {
        int block = sackBlocks(packet);
        packet.setAttached(SACK_EDGES + 2 * block, start);
        packet.setAttached(SACK_EDGES + 2 * block + 1, end);
        packet.setAttached(CONTROL, packet.attached(CONTROL) + (1 << BLOCKS_SHIFT));
    }

    public static long sequence(Packet packet) {
        return packet.attached(SEQUENCE);
    }

    /** The next byte that its sender expects. */
    public static long acknowledgement(Packet packet) {
        return packet.attached(ACKNOWLEDGEMENT);
    }

    public static int payloadBytes(Packet packet) {
        return has(packet, SYN) ? 0 : (int) (packet.attached(CONTROL) >>> PAYLOAD_SHIFT);
    }

    /** The largest segment that the sender of a SYN will take. */
    public static int mss(Packet syn) {
        return (int) (syn.attached(CONTROL) >>> PAYLOAD_SHIFT);
    }

    /** The flags octet, as on the wire. */
    public static int flags(Packet packet) {
        return (int) packet.attached(CONTROL) & 0xff;
    }

    /** The receive window, unscaled. */
    public static long windowBytes(Packet packet) {
        return packet.attached(WINDOW);
    }

    public static int sackBlocks(Packet packet) {
        return (int) packet.attached(CONTROL) >>> BLOCKS_SHIFT;
    }

    /** The first byte of a SACK block. */
    public static long sackStart(Packet packet, int block) {
        return packet.attached(SACK_EDGES + 2 * block);
    }

    /** The byte after a SACK block. */
    public static long sackEnd(Packet packet, int block) {
        return packet.attached(SACK_EDGES + 2 * block + 1);
    }

    static boolean has(Packet packet, int flag) {
        return (packet.attached(CONTROL) & flag) != 0;
    }

    /** How many sequence numbers it takes. */
    static int length(Packet packet) {
        return has(packet, SYN) ? 1 : payloadBytes(packet);
    }

    /** The room that a SACK option of that many blocks takes, with its padding. */
    static int sackOptionBytes(int blocks) {
        return blocks == 0 ? 0 : 4 + 8 * blocks;
    }
}
