package dev.tickwire.emulator.trace;

import dev.tickwire.core.packet.Headers;
import dev.tickwire.core.packet.InternetChecksum;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.packet.Protocols;
import java.nio.ByteBuffer;
import org.agrona.collections.Long2LongHashMap;

/**
 * Makes the headers of an Ethernet frame for a packet that has no captured bytes. The payload is not stored, as in a
 * capture with a short snapshot, and checksums take it to be zeros. A frame has the layers that its size has room for.
 */
final class SyntheticFrame {
    private static final int ETHERNET_BYTES = 14;
    private static final int VLAN_BYTES = 4;
    private static final int IPV4_BYTES = 20;
    private static final int IPV6_BYTES = 40;
    private static final int UDP_BYTES = 8;
    private static final int MAX_DATAGRAM_BYTES = 0xffff;

    /** Room for the fixed header of any other protocol. */
    private static final int OTHER_PROTOCOL_BYTES = 32;

    private static final short TYPE_IPV4 = 0x0800;
    private static final short TYPE_IPV6 = (short) 0x86dd;
    private static final short TYPE_VLAN = (short) 0x8100;

    /** Set aside for experiments by IEEE 802 and RFC 3692, so that no tool looks for a header after them. */
    private static final short TYPE_EXPERIMENT = (short) 0x88b5;

    private static final int PROTOCOL_EXPERIMENT = 253;

    private static final int DISCARD_PORT = 9;
    private static final short DO_NOT_FRAGMENT = 0x4000;
    private static final byte HOP_LIMIT = 64;

    private final ByteBuffer frame = ByteBuffer.allocate(128);

    /** The payload bytes so far of each member of a flow that is TCP only by its settings. */
    private final Long2LongHashMap streams = new Long2LongHashMap(-1);

    private final TcpHeader tcp = new TcpHeader();
    private int wireBytes;

    /** Makes the next frame of one port. */
    void build(Packet packet) {
        tcp.copy(packet);
        Headers headers = packet.headers();
        int linkBytes = ETHERNET_BYTES + (headers.vlanPriority == Headers.ABSENT ? 0 : VLAN_BYTES);
        int ipBytes = headers.ipVersion == 6 ? IPV6_BYTES : IPV4_BYTES;
        // The size of an emulated segment is that of its IPv4 datagram, and its sequence numbers depend on it.
        wireBytes = tcp.isEmulated()
                ? linkBytes + ipBytes + tcp.length() + tcp.payloadBytes()
                : Math.max(ETHERNET_BYTES, packet.size);
        frame.clear();
        frame.putShort((short) 0x0200).putInt(2).putShort((short) 0x0200).putInt(1);
        if (headers.vlanPriority != Headers.ABSENT && wireBytes >= linkBytes) {
            frame.putShort(TYPE_VLAN).putShort((short) (headers.vlanPriority << 13));
        }
        if (headers.ipVersion == Headers.ABSENT || wireBytes < linkBytes + ipBytes) {
            frame.putShort(TYPE_EXPERIMENT);
        } else {
            datagram(packet, Math.min(MAX_DATAGRAM_BYTES, wireBytes - linkBytes) - ipBytes);
        }
    }

    byte[] bytes() {
        return frame.array();
    }

    int storedBytes() {
        return frame.position();
    }

    int wireBytes() {
        return wireBytes;
    }

    private void datagram(Packet packet, int payloadBytes) {
        int protocol = protocolThatFits(packet, payloadBytes);
        int addressSum = packet.headers().ipVersion == 6
                ? ipv6(packet, protocol, payloadBytes)
                : ipv4(packet, protocol, payloadBytes);
        if (protocol == Protocols.TCP || protocol == Protocols.UDP) {
            transport(packet, protocol, payloadBytes, addressSum + protocol + payloadBytes);
        }
    }

    private int protocolThatFits(Packet packet, int room) {
        int protocol = tcp.isEmulated() ? Protocols.TCP : Headers.orElse(packet.headers().protocol, Protocols.UDP);
        int needed = switch (protocol) {
            case Protocols.TCP -> tcp.length();
            case Protocols.UDP -> UDP_BYTES;
            default -> OTHER_PROTOCOL_BYTES;
        };
        return room >= needed ? protocol : PROTOCOL_EXPERIMENT;
    }

    /** Returns the sum of the addresses, for the pseudo-header. */
    private int ipv4(Packet packet, int protocol, int payloadBytes) {
        Headers headers = packet.headers();
        int at = frame.putShort(TYPE_IPV4).position();
        frame.put((byte) 0x45).put((byte) packet.trafficClass()).putShort((short) (IPV4_BYTES + payloadBytes));
        frame.putShort((short) packet.id).putShort(DO_NOT_FRAGMENT);
        frame.put(HOP_LIMIT).put((byte) protocol).putShort((short) 0);
        frame.putInt((int) (headers.sourceHigh >>> 32)).putInt((int) (headers.destinationHigh >>> 32));
        frame.putShort(at + 10, InternetChecksum.of(sumFrom(at)));
        return sumFrom(at + 12);
    }

    /** Returns the sum of the addresses, for the pseudo-header. */
    private int ipv6(Packet packet, int protocol, int payloadBytes) {
        Headers headers = packet.headers();
        int at = frame.putShort(TYPE_IPV6).position();
        frame.putInt((6 << 28) | (packet.trafficClass() << 20));
        frame.putShort((short) payloadBytes).put((byte) protocol).put(HOP_LIMIT);
        frame.putLong(headers.sourceHigh).putLong(headers.sourceLow);
        frame.putLong(headers.destinationHigh).putLong(headers.destinationLow);
        return sumFrom(at + 8);
    }

    private void transport(Packet packet, int protocol, int length, int pseudoHeaderSum) {
        int at = frame.position();
        frame.putShort((short) Headers.orElse(packet.headers().sourcePort, DISCARD_PORT));
        frame.putShort((short) Headers.orElse(packet.headers().destinationPort, DISCARD_PORT));
        if (protocol == Protocols.UDP) {
            frame.putShort((short) length).putShort((short) 0);
            short checksum = InternetChecksum.of(pseudoHeaderSum + sumFrom(at));
            frame.putShort(at + 6, checksum == 0 ? (short) 0xffff : checksum); // In UDP, 0 means that there is none.
            return;
        }
        if (!tcp.isEmulated()) {
            long stream = ((long) packet.flow << Integer.SIZE) | packet.member;
            long bytesSoFar = streams.getOrDefault(stream, 0);
            streams.put(stream, bytesSoFar + length - tcp.length());
            tcp.continueStream(bytesSoFar);
        }
        tcp.writeAfterPorts(frame);
        frame.putShort(at + 16, InternetChecksum.of(pseudoHeaderSum + sumFrom(at)));
    }

    private int sumFrom(int at) {
        return InternetChecksum.sum(frame.array(), at, frame.position());
    }
}
