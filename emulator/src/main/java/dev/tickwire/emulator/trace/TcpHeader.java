package dev.tickwire.emulator.trace;

import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.transport.Segment;
import java.nio.ByteBuffer;

/** The TCP header that a pcap shows for a packet: a copy of an emulated one, or the next of an endless stream. */
final class TcpHeader {
    private static final int FIXED_BYTES = 20;
    private static final int MAX_WINDOW = 0xffff;
    private static final int MAX_WINDOW_SHIFT = 14;

    /** The maximum segment size, which is the last two bytes. */
    private static final int OPTION_MSS = 0x02040000;

    private static final int MAX_MSS = 0xffff;

    /** No-operation and window scale, whose shift is the last byte; two no-operations and SACK permitted. */
    private static final int OPTION_WINDOW_SCALE = 0x01030300;

    private static final int OPTION_SACK_PERMITTED = 0x01010402;

    /** Two no-operations and SACK, whose length is the last byte. */
    private static final int OPTION_SACK = 0x01010500;

    private final ByteBuffer options = ByteBuffer.allocate(40);
    private boolean emulated;
    private long sequence;
    private long acknowledgement;
    private int flags;
    private int window;
    private int payloadBytes;

    /** Copies a packet's own header, or forgets the last if it has none. */
    void copy(Packet segment) {
        options.clear();
        emulated = Segment.isOn(segment);
        if (!emulated) {
            return;
        }
        sequence = Segment.sequence(segment);
        acknowledgement = Segment.acknowledgement(segment);
        flags = Segment.flags(segment);
        payloadBytes = Segment.payloadBytes(segment);
        int shift =
                Math.min(MAX_WINDOW_SHIFT, Long.SIZE - Long.numberOfLeadingZeros(Segment.windowBytes(segment) >> 16));
        boolean opening = (flags & Segment.SYN) != 0;
        window = (int) Math.min(MAX_WINDOW, Segment.windowBytes(segment) >> (opening ? 0 : shift));
        if (opening) {
            options.putInt(OPTION_MSS | Math.min(MAX_MSS, Segment.mss(segment)));
            options.putInt(OPTION_WINDOW_SCALE | shift).putInt(OPTION_SACK_PERMITTED);
        }
        if (Segment.sackBlocks(segment) > 0) {
            options.putInt(OPTION_SACK | (2 + 8 * Segment.sackBlocks(segment)));
            for (int block = 0; block < Segment.sackBlocks(segment); block++) {
                options.putInt((int) Segment.sackStart(segment, block)).putInt((int) Segment.sackEnd(segment, block));
            }
        }
    }

    /** Stands for a packet that is TCP only by its flow's settings. */
    void continueStream(long bytesSoFar) {
        sequence = bytesSoFar + 1;
        acknowledgement = 1;
        flags = Segment.ACK;
        window = MAX_WINDOW;
    }

    boolean isEmulated() {
        return emulated;
    }

    /** The payload of an emulated segment. */
    int payloadBytes() {
        return payloadBytes;
    }

    int length() {
        return FIXED_BYTES + options.position();
    }

    /** Appends what follows the ports, with a checksum of 0. */
    void writeAfterPorts(ByteBuffer frame) {
        frame.putInt((int) sequence).putInt((int) acknowledgement);
        frame.put((byte) (length() << 2))
                .put((byte) flags)
                .putShort((short) window)
                .putInt(0);
        frame.put(options.array(), 0, options.position());
    }
}
