package dev.tickwire.emulator.capture;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The pcapng format (draft-ietf-opsawg-pcapng). Blocks that hold neither packets nor interfaces are passed over. */
final class PcapngReader implements TraceReader {
    /** The same in both byte orders. */
    static final int SECTION_HEADER = 0x0a0d0d0a;

    private static final int INTERFACE_DESCRIPTION = 1;
    private static final int OBSOLETE_PACKET = 2;
    private static final int SIMPLE_PACKET = 3;
    private static final int ENHANCED_PACKET = 6;

    private static final int BYTE_ORDER_MAGIC = 0x1a2b3c4d;
    private static final int END_OF_OPTIONS = 0;
    private static final int IF_TSRESOL = 9;
    private static final int EPB_FLAGS = 2;
    private static final int IF_FCSLEN = 13;
    private static final int IF_TSOFFSET = 14;

    private static final int MAX_INTERFACES = 1 << 16;
    private static final int MAX_BLOCK_BYTES = 1 << 27;

    private final CaptureInput input;
    private final List<PcapngInterface> interfaces = new ArrayList<>();
    private long blockLength;

    /** The offset of the length that closes the current block. */
    private long bodyEnd;

    PcapngReader(CaptureInput input) {
        this.input = input;
    }

    @Override
    public boolean next(TraceRecord record) throws IOException {
        while (input.beginRecord()) {
            int type = beginBlock();
            switch (type) {
                case SECTION_HEADER -> readSection();
                case INTERFACE_DESCRIPTION -> readInterface();
                case SIMPLE_PACKET -> readSimplePacket(record);
                case ENHANCED_PACKET, OBSOLETE_PACKET -> readTimedPacket(type, record);
                default -> {}
            }
            endBlock();
            if (type == ENHANCED_PACKET || type == SIMPLE_PACKET || type == OBSOLETE_PACKET) {
                return true;
            }
        }
        return false;
    }

    private int beginBlock() throws IOException {
        long start = input.offset();
        int type = input.i32();
        int length = input.i32();
        if (type == SECTION_HEADER) {
            int magic = input.i32();
            if (magic == Integer.reverseBytes(BYTE_ORDER_MAGIC)) {
                input.swapByteOrder();
                length = Integer.reverseBytes(length);
            } else if (magic != BYTE_ORDER_MAGIC) {
                throw input.corrupt("a section header without a byte-order mark");
            }
        }
        blockLength = Integer.toUnsignedLong(length);
        bodyEnd = start + blockLength - Integer.BYTES;
        if (blockLength % Integer.BYTES != 0 || blockLength > MAX_BLOCK_BYTES || bodyLeft() < 0) {
            throw input.corrupt("a block of " + blockLength + " bytes");
        }
        return type;
    }

    private void endBlock() throws IOException {
        input.skip(bodyLeft());
        long closingLength = input.u32();
        if (closingLength != blockLength) {
            throw input.corrupt("a block that begins with length " + blockLength + " and ends with " + closingLength);
        }
    }

    private void readSection() throws IOException {
        requireBody(12);
        int majorVersion = input.u16();
        if (majorVersion != 1) {
            throw input.corrupt("a section of pcapng version " + majorVersion + ", where only 1 is defined");
        }
        interfaces.clear();
    }

    private void readInterface() throws IOException {
        requireBody(8);
        int linkType = input.u16();
        input.skip(2);
        long snapLength = input.u32();
        int resolution = PcapngInterface.MICROSECONDS;
        long offsetSeconds = 0;
        int fcsBytes = FrameParser.FCS_UNDECLARED;
        while (bodyLeft() > 0) {
            int code = input.u16();
            int length = input.u16();
            if (code == END_OF_OPTIONS) {
                break;
            }
            requireBody(length);
            long optionEnd = input.offset() + ((length + 3) & ~3);
            if (code == IF_TSRESOL && length == 1) {
                resolution = input.u8();
            } else if (code == IF_TSOFFSET && length == Long.BYTES) {
                offsetSeconds = input.i64();
            } else if (code == IF_FCSLEN && length == 1) {
                // The specification says bits, and its example gives bytes; writers do both.
                int given = input.u8();
                fcsBytes = given < Byte.SIZE ? given : given / Byte.SIZE;
            }
            input.skip(optionEnd - input.offset());
        }
        add(new PcapngInterface(linkType, snapLength, resolution, offsetSeconds, fcsBytes));
    }

    private void add(PcapngInterface described) {
        if (!described.hasUsableClock()) {
            throw input.corrupt("an interface whose time resolution or offset is out of range");
        }
        if (interfaces.size() == MAX_INTERFACES) {
            throw input.corrupt("more than the limit of " + MAX_INTERFACES + " interfaces in a section");
        }
        interfaces.add(described);
    }

    private void readSimplePacket(TraceRecord record) throws IOException {
        requireBody(4);
        PcapngInterface origin = interfaceNumbered(0);
        long wireLength = input.u32();
        long capturedLength = origin.snapLength() == 0 ? wireLength : Math.min(wireLength, origin.snapLength());
        requireBody(capturedLength);
        input.readFrame(origin.linkType(), capturedLength, wireLength, record);
        record.parser.parse(origin.fcsBytes());
        record.timed = false;
    }

    private void readTimedPacket(int type, TraceRecord record) throws IOException {
        requireBody(20);
        PcapngInterface origin = interfaceNumbered(type == OBSOLETE_PACKET ? input.u16() : input.u32());
        if (type == OBSOLETE_PACKET) {
            input.skip(2);
        }
        long ticks = (input.u32() << Integer.SIZE) | input.u32();
        if (!origin.convert(ticks, record.time)) {
            throw input.corrupt("a timestamp that is out of range");
        }
        long capturedLength = input.u32();
        long wireLength = input.u32();
        requireBody(capturedLength);
        input.readFrame(origin.linkType(), capturedLength, wireLength, record);
        input.skip(Math.min(bodyLeft(), -capturedLength & 3));
        record.parser.parse(fcsBytesOfPacket(origin));
        record.timed = true;
    }

    /** Bits 5 to 8 of a packet's flags give the length of its check sequence, unless they are 0. */
    private int fcsBytesOfPacket(PcapngInterface origin) throws IOException {
        while (bodyLeft() >= 2 * Integer.BYTES) {
            int code = input.u16();
            int length = input.u16();
            if (code == EPB_FLAGS && length == Integer.BYTES) {
                int bytes = (input.i32() >>> 5) & 0xf;
                return bytes == 0 ? origin.fcsBytes() : bytes;
            }
            input.skip(Math.min(bodyLeft(), (length + 3) & ~3));
        }
        return origin.fcsBytes();
    }

    private PcapngInterface interfaceNumbered(long number) {
        if (number >= interfaces.size()) {
            throw input.corrupt("a packet from interface " + number + ", which its section does not describe");
        }
        return interfaces.get((int) number);
    }

    private void requireBody(long bytes) {
        if (bytes > bodyLeft()) {
            throw input.corrupt("a block of " + blockLength + " bytes that is too short for its contents");
        }
    }

    private long bodyLeft() {
        return bodyEnd - input.offset();
    }
}
