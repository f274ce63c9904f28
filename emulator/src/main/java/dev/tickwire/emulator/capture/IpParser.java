package dev.tickwire.emulator.capture;

import static dev.tickwire.emulator.capture.FrameBytes.has;
import static dev.tickwire.emulator.capture.FrameBytes.u16;
import static dev.tickwire.emulator.capture.FrameBytes.u32;
import static dev.tickwire.emulator.capture.FrameBytes.u64;
import static dev.tickwire.emulator.capture.FrameBytes.u8;

import dev.tickwire.core.packet.HeaderField;
import dev.tickwire.core.packet.Headers;
import dev.tickwire.core.packet.Protocols;

/** Reads an IP header and the ports after it out of a frame's captured bytes. */
final class IpParser {
    private static final int HOP_BY_HOP = 0;
    private static final int ROUTING = 43;
    private static final int FRAGMENT = 44;
    private static final int AUTHENTICATION = 51;
    private static final int DESTINATION_OPTIONS = 60;
    private static final int TCP_BYTES = 20;
    private static final int UDP_BYTES = 8;

    private IpParser() {}

    static void parse(TraceRecord record, int at) {
        if (!reaches(record, at + 20, HeaderField.TRAFFIC_CLASS)) {
            return;
        }
        int version = u8(record.headers, at) >> 4;
        if (version == 4) {
            ipv4(record, at);
        } else if (version == 6 && reaches(record, at + 40, HeaderField.TRAFFIC_CLASS)) {
            ipv6(record, at);
        }
    }

    /** Whether that many bytes were captured. If the packet had them and they were not, its fields from one on are unread. */
    static boolean reaches(TraceRecord record, int bytes, HeaderField firstLost) {
        if (!has(record.headers, bytes) && bytes <= record.size) {
            record.unreadFrom(firstLost, "too few of their bytes were captured");
        }
        return has(record.headers, bytes);
    }

    private static void ipv4(TraceRecord record, int at) {
        Headers frame = record.headers;
        int headerLength = 4 * (u8(frame, at) & 0xf);
        if (headerLength < 20) {
            return;
        }
        frame.ipVersion = 4;
        frame.trafficClass = u8(frame, at + 1);
        frame.protocol = u8(frame, at + 9);
        frame.sourceHigh = u32(frame, at + 12) << 32;
        frame.destinationHigh = u32(frame, at + 16) << 32;
        int fragmentOffset = u16(frame, at + 6) & 0x1fff;
        transport(record, at, at + headerLength, fragmentOffset == 0);
    }

    private static void ipv6(TraceRecord record, int start) {
        Headers frame = record.headers;
        frame.ipVersion = 6;
        frame.trafficClass = (u16(frame, start) >> 4) & 0xff;
        frame.protocol = u8(frame, start + 6);
        frame.sourceHigh = u64(frame, start + 8);
        frame.sourceLow = u64(frame, start + 16);
        frame.destinationHigh = u64(frame, start + 24);
        frame.destinationLow = u64(frame, start + 32);
        int at = start + 40;
        boolean firstFragment = true;
        while (firstFragment && isExtension(frame.protocol) && reaches(record, at + 4, HeaderField.PROTOCOL)) {
            int extension = frame.protocol;
            frame.protocol = u8(frame, at);
            firstFragment = extension != FRAGMENT || u16(frame, at + 2) >> 3 == 0;
            at += switch (extension) {
                case FRAGMENT -> 8;
                case AUTHENTICATION -> 4 * (u8(frame, at + 1) + 2);
                default -> 8 * (u8(frame, at + 1) + 1);
            };
        }
        transport(record, start, at, firstFragment);
    }

    private static boolean isExtension(int nextHeader) {
        return switch (nextHeader) {
            case HOP_BY_HOP, ROUTING, FRAGMENT, AUTHENTICATION, DESTINATION_OPTIONS -> true;
            default -> false;
        };
    }

    private static void transport(TraceRecord record, int networkAt, int at, boolean firstFragment) {
        Headers frame = record.headers;
        record.networkAt = networkAt;
        record.transportAt = at;
        record.payloadAt = at;
        if (!firstFragment) {
            return;
        }
        if (Protocols.hasPorts(frame.protocol) && reaches(record, at + 4, HeaderField.PORTS)) {
            frame.sourcePort = u16(frame, at);
            frame.destinationPort = u16(frame, at + 2);
        }
        record.payloadAt += frame.protocol == Protocols.TCP && has(frame, at + 13)
                ? Math.max(TCP_BYTES, 4 * (u8(frame, at + 12) >> 4))
                : leastHeaderBytes(frame.protocol);
    }

    /** The length of TCP's or UDP's header without options, and 0 for any other protocol. */
    static int leastHeaderBytes(int protocol) {
        return switch (protocol) {
            case Protocols.TCP -> TCP_BYTES;
            case Protocols.UDP -> UDP_BYTES;
            default -> 0;
        };
    }
}
