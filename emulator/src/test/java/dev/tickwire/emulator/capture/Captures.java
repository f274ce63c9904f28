package dev.tickwire.emulator.capture;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.zip.GZIPOutputStream;

/** Writes the parts of pcap and pcapng files in one byte order. */
public record Captures(ByteOrder order) {
    public static final Captures LITTLE = new Captures(ByteOrder.LITTLE_ENDIAN);
    static final Captures BIG = new Captures(ByteOrder.BIG_ENDIAN);

    static final String MACS = "020000000002 020000000001 ";

    /** TCP from 10.0.0.1:80 to 10.0.0.2:4312, marked EF. */
    static final String IPV4_TCP = "45b80028 00004000 40060000 0a000001 0a000002 005010d8 ";

    static final String IPV6_ADDRESSES = "20010db8000000000000000000000001 20010db8000000000000000000000002 ";

    /** UDP from [2001:db8::1]:53 to [2001:db8::2]:1024, marked AF11. */
    static final String IPV6_UDP = "62800000 00081140 " + IPV6_ADDRESSES + "00350400 ";

    public static final byte[] TCP_FRAME = hex(MACS + "0800" + IPV4_TCP);
    public static final byte[] UDP_FRAME = hex(MACS + "86dd" + IPV6_UDP);
    static final byte[] ARP_FRAME = hex(MACS + "0806 0001");

    static byte[] hex(String text) {
        return HexFormat.of().parseHex(text.replace(" ", ""));
    }

    public static byte[] join(byte[]... parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (byte[] part : parts) {
            out.writeBytes(part);
        }
        return out.toByteArray();
    }

    static byte[] gzip(byte[] content) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (GZIPOutputStream zipped = new GZIPOutputStream(out)) {
            zipped.write(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    byte[] words(long... words) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * words.length).order(order);
        for (long word : words) {
            bytes.putInt((int) word);
        }
        return bytes.array();
    }

    byte[] halves(int first, int second) {
        return ByteBuffer.allocate(4)
                .order(order)
                .putShort((short) first)
                .putShort((short) second)
                .array();
    }

    public byte[] pcapHeader(boolean nanoseconds) {
        return join(words(nanoseconds ? 0xa1b23c4dL : 0xa1b2c3d4L), halves(2, 4), words(0, 0, 65535, 1));
    }

    public byte[] pcapPacket(long seconds, long ticks, int wireLength, byte[] frame) {
        return join(words(seconds, ticks, frame.length, wireLength), frame);
    }

    byte[] block(int type, byte[]... parts) {
        byte[] body = join(parts);
        byte[] padding = new byte[-body.length & 3];
        int length = body.length + padding.length + 12;
        return join(words(type, length), body, padding, words(length));
    }

    byte[] section() {
        return block(0x0a0d0d0a, words(0x1a2b3c4d), halves(1, 0), words(-1, -1));
    }

    byte[] ethernetInterface(int snapLength, byte[]... options) {
        return block(1, halves(1, 0), words(snapLength), join(options));
    }

    byte[] resolution(int octet) {
        return join(halves(9, 1), new byte[] {(byte) octet, 0, 0, 0});
    }

    byte[] offset(long seconds) {
        return join(
                halves(14, 8),
                ByteBuffer.allocate(8).order(order).putLong(seconds).array());
    }

    byte[] enhanced(int interfaceNumber, long ticks, int wireLength, byte[] frame) {
        return block(6, words(interfaceNumber, ticks >>> 32, ticks, frame.length, wireLength), frame);
    }

    byte[] obsolete(int interfaceNumber, long ticks, int wireLength, byte[] frame) {
        return block(2, halves(interfaceNumber, 7), words(ticks >>> 32, ticks, frame.length, wireLength), frame);
    }

    byte[] simple(int wireLength, byte[] frame) {
        return block(3, words(wireLength), frame);
    }
}
