package dev.tickwire.emulator.capture;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.packet.Headers;
import dev.tickwire.core.packet.Packet;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A window that slides over a binary capture, with what its formats share. Reading past the end throws. */
final class CaptureInput {
    /** Frames are kept up to the largest IP packet; the rest still counts towards the size. */
    private static final int MAX_KEPT_BYTES = 1 << 16;

    /** Some capture tools leave their own pseudo-header out of the length on the wire. */
    private static final int PSEUDO_HEADER_BYTES = 32;

    private final InputStream in;
    private final String name;
    private final ByteBuffer window = ByteBuffer.allocate(MAX_KEPT_BYTES).limit(0);
    private long windowOffset;
    private long recordOffset;

    CaptureInput(InputStream in, String name) {
        this.in = in;
        this.name = name;
    }

    /** Notes that a record begins here, for error messages. False at the end of the file. */
    boolean beginRecord() throws IOException {
        recordOffset = offset();
        return fill(1);
    }

    long offset() {
        return windowOffset + window.position();
    }

    void swapByteOrder() {
        window.order(window.order() == ByteOrder.BIG_ENDIAN ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    }

    int u8() throws IOException {
        return require(1).get() & 0xff;
    }

    int u16() throws IOException {
        return require(2).getChar();
    }

    int i32() throws IOException {
        return require(4).getInt();
    }

    long u32() throws IOException {
        return Integer.toUnsignedLong(i32());
    }

    long i64() throws IOException {
        return require(8).getLong();
    }

    void skip(long bytes) throws IOException {
        long left = bytes;
        while (left > 0) {
            int step = (int) Math.min(left, require(1).remaining());
            window.position(window.position() + step);
            left -= step;
        }
    }

    /** Reads a frame's captured bytes into {@code record}, and sets its size: 0 if the record is empty. */
    void readFrame(int linkType, long capturedLength, long wireLength, TraceRecord record) throws IOException {
        if ((wireLength < 1 && capturedLength > 0) || wireLength > Packet.MAX_SIZE) {
            throw corrupt("a packet of " + wireLength + " bytes, where the limits are 1 and " + Packet.MAX_SIZE);
        }
        if (capturedLength > wireLength + PSEUDO_HEADER_BYTES) {
            throw corrupt(capturedLength + " bytes captured of a packet of " + wireLength);
        }
        int kept = (int) Math.min(Math.min(capturedLength, wireLength), MAX_KEPT_BYTES);
        Headers headers = record.headers;
        record.clearHeaders();
        TraceRecord.makeRoom(headers, kept);
        require(kept).get(headers.captured, 0, kept);
        skip(capturedLength - kept);
        headers.linkType = linkType;
        record.size = (int) wireLength;
    }

    BadInput corrupt(String finding) {
        return new BadInput(name + ": the capture is corrupt at byte " + recordOffset + ": " + finding
                + "; Wireshark's editcap can save the packets before it");
    }

    private ByteBuffer require(int bytes) throws IOException {
        if (!fill(bytes)) {
            throw new EOFException();
        }
        return window;
    }

    private boolean fill(int bytes) throws IOException {
        while (window.remaining() < bytes) {
            windowOffset += window.position();
            window.compact();
            int count = in.read(window.array(), window.position(), window.remaining());
            window.position(window.position() + Math.max(count, 0)).flip();
            if (count < 0) {
                return false;
            }
        }
        return true;
    }
}
