package dev.tickwire.core.packet;

/**
 * What a packet's size lacks of an Ethernet frame from its destination address to its check sequence, as a code of 16
 * bits. A port's {@code size_is} overrides what is only presumed.
 */
public final class FrameExtent {
    /** Nothing is known, and the size is presumed to be the whole frame's. */
    public static final int UNKNOWN = 0;

    public static final int HEADER_BYTES = 14;
    public static final int FCS_BYTES = 4;

    /** An IP packet that a source has made. */
    public static final int IP_PACKET = presumed(HEADER_BYTES + FCS_BYTES);

    private static final int MASK = 0xffff;
    private static final int LEAST = Short.MIN_VALUE / 2;

    private FrameExtent() {}

    public static int presumed(int missingBytes) {
        return (Math.max(LEAST, missingBytes) << 1) & MASK;
    }

    /** The bytes are negative where another link layer's header is longer than Ethernet's. */
    public static int certain(int missingBytes) {
        return presumed(missingBytes) | 1;
    }

    public static boolean isCertain(int extent) {
        return (extent & 1) != 0;
    }

    public static int missingBytes(int extent) {
        return (short) extent >> 1;
    }
}
