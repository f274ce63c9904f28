package dev.tickwire.emulator.capture;

import static dev.tickwire.emulator.capture.FrameBytes.has;
import static dev.tickwire.emulator.capture.FrameBytes.u16;
import static dev.tickwire.emulator.capture.FrameBytes.u32;
import static dev.tickwire.emulator.capture.FrameBytes.u8;

import dev.tickwire.core.packet.FrameExtent;
import dev.tickwire.core.packet.HeaderField;
import dev.tickwire.core.packet.Headers;

/**
 * Reads a frame's link layer out of its captured bytes, and hands what follows to {@link IpParser}. It goes as far as it
 * understands and the capture reaches, and notes what is left unread. Link types are numbered as in tcpdump.org's registry.
 */
final class FrameParser {
    /** The file does not say whether frames end in their check sequence. */
    static final int FCS_UNDECLARED = -1;

    static final int LINK_ETHERNET = 1;

    /** The first of the types that are set aside for private use. */
    static final int LINK_PRIVATE = 147;

    private static final int LINK_NULL = 0;
    private static final int LINK_PPP = 9;
    private static final int LINK_OLD_RAW = 12;
    private static final int LINK_OPENBSD_RAW = 14;
    private static final int LINK_PPP_HDLC = 50;
    private static final int LINK_PPPOE = 51;
    private static final int LINK_RAW = 101;
    private static final int LINK_CISCO_HDLC = 104;
    private static final int LINK_WIFI = 105;
    private static final int LINK_FRAME_RELAY = 107;
    private static final int LINK_LOOP = 108;
    private static final int LINK_COOKED = 113;
    private static final int LINK_RADIOTAP = 127;
    private static final int LINK_IPV4 = 228;
    private static final int LINK_IPV6 = 229;
    private static final int LINK_COOKED_V2 = 276;

    private static final int LEAST_TYPE = 0x0600;
    private static final int TYPE_IPV4 = 0x0800;
    private static final int TYPE_IPV6 = 0x86dd;
    private static final int TYPE_VLAN = 0x8100;
    private static final int TYPE_PROVIDER_VLAN = 0x88a8;
    private static final int TYPE_OLD_PROVIDER_VLAN = 0x9100;
    private static final int TYPE_MPLS = 0x8847;
    private static final int TYPE_MPLS_MULTICAST = 0x8848;
    private static final int TYPE_PPPOE_SESSION = 0x8864;
    private static final int TYPE_MACSEC = 0x88e5;

    private static final int PPP_ADDRESS_AND_CONTROL = 0xff03;
    private static final int PPP_IPV4 = 0x0021;
    private static final int PPP_IPV6 = 0x0057;
    private static final int PPP_MPLS = 0x0281;

    /** Protocols from here up control the link. Other unknown ones are compressed or bundled data. */
    private static final int PPP_CONTROL = 0x4000;

    private static final int PPPOE_BYTES = 6;
    private static final long LLC_SNAP = 0xaaaa0300L;
    private static final int FRAME_RELAY_IPV4 = 0x03cc;
    private static final int FRAME_RELAY_IPV6 = 0x038e;

    private static final String ENCODED = "their link layer encrypts or compresses them";

    private final TraceRecord record;
    private final Headers frame;

    /** The bytes that stand where Ethernet has its header and its check sequence. */
    private int linkBytes;

    private int fcsBytes;

    FrameParser(TraceRecord record) {
        this.record = record;
        frame = record.headers;
    }

    /** Sets the fields of its record, whose headers hold only the captured bytes and link type so far. */
    void parse(int declaredFcsBytes) {
        fcsBytes = Math.max(0, declaredFcsBytes);
        linkBytes = 0;
        switch (frame.linkType) {
            case LINK_ETHERNET -> etherType(12, 14);
            case LINK_COOKED -> etherType(14, 16);
            case LINK_COOKED_V2 -> etherType(0, 20);
            case LINK_CISCO_HDLC -> etherType(2, 4);
            case LINK_PPP, LINK_PPP_HDLC -> serial();
            case LINK_PPPOE -> linkBytes = ppp(PPPOE_BYTES);
            case LINK_FRAME_RELAY -> frameRelay();
            case LINK_WIFI -> wifi(0, false);
            case LINK_RADIOTAP -> radiotap();
            case LINK_NULL, LINK_LOOP -> loopback();
            case LINK_RAW, LINK_OLD_RAW, LINK_OPENBSD_RAW, LINK_IPV4, LINK_IPV6 -> IpParser.parse(record, 0);
            default -> {
                record.unreadFrom(HeaderField.TRAFFIC_CLASS, "link type " + frame.linkType + " is not understood");
                record.extent = FrameExtent.UNKNOWN;
                return;
            }
        }
        int missing = FrameExtent.HEADER_BYTES + FrameExtent.FCS_BYTES - linkBytes - fcsBytes;
        record.extent = frame.linkType == LINK_ETHERNET && declaredFcsBytes == FCS_UNDECLARED
                ? FrameExtent.presumed(missing)
                : FrameExtent.certain(missing);
    }

    /** Whether the capture reaches that far. If not, the headers are noted as cut off. */
    private boolean reaches(int bytes) {
        return IpParser.reaches(record, bytes, HeaderField.TRAFFIC_CLASS);
    }

    private void loopback() {
        linkBytes = 4;
        if (reaches(4)) {
            // The address family is in the capturing host's byte order, and each system has its own for IPv6.
            switch (u8(frame, 0) | u8(frame, 3)) {
                case 2, 10, 23, 24, 28, 30 -> IpParser.parse(record, 4);
                default -> {}
            }
        }
    }

    private void etherType(int typeAt, int payloadAt) {
        linkBytes = payloadAt;
        record.networkAt = payloadAt;
        if (!reaches(payloadAt)) {
            return;
        }
        int type = u16(frame, typeAt);
        int at = payloadAt;
        while ((type == TYPE_VLAN || type == TYPE_PROVIDER_VLAN || type == TYPE_OLD_PROVIDER_VLAN) && reaches(at + 4)) {
            if (at == payloadAt) {
                frame.vlanPriority = u8(frame, at) >> 5;
            }
            type = u16(frame, at + 2);
            at += 4;
        }
        if (type < LEAST_TYPE && has(frame, at + 8) && u32(frame, at) == LLC_SNAP) {
            type = u16(frame, at + 6);
            at += 8;
        }
        switch (type) {
            case TYPE_IPV4, TYPE_IPV6 -> IpParser.parse(record, at);
            case TYPE_MPLS, TYPE_MPLS_MULTICAST -> mpls(at);
            case TYPE_PPPOE_SESSION -> ppp(at + PPPOE_BYTES);
            case TYPE_MACSEC -> record.unreadFrom(HeaderField.TRAFFIC_CLASS, ENCODED);
            default -> {}
        }
    }

    /** MPLS does not name its payload; like routers, we go by the first four bits after the stack (RFC 4928). */
    private void mpls(int stackAt) {
        for (int at = stackAt; reaches(at + 4); at += 4) {
            boolean bottomOfStack = (u8(frame, at + 2) & 1) != 0;
            if (bottomOfStack) {
                IpParser.parse(record, at + 4);
                return;
            }
        }
    }

    /** PPP, with or without the address and control of RFC 1662; or Cisco's HDLC, whose addresses are 0x0f and 0x8f. */
    private void serial() {
        if (has(frame, 2) && (u16(frame, 0) & 0x7fff) == 0x0f00) {
            etherType(2, 4);
        } else {
            linkBytes = ppp(has(frame, 2) && u16(frame, 0) == PPP_ADDRESS_AND_CONTROL ? 2 : 0);
        }
    }

    /** Reads from PPP's protocol field, which has one byte if that is odd, and returns where the field ends. */
    private int ppp(int at) {
        if (!reaches(at + 2)) {
            return at;
        }
        boolean oneByte = (u8(frame, at) & 1) != 0;
        int protocol = oneByte ? u8(frame, at) : u16(frame, at);
        int end = at + (oneByte ? 1 : 2);
        if (protocol == PPP_IPV4 || protocol == PPP_IPV6) {
            IpParser.parse(record, end);
        } else if (protocol == PPP_MPLS) {
            mpls(end);
        } else if (protocol < PPP_CONTROL) {
            record.unreadFrom(HeaderField.TRAFFIC_CLASS, ENCODED);
        }
        return end;
    }

    /** After two bytes of address comes the protocol's number of RFC 2427, or Cisco's EtherType. */
    private void frameRelay() {
        if (has(frame, 4) && (u16(frame, 2) == FRAME_RELAY_IPV4 || u16(frame, 2) == FRAME_RELAY_IPV6)) {
            linkBytes = 4;
            IpParser.parse(record, 4);
        } else {
            etherType(2, 4);
        }
    }

    /** Its numbers are little-endian. Of its fields only the flags matter, which follow an aligned timer, if there is one. */
    private void radiotap() {
        if (!reaches(8)) {
            return;
        }
        int at = 8;
        while ((u8(frame, at - 1) & 0x80) != 0 && has(frame, at + 4)) {
            at += 4;
        }
        at = (u8(frame, 4) & 1) == 0 ? at : ((at + 7) & ~7) + 8;
        int flags = (u8(frame, 4) & 2) != 0 && has(frame, at + 1) ? u8(frame, at) : 0;
        fcsBytes = (flags & 0x10) == 0 ? fcsBytes : FrameExtent.FCS_BYTES;
        wifi(u8(frame, 2) | (u8(frame, 3) << 8), (flags & 0x20) != 0);
    }

    /** An 802.11 data frame has a fourth address between stations, and fields for QoS and high throughput if it says so. */
    private void wifi(int at, boolean padded) {
        linkBytes = at + FrameExtent.HEADER_BYTES;
        if (!reaches(at + 2) || (u8(frame, at) & 0x4c) != 0x08) {
            return;
        }
        int flags = u8(frame, at + 1);
        boolean qos = (u8(frame, at) & 0x80) != 0;
        int header = 24 + ((flags & 3) == 3 ? 6 : 0) + (qos ? 2 : 0) + (qos && (flags & 0x80) != 0 ? 4 : 0);
        int body = at + (padded ? (header + 3) & ~3 : header);
        linkBytes = body + 8;
        if ((flags & 0x40) == 0 && has(frame, body + 8) && u32(frame, body) == LLC_SNAP) {
            etherType(body + 6, body + 8);
        } else if (reaches(body + 8)) {
            record.unreadFrom(HeaderField.TRAFFIC_CLASS, ENCODED);
        }
    }
}
