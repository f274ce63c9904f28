package dev.tickwire.emulator.capture;

import java.io.IOException;

/** The classic libpcap format (draft-ietf-opsawg-pcap), in either byte order and either resolution, and Kuznetzov's modified one. */
final class PcapReader implements TraceReader {
    private static final int MICROSECOND_MAGIC = 0xa1b2c3d4;
    private static final int NANOSECOND_MAGIC = 0xa1b23c4d;

    private static final int MODIFIED_MAGIC = 0xa1b2cd34;

    /** The interface, protocol and packet type that the modified format adds to each record. */
    private static final int MODIFIED_BYTES = 8;

    /** In the word of the link type: the top four bits give the length of the check sequence, in pairs of bytes. */
    private static final int FCS_IS_DECLARED = 1 << 26;

    /** Version, two reserved words and the snap length, none of which a reader needs. */
    private static final int UNUSED_HEADER_BYTES = 16;

    private final CaptureInput input;
    private final long picosPerTick;
    private final int linkType;
    private final int fcsBytes;
    private final int extraBytes;

    PcapReader(CaptureInput input) throws IOException {
        this.input = input;
        int magic = input.i32();
        if (!isMagic(magic)) {
            input.swapByteOrder();
            magic = Integer.reverseBytes(magic);
        }
        picosPerTick = magic == NANOSECOND_MAGIC ? 1_000 : 1_000_000;
        input.skip(UNUSED_HEADER_BYTES);
        int word = input.i32();
        linkType = word & 0xffff;
        fcsBytes = (word & FCS_IS_DECLARED) == 0 ? FrameParser.FCS_UNDECLARED : 2 * (word >>> 28);
        extraBytes = magic == MODIFIED_MAGIC ? MODIFIED_BYTES : 0;
    }

    static boolean recognises(int firstWord) {
        return isMagic(firstWord) || isMagic(Integer.reverseBytes(firstWord));
    }

    private static boolean isMagic(int word) {
        return word == MICROSECOND_MAGIC || word == NANOSECOND_MAGIC || word == MODIFIED_MAGIC;
    }

    @Override
    public boolean next(TraceRecord record) throws IOException {
        if (!input.beginRecord()) {
            return false;
        }
        long seconds = input.u32();
        long ticks = input.u32();
        long capturedLength = input.u32();
        long wireLength = input.u32();
        input.skip(extraBytes);
        input.readFrame(linkType, capturedLength, wireLength, record);
        record.parser.parse(fcsBytes);
        record.time.set(seconds, ticks * picosPerTick);
        record.timed = true;
        return true;
    }
}
