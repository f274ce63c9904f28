package dev.tickwire.emulator.trace;

import dev.tickwire.core.packet.Headers;
import dev.tickwire.core.packet.InternetChecksum;

/** Writes the DSCP and ECN bits that a packet has now into a copy of its captured bytes. */
final class Remarking {
    private static final int IPV4_BYTES = 20;
    private static final int IPV6_BYTES = 40;

    private Remarking() {}

    static void apply(Headers frame, byte[] bytes, int trafficClass) {
        if (frame.ipVersion == Headers.ABSENT || frame.trafficClass == trafficClass) {
            return;
        }

        int last = frame.capturedLength - (frame.ipVersion == 4 ? IPV4_BYTES : IPV6_BYTES);
        for (int at = 0; at <= last; at++) {
            if (isIpHeader(frame, at)) {
                if (frame.ipVersion == 4) {
                    remarkIpv4(bytes, at, trafficClass);
                } else {
                    bytes[at] = (byte) (0x60 | (trafficClass >> 4));
                    bytes[at + 1] = (byte) ((trafficClass << 4) | (bytes[at + 1] & 0xf));
                }

                return;
            }
        }
    }

    /** The header is known by the version and addresses that were read from it, whatever link layer lies before. */
    private static boolean isIpHeader(Headers frame, int at) {
        if (read(frame, at, 1) >> 4 != frame.ipVersion) {
            return false;
        }
        return frame.ipVersion == 4
                ? read(frame, at + 12, 8) == (frame.sourceHigh | (frame.destinationHigh >>> 32))
                        && read(frame, at + 1, 1) == frame.trafficClass
                        && read(frame, at + 9, 1) == frame.protocol
                : read(frame, at + 8, 8) == frame.sourceHigh
                        && read(frame, at + 16, 8) == frame.sourceLow
                        && read(frame, at + 24, 8) == frame.destinationHigh
                        && read(frame, at + 32, 8) == frame.destinationLow;
    }

    /** The checksum is adjusted as a router would (RFC 1624, equation 3), so options need not have been captured. */
    private static void remarkIpv4(byte[] bytes, int at, int trafficClass) {
        int before = InternetChecksum.sum(bytes, at, at + 2);
        bytes[at + 1] = (byte) trafficClass;
        short checksum = InternetChecksum.of((InternetChecksum.sum(bytes, at + 10, at + 12) ^ 0xffff)
                + (before ^ 0xffff)
                + InternetChecksum.sum(bytes, at, at + 2));
        bytes[at + 10] = (byte) (checksum >> 8);
        bytes[at + 11] = (byte) checksum;
    }

    private static long read(Headers frame, int at, int count) {
        long value = 0;
        for (int i = 0; i < count; i++) {
            value = (value << 8) | (frame.captured[at + i] & 0xff);
        }
        return value;
    }
}
