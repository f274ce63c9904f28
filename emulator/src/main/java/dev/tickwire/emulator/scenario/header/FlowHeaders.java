package dev.tickwire.emulator.scenario.header;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.packet.Colour;
import dev.tickwire.core.packet.HeaderField;
import dev.tickwire.core.packet.Headers;
import dev.tickwire.core.packet.IpAddress;
import dev.tickwire.core.packet.Notation;
import dev.tickwire.core.packet.Protocols;
import dev.tickwire.core.source.Feed;
import dev.tickwire.core.source.Traffic;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The headers that a flow's packets carry, unless a trace gives their own. */
public final class FlowHeaders {
    private static final Param<Integer> DSCP =
            Notation.DSCP.value("dscp", "Its packets' DSCP").optional("0");
    private static final Param<Integer> TOS = Notation.OCTET
            .value("tos", "The whole ToS or traffic class octet, instead of `dscp`")
            .optional("0");
    private static final Param<Integer> PROTOCOL =
            Notation.PROTOCOL.value("protocol", "Its IP protocol").optional("tcp for a source that uses it, else udp");
    private static final Param<IpAddress> SRC =
            address("src", "Its source address").optional("one for each member, from 10.0.0.1");
    private static final Param<IpAddress> DST =
            address("dst", "Its destination address").optional("one for each flow, from 172.16.0.1");
    private static final Param<Integer> SRC_PORT =
            Notation.PORT.value("src_port", "Its source port").optional("from 49152");
    private static final Param<Integer> DST_PORT =
            Notation.PORT.value("dst_port", "Its destination port").orElse("5001");
    private static final Param<Integer> VLAN_PRIORITY = Notation.THREE_BITS
            .value("vlan_priority", "The priority in its VLAN tag")
            .optional("no tag");
    private static final Param<Colour> COLOUR = Param.choice(
                    "colour", "The colour that its packets start with", Colour.class)
            .orElse("green");

    public static final List<Param<?>> KEYS =
            List.of(DSCP, TOS, PROTOCOL, SRC, DST, SRC_PORT, DST_PORT, VLAN_PRIORITY, COLOUR);

    private static final IpAddress FIRST_SOURCE = new IpAddress(4, 0x0a000001L << 32, 0);
    private static final IpAddress FIRST_DESTINATION = new IpAddress(4, 0xac100001L << 32, 0);
    private static final IpAddress FIRST_IPV6_SOURCE = new IpAddress(6, 0x20010db8_00000000L, 1);
    private static final IpAddress FIRST_IPV6_DESTINATION = new IpAddress(6, 0x20010db8_00010000L, 1);
    private static final int FIRST_DYNAMIC_PORT = 49_152;
    private static final int PORTS = 1 << 16;

    private final Settings flow;
    private final int protocol;
    private final int trafficClass;
    private final int vlanPriority;
    private final IpAddress source;
    private final IpAddress destination;
    private final int sourcePort;
    private final int destinationPort;

    /** Members differ in their source address, unless the flow states it; then they differ in their source port. */
    private final boolean countsPorts;

    /** Takes how many flows and members come before this flow in the scenario, which keeps the defaults apart. */
    public FlowHeaders(Settings flow, int usualProtocol, int earlierFlows, long earlierMembers) {
        this.flow = flow;
        protocol = flow.find(PROTOCOL).orElse(usualProtocol);
        trafficClass = flow.find(TOS).orElse(flow.find(DSCP).orElse(0) << 2);
        vlanPriority = flow.find(VLAN_PRIORITY).orElse(Headers.ABSENT);
        boolean ipv6 =
                flow.find(SRC).or(() -> flow.find(DST)).map(IpAddress::version).orElse(4) == 6;
        source = flow.find(SRC).orElse(plus(ipv6 ? FIRST_IPV6_SOURCE : FIRST_SOURCE, earlierMembers));
        destination = flow.find(DST).orElse(plus(ipv6 ? FIRST_IPV6_DESTINATION : FIRST_DESTINATION, earlierFlows));
        sourcePort =
                flow.find(SRC_PORT).orElse(FIRST_DYNAMIC_PORT + (int) (earlierMembers % (PORTS - FIRST_DYNAMIC_PORT)));
        destinationPort = flow.get(DST_PORT);
        countsPorts = flow.given(SRC) && Protocols.hasPorts(protocol);
        refuseContradictions();
    }

    private static Param<IpAddress> address(String name, String meaning) {
        return Param.custom(name, meaning, "an IPv4 or IPv6 address", text -> {
            IpAddress address = IpAddress.parse(text);
            if (address == null) {
                throw new IllegalArgumentException(
                        "expected an address such as 10.0.0.1 or 2001:db8::1, found " + Names.quote(text));
            }
            return address;
        });
    }

    private void refuseContradictions() {
        if (flow.given(DSCP) && flow.given(TOS)) {
            throw flow.error(TOS, "`tos` holds the DSCP in its top six bits; give `dscp` or `tos`, not both");
        }
        if (source.version() != destination.version()) {
            throw flow.error(DST, "`src` and `dst` must both be IPv4 or both be IPv6");
        }
        for (Param<Integer> port : List.of(SRC_PORT, DST_PORT)) {
            if (flow.given(port) && !Protocols.hasPorts(protocol)) {
                throw flow.error(
                        port,
                        Protocols.name(protocol) + " has no ports; remove `" + port.name()
                                + "`, or use tcp, udp or sctp");
            }
        }
    }

    /** The destination address, if the flow states one. */
    public static Optional<IpAddress> statedDestination(Settings flow) {
        return flow.find(DST);
    }

    /** Whether the flow's own settings give that field. */
    public static boolean states(Settings flow, HeaderField field) {
        return switch (field) {
            case TRAFFIC_CLASS -> flow.given(DSCP) || flow.given(TOS);
            case ADDRESSES -> flow.given(SRC) || flow.given(DST);
            case PROTOCOL -> flow.given(PROTOCOL);
            case PORTS -> flow.given(SRC_PORT) || flow.given(DST_PORT);
        };
    }

    /** The feed of one part of the flow. */
    public Feed feed(int index, Traffic.Part part, int members) {
        Headers own = part.headers();
        List<Headers> headers = own != null
                ? List.of(marked(own))
                : IntStream.range(0, members)
                        .mapToObj(member -> marked(fiveTuple(member, part.returning())))
                        .toList();
        return new Feed(index, headers, flow.get(COLOUR), part.extent());
    }

    private Headers marked(Headers headers) {
        headers.trafficClass = trafficClass;
        headers.vlanPriority = vlanPriority;
        return headers;
    }

    private Headers fiveTuple(int member, boolean returning) {
        IpAddress sender = plus(source, countsPorts ? member / PORTS : member);
        IpAddress from = returning ? destination : sender;
        IpAddress to = returning ? sender : destination;
        Headers headers = new Headers();
        headers.ipVersion = from.version();
        headers.sourceHigh = from.high();
        headers.sourceLow = from.low();
        headers.destinationHigh = to.high();
        headers.destinationLow = to.low();
        headers.protocol = protocol;
        if (Protocols.hasPorts(protocol)) {
            int senderPort = countsPorts ? (sourcePort + member) % PORTS : sourcePort;
            headers.sourcePort = returning ? destinationPort : senderPort;
            headers.destinationPort = returning ? senderPort : destinationPort;
        }
        return headers;
    }

    private static IpAddress plus(IpAddress address, long steps) {
        return address.version() == 4
                ? new IpAddress(4, address.high() + (steps << 32), 0)
                : new IpAddress(6, address.high(), address.low() + steps);
    }
}
