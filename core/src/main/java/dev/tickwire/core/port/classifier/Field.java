package dev.tickwire.core.port.classifier;

import dev.tickwire.core.packet.Headers;
import dev.tickwire.core.packet.Packet;

/** A number that a rule can test. The traffic class and the colour are read as they stand, after any marking. */
public enum Field {
    DSCP,
    TOS,
    PRECEDENCE,
    PROTOCOL,
    SOURCE_PORT,
    DESTINATION_PORT,
    VLAN_PRIORITY,
    INGRESS,
    COLOUR,
    FLOW;

    /** The packet's value, or {@link Headers#ABSENT}. */
    @SuppressWarnings("EnumOrdinal") // Rules hold colours in a bit set.
    int of(Packet packet) {
        boolean ip = packet.headers().ipVersion != Headers.ABSENT;
        return switch (this) {
            case DSCP -> ip ? packet.dscp() : Headers.ABSENT;
            case TOS -> ip ? packet.trafficClass() : Headers.ABSENT;
            case PRECEDENCE -> ip ? packet.trafficClass() >>> 5 : Headers.ABSENT;
            case PROTOCOL -> packet.headers().protocol;
            case SOURCE_PORT -> packet.headers().sourcePort;
            case DESTINATION_PORT -> packet.headers().destinationPort;
            case VLAN_PRIORITY -> packet.headers().vlanPriority;
            case INGRESS -> packet.ingress();
            case COLOUR -> packet.colour().ordinal();
            case FLOW -> packet.flow;
        };
    }
}
