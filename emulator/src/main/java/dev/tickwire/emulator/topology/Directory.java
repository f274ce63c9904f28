package dev.tickwire.emulator.topology;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Place;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.Suggestions;
import dev.tickwire.emulator.scenario.FlowKeys;
import dev.tickwire.emulator.topology.Topology.Host;
import dev.tickwire.emulator.topology.Topology.PortId;
import dev.tickwire.emulator.topology.Topology.Router;
import dev.tickwire.emulator.topology.Topology.RouterPort;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds routers, hosts, ports and aggregators by the names that scenarios give them. */
final class Directory {
    static final String EACH = ".each";
    static final String ANY = ".any";

    private final Topology topology;
    private final Map<String, Router> routers = new LinkedHashMap<>();
    private final Map<String, RouterPort> hosts = new LinkedHashMap<>();

    /** The edge ports of each router, and the ports of each group of hosts. */
    private final Map<String, List<RouterPort>> groups = new LinkedHashMap<>();

    Directory(Topology topology) {
        this.topology = topology;
        for (Router router : topology.routers()) {
            routers.put(router.name(), router);
            groups.put(
                    router.name(),
                    router.ports().stream().filter(RouterPort::isEdge).toList());
        }
        for (Host host : topology.hosts()) {
            hosts.put(host.output().name(), topology.port(host.id()));
            groups.computeIfAbsent(host.group(), group -> new ArrayList<>()).add(topology.port(host.id()));
        }
    }

    /** The lone ports and aggregators that a flow lists under a key. */
    List<Node> path(Settings flow, Param<List<String>> key) {
        List<String> names = flow.find(key).orElse(List.of());
        if (names.isEmpty()) {
            throw flow.error(key, "this flow has no way to go; give it a " + key.name() + " such as [out]");
        }
        Set<Node> nodes = new LinkedHashSet<>();
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            Node node = topology.lonePorts().containsKey(name)
                    ? topology.lonePorts().get(name)
                    : topology.aggregators().get(name);
            if (node == null) {
                throw unknown("port", name, topology.lonePorts().keySet(), flow.place(key, i));
            }
            if (!nodes.add(node)) {
                throw passesTwice(name, flow.place(key, i));
            }
        }
        return List.copyOf(nodes);
    }

    static BadInput passesTwice(String name, Place place) {
        return new BadInput(place, "the path loops: it passes " + Names.quote(name) + " twice; remove one");
    }

    /** The error for a name that is neither one of those given nor an aggregator's. */
    private BadInput unknown(String kind, String name, Set<String> names, Place place) {
        Set<String> known = new LinkedHashSet<>(names);
        known.addAll(topology.aggregators().keySet());
        return new BadInput(
                place,
                "unknown " + kind + (topology.aggregators().isEmpty() ? " " : " or aggregator ") + Names.quote(name)
                        + "; " + Suggestions.didYouMean(name, known));
    }

    /** The aggregator that a name in {@code via} stands for, unless it is a router's. */
    Node.@Nullable Aggregator aggregator(String name) {
        return routers.containsKey(name) ? null : topology.aggregators().get(name);
    }

    Router waypoint(String name, Place place) {
        Router router = routers.get(name);
        if (router == null) {
            throw unknown("router", name, routers.keySet(), place);
        }
        return router;
    }

    /** The edge ports that a flow lists under {@code from} or {@code to}. */
    List<RouterPort> ends(Settings flow, Param<List<String>> key) {
        List<String> names = flow.find(key).orElse(List.of());
        if (names.isEmpty()) {
            throw flow.error(key, "this flow needs a `" + key.name() + "`: a host, or a router's port such as r.0");
        }
        List<RouterPort> ports = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            List<RouterPort> named = ends(name, flow.place(key, i));
            if (named.size() > 1 && !name.endsWith(EACH) && !name.endsWith(ANY)) {
                throw new BadInput(
                        flow.place(key, i),
                        Names.quote(name) + " has " + named.size() + " ends; name one, such as "
                                + named.get(0).endName() + ", or all, with " + name
                                + (key.equals(FlowKeys.FROM) ? EACH : ANY));
            }
            ports.addAll(named);
        }
        return ports;
    }

    /** The edge ports that a name stands for: a host, a port, or all those of a router or a group of hosts. */
    List<RouterPort> ends(String name, Place place) {
        RouterPort host = hosts.get(name);
        if (host != null) {
            return List.of(host);
        }
        int dot = name.lastIndexOf('.');
        String owner = dot < 0 || groups.containsKey(name) ? name : name.substring(0, dot);
        List<RouterPort> group = groups.get(owner);
        if (group == null) {
            throw new BadInput(
                    place,
                    "unknown router or host " + Names.quote(owner) + "; "
                            + Suggestions.didYouMean(owner, groups.keySet()));
        }
        if (!owner.equals(name) && !name.endsWith(EACH) && !name.endsWith(ANY)) {
            return List.of(edgePort(owner, name.substring(dot + 1), place));
        }
        if (group.isEmpty()) {
            throw new BadInput(
                    place,
                    "every port of " + Names.quote(owner) + " is linked to a router; give it a host, or more `ports`");
        }
        return group;
    }

    private RouterPort edgePort(String owner, String number, Place place) {
        Router router = routers.get(owner);
        if (router == null) {
            String name = owner + "." + number;
            throw new BadInput(
                    place, "unknown host " + Names.quote(name) + "; " + Suggestions.didYouMean(name, hosts.keySet()));
        }
        RouterPort port = router.ports()
                .get(Panel.portNumber(number, owner, router.ports().size(), place));
        PortId peer = port.peer();
        if (peer != null) {
            throw new BadInput(
                    place,
                    "the port " + Names.quote(port.name()) + " is linked to "
                            + Names.quote(topology.port(peer).name())
                            + "; flows begin and end at hosts and at ports without a link");
        }
        return port;
    }

    /** The port that a routing table means by a number, by the port's name, or by the router or host at its other end. */
    RouterPort nextHop(Router router, String name, Place place) {
        if (name.matches("\\d+")) {
            return router.ports()
                    .get(Panel.portNumber(name, router.name(), router.ports().size(), place));
        }
        Map<String, RouterPort> known = new LinkedHashMap<>();
        for (RouterPort port : router.ports()) {
            PortId peer = port.peer();
            known.putIfAbsent(
                    peer == null ? port.endName() : topology.router(peer).name(), port);
            known.putIfAbsent(port.name(), port);
        }
        RouterPort port = known.get(name);
        if (port == null) {
            throw new BadInput(
                    place,
                    Names.quote(name) + " is not a port or a neighbour of " + Names.quote(router.name()) + "; "
                            + Suggestions.didYouMean(name, known.keySet()));
        }
        return port;
    }
}
