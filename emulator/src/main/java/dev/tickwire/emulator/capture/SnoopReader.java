package dev.tickwire.emulator.capture;

import java.io.IOException;

/** The format of Sun's snoop (RFC 1761). */
final class SnoopReader implements TraceReader {
    /** The first four letters of its name. */
    static final int MAGIC = 0x736e6f6f;

    private static final int REST_OF_MAGIC = 0x70000000;
    private static final int VERSION = 2;
    private static final int IEEE_802_3 = 0;
    private static final int ETHERNET = 4;
    private static final int RECORD_HEADER_BYTES = 24;
    private static final long MAX_PADDING = 1 << 16;
    private static final long PICOS_PER_MICROSECOND = 1_000_000;

    private final CaptureInput input;
    private final int linkType;

    SnoopReader(CaptureInput input) throws IOException {
        this.input = input;
        input.skip(Integer.BYTES);
        if (input.i32() != REST_OF_MAGIC || input.i32() != VERSION) {
            throw input.corrupt("a snoop header that is not of version " + VERSION);
        }
        int datalink = input.i32();
        linkType =
                datalink == ETHERNET || datalink == IEEE_802_3 ? FrameParser.LINK_ETHERNET : FrameParser.LINK_PRIVATE;
    }

    @Override
    public boolean next(TraceRecord record) throws IOException {
        if (!input.beginRecord()) {
            return false;
        }
        long wireLength = input.u32();
        long capturedLength = input.u32();
        long padding = input.u32() - RECORD_HEADER_BYTES - capturedLength;
        if (padding < 0 || padding > MAX_PADDING) {
            throw input.corrupt("a record whose length does not fit its " + capturedLength + " captured bytes");
        }
        input.skip(Integer.BYTES);
        long seconds = input.u32();
        record.time.set(seconds, input.u32() * PICOS_PER_MICROSECOND);
        record.timed = true;
        input.readFrame(linkType, capturedLength, wireLength, record);
        record.parser.parse(FrameParser.FCS_UNDECLARED);
        input.skip(padding);
        return true;
    }
}
