package dev.tickwire.emulator.scenario;

import dev.tickwire.core.conditioner.Policer;
import dev.tickwire.core.conditioner.Policers;
import dev.tickwire.core.config.Choice;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.unit.Capacity;
import dev.tickwire.core.fabric.Fabric;
import dev.tickwire.core.fabric.Fabrics;
import dev.tickwire.core.math.Fraction;
import java.util.List;
import java.util.Map;

/** The keys under {@code routers}, {@code links} and {@code hosts}. */
public final class NetworkKeys {
    public static final int MAX_PORTS = 256;

    public static final Param<Choice<Fabric.Factory>> FABRIC = Param.algorithm(
                    "fabric", "Carries packets from inputs to outputs", Fabrics.REGISTRY)
            .orElse("output-queued");

    public static final Param<Fraction> RATE =
            Param.byteRate("rate", "The line rate").between(1e-11, 1e9).optional("the link's, or else the router's");
    public static final Param<Long> PORTS = Param.integer("ports", "How many ports it has, numbered from 0")
            .between(1, MAX_PORTS)
            .optional("as many as its links and hosts need");
    public static final Param<List<TableKind.Row>> PREFIXES = Param.of(
                    "prefixes",
                    "Where each IPv4 or IPv6 prefix leads, for flows without `to`",
                    new TableKind("a port number, or a neighbouring router or host"))
            .orElse("{}");
    public static final Param<List<TableKind.Row>> ROUTES = Param.of(
                    "routes",
                    "The next hop toward a host, port or router, in place of the shortest path",
                    new TableKind("a port number, or a neighbouring router"))
            .orElse("{}");
    public static final Param<List<String>> BETWEEN = Param.text(
                    "between", "Two routers, or ports such as r.3; more make a chain of links")
            .list();
    public static final Param<List<String>> AT = Param.text(
                    "at", "The router, or port such as r.3, that it is linked to; a list puts hosts at each")
            .list();
    public static final Param<Long> COUNT = Param.integer(
                    "count", "How many such hosts, named NAME.0, NAME.1 and so on")
            .between(1, MAX_PORTS)
            .optional("one");

    private static final long MAX_LATENCY = 1L << 40;

    public static final Param<Capacity> INGRESS_BUFFER = Param.capacity(
                    "buffer", "The room at each input for packets that wait for the fabric")
            .orElse("unlimited");

    public static final Param<Choice<Policer.Factory>> INGRESS_POLICER = Param.algorithm(
                    "policer", "Meters all that enters by a port", Policers.REGISTRY)
            .optional("none");

    public static final Param<Long> PARSE_LATENCY = Param.time("parse_latency", "The time to parse a packet's headers")
            .between(0, MAX_LATENCY)
            .orElse("0");

    public static final Param<Long> LOOKUP_LATENCY = Param.time(
                    "lookup_latency", "The time from then to find its output")
            .between(0, MAX_LATENCY)
            .orElse("0");

    public static final Param<Settings> INGRESS = Param.group(
                    "ingress",
                    "The settings of line cards",
                    List.of(INGRESS_BUFFER, INGRESS_POLICER, PARSE_LATENCY, LOOKUP_LATENCY))
            .orElse("{}");
    public static final Param<Settings> EGRESS = Param.group(
                    "egress", "The settings of all its output ports", withPortKeys(RATE))
            .orElse("{}");
    public static final Param<Map<String, Settings>> OVERRIDES = Param.named(
                    "overrides",
                    "The settings of single ports, by number or by a range such as 0-3",
                    withPortKeys(RATE, INGRESS))
            .orElse("{}");
    public static final Param<Map<String, Settings>> ROUTERS = Param.named(
                    "routers",
                    "Routers: line cards, a fabric and output ports",
                    List.of(PORTS, RATE, FABRIC, INGRESS, EGRESS, OVERRIDES, PREFIXES, ROUTES))
            .orElse("{}");
    public static final Param<List<Settings>> LINKS = Param.group(
                    "links",
                    "Duplex links between routers; the ports at both ends take their settings",
                    withPortKeys(BETWEEN, RATE, INGRESS))
            .list()
            .orElse("[]");
    public static final Param<Map<String, Settings>> HOSTS = Param.named(
                    "hosts",
                    "Hosts on duplex access links; the ports at both ends take their settings",
                    withPortKeys(AT, COUNT, RATE, INGRESS))
            .orElse("{}");

    private NetworkKeys() {}

    private static List<Param<?>> withPortKeys(Param<?>... own) {
        return Keys.join(List.of(own), PortKeys.ALL);
    }
}
