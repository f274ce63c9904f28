package dev.tickwire.emulator.topology;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Place;
import dev.tickwire.core.config.Suggestions;
import dev.tickwire.emulator.topology.Topology.Host;
import dev.tickwire.emulator.topology.Topology.Port;
import dev.tickwire.emulator.topology.Topology.PortId;
import dev.tickwire.emulator.topology.Topology.Router;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds routers, hosts and ports by the names that scenarios give them. */
final class Directory {
    static final String EACH = ".each";
    static final String ANY = ".any";

    private final Topology topology;
    private final Map<String, Router> routers = new LinkedHashMap<>();
    private final Map<String, Port> hosts = new LinkedHashMap<>();

    /** The edge ports of each router, and the ports of each group of hosts. */
    private final Map<String, List<Port>> groups = new LinkedHashMap<>();

    Directory(Topology topology) {
        this.topology = topology;
        for (Router router : topology.routers()) {
            routers.put(router.name(), router);
            groups.put(
                    router.name(), router.ports().stream().filter(Port::isEdge).toList());
        }
        for (Host host : topology.hosts()) {
            hosts.put(host.name(), topology.port(host.id()));
            groups.computeIfAbsent(host.group(), group -> new ArrayList<>()).add(topology.port(host.id()));
        }
    }

    Router router(String name, Place place) {
        Router router = routers.get(name);
        if (router == null) {
            throw new BadInput(
                    place,
                    "unknown router " + Names.quote(name) + "; " + Suggestions.didYouMean(name, routers.keySet()));
        }
        return router;
    }

    /** The edge ports that a name stands for: a host, a port, or all those of a router or a group of hosts. */
    List<Port> ends(String name, Place place) {
        Port host = hosts.get(name);
        if (host != null) {
            return List.of(host);
        }
        int dot = name.lastIndexOf('.');
        String owner = dot < 0 || groups.containsKey(name) ? name : name.substring(0, dot);
        List<Port> group = groups.get(owner);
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

    private Port edgePort(String owner, String number, Place place) {
        Router router = routers.get(owner);
        if (router == null) {
            String name = owner + "." + number;
            throw new BadInput(
                    place, "unknown host " + Names.quote(name) + "; " + Suggestions.didYouMean(name, hosts.keySet()));
        }
        Port port = router.ports()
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
    Port nextHop(Router router, String name, Place place) {
        if (name.matches("\\d+")) {
            return router.ports()
                    .get(Panel.portNumber(name, router.name(), router.ports().size(), place));
        }
        Map<String, Port> known = new LinkedHashMap<>();
        for (Port port : router.ports()) {
            PortId peer = port.peer();
            known.putIfAbsent(
                    peer == null ? port.endName() : topology.router(peer).name(), port);
            known.putIfAbsent(port.name(), port);
        }
        Port port = known.get(name);
        if (port == null) {
            throw new BadInput(
                    place,
                    Names.quote(name) + " is not a port or a neighbour of " + Names.quote(router.name()) + "; "
                            + Suggestions.didYouMean(name, known.keySet()));
        }
        return port;
    }
}
