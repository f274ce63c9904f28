package dev.tickwire.emulator.topology;

import dev.tickwire.core.config.Choice;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.fabric.Fabric;
import dev.tickwire.core.fabric.Fabrics;
import dev.tickwire.core.math.Fraction;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The keys under {@code routers}, {@code links} and {@code hosts}. */
public final class NetworkKeys {
    static final int MAX_PORTS = 256;

    public static final Param<Choice<Fabric.Factory>> FABRIC = Param.algorithm(
                    "fabric", "Carries packets from inputs to outputs", Fabrics.REGISTRY)
            .orElse("output-queued");

    static final Param<Fraction> RATE =
            Param.byteRate("rate", "The line rate").between(1e-11, 1e9).optional("the link's, or else the router's");
    static final Param<Long> PORTS = Param.integer("ports", "How many ports it has, numbered from 0")
            .between(1, MAX_PORTS)
            .optional("as many as its links and hosts need");
    static final Param<List<TableKind.Row>> PREFIXES = Param.of(
                    "prefixes",
                    "Where each IPv4 or IPv6 prefix leads, for flows without `to`",
                    new TableKind("a port number, or a neighbouring router or host"))
            .orElse("{}");
    static final Param<List<TableKind.Row>> ROUTES = Param.of(
                    "routes",
                    "The next hop toward a host, port or router, in place of the shortest path",
                    new TableKind("a port number, or a neighbouring router"))
            .orElse("{}");
    static final Param<List<String>> BETWEEN = Param.text(
                    "between", "Two routers, or ports such as r.3; more make a chain of links")
            .list();
    static final Param<List<String>> AT = Param.text(
                    "at", "The router, or port such as r.3, that it is linked to; a list puts hosts at each")
            .list();
    static final Param<Long> COUNT = Param.integer("count", "How many such hosts, named NAME.0, NAME.1 and so on")
            .between(1, MAX_PORTS)
            .optional("one");

    final Param<Settings> ingress;
    final Param<Settings> egress;
    final Param<Map<String, Settings>> overrides;
    final Param<Map<String, Settings>> routers;
    final Param<List<Settings>> links;
    final Param<Map<String, Settings>> hosts;

    /** Takes the keys of a line card, and those of an output port apart from its rate. */
    public NetworkKeys(List<Param<?>> ingressKeys, List<Param<?>> portKeys) {
        ingress = Param.group("ingress", "The settings of line cards", ingressKeys)
                .orElse("{}");
        egress = Param.group("egress", "The settings of all its output ports", before(portKeys, RATE))
                .orElse("{}");
        overrides = Param.named(
                        "overrides",
                        "The settings of single ports, by number or by a range such as 0-3",
                        before(portKeys, RATE, ingress))
                .orElse("{}");
        routers = Param.named(
                        "routers",
                        "Routers: line cards, a fabric and output ports",
                        List.of(PORTS, RATE, FABRIC, ingress, egress, overrides, PREFIXES, ROUTES))
                .orElse("{}");
        links = Param.group(
                        "links",
                        "Duplex links between routers; the ports at both ends take their settings",
                        before(portKeys, BETWEEN, RATE, ingress))
                .list()
                .orElse("[]");
        hosts = Param.named(
                        "hosts",
                        "Hosts on duplex access links; the ports at both ends take their settings",
                        before(portKeys, AT, COUNT, RATE, ingress))
                .orElse("{}");
    }

    private static List<Param<?>> before(List<Param<?>> portKeys, Param<?>... own) {
        return Stream.concat(Stream.of(own), portKeys.stream()).toList();
    }

    /** The keys that it adds to the top level of a scenario. */
    public List<Param<?>> topLevel() {
        return List.of(routers, links, hosts);
    }
}
