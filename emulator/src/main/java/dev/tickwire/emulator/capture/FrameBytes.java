package dev.tickwire.emulator.capture;

import dev.tickwire.core.packet.Headers;

/** Reads a frame's captured bytes, most significant first. */
final class FrameBytes {
    private FrameBytes() {}

    static boolean has(Headers frame, int bytes) {
        return bytes <= frame.capturedLength;
    }

    static int u8(Headers frame, int at) {
        return frame.captured[at] & 0xff;
    }

    static int u16(Headers frame, int at) {
        return (u8(frame, at) << 8) | u8(frame, at + 1);
    }

    static long u32(Headers frame, int at) {
        return ((long) u16(frame, at) << 16) | u16(frame, at + 2);
    }

    static long u64(Headers frame, int at) {
        return (u32(frame, at) << 32) | u32(frame, at + 4);
    }
}
