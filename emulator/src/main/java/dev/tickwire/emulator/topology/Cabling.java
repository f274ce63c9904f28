package dev.tickwire.emulator.topology;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Place;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.Suggestions;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.emulator.topology.Panel.Plug;
import dev.tickwire.emulator.topology.Topology.Host;
import dev.tickwire.emulator.topology.Topology.Link;
import dev.tickwire.emulator.topology.Topology.Port;
import dev.tickwire.emulator.topology.Topology.PortId;
import dev.tickwire.emulator.topology.Topology.Router;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads a scenario's routers, links and hosts into a topology. */
final class Cabling {
    private static final int MAX_ROUTER_PORTS = 1 << 18;

    private record Cable(Plug first, Plug second) {}

    private record HostCable(String name, String group, Plug plug) {}

    private final NetworkKeys keys;
    private final Map<String, Panel> panels = new LinkedHashMap<>();
    private final List<Cable> cables = new ArrayList<>();
    private final List<HostCable> hostCables = new ArrayList<>();
    private final Map<PortId, PortId> peers = new HashMap<>();
    private final Map<PortId, Host> hosts = new LinkedHashMap<>();

    Cabling(Settings scenario, NetworkKeys keys) {
        this.keys = keys;
        scenario.get(keys.routers).forEach((name, router) -> panels.put(name, new Panel(panels.size(), name, router)));
        scenario.get(keys.links).forEach(this::addLinks);
        scenario.get(keys.hosts).forEach(this::addHosts);
    }

    Topology topology() {
        List<Integer> portCounts =
                panels.values().stream().map(Panel::numberPlugs).toList();
        requireFewEnough(portCounts);
        List<Link> links = cables.stream()
                .map(cable -> new Link(cable.first.id(), cable.second.id()))
                .toList();
        for (Link link : links) {
            peers.put(link.first(), link.second());
            peers.put(link.second(), link.first());
        }
        for (HostCable cable : hostCables) {
            Plug plug = cable.plug;
            Fraction rate = rate(plug.link.over(plug.panel.settings.get(keys.egress)), plug.panel, cable.name);
            hosts.put(plug.id(), new Host(cable.name, cable.group, plug.id(), rate, plug.link));
        }
        List<Router> routers = panels.values().stream()
                .map(panel -> router(panel, portCounts.get(panel.index)))
                .toList();
        return new Topology(routers, links, List.copyOf(hosts.values()));
    }

    private void requireFewEnough(List<Integer> portCounts) {
        int ports = 0;
        for (Panel panel : panels.values()) {
            ports += portCounts.get(panel.index);
            if (ports > MAX_ROUTER_PORTS) {
                throw panel.settings.error(
                        "this passes the limit of 262,144 ports on all routers together; use fewer or smaller routers");
            }
        }
    }

    private void addLinks(Settings link) {
        int ends = link.get(NetworkKeys.BETWEEN).size();
        if (ends < 2) {
            throw link.error(NetworkKeys.BETWEEN, "a link needs two ends, as in between: [a, b]");
        }
        for (int i = 1; i < ends; i++) {
            Cable cable = new Cable(plug(link, NetworkKeys.BETWEEN, i - 1), plug(link, NetworkKeys.BETWEEN, i));
            if (cable.first.panel.index == cable.second.panel.index) {
                throw new BadInput(
                        cable.second.place,
                        "this links the router " + Names.quote(cable.first.panel.name) + " to itself; name another");
            }
            cables.add(cable);
        }
    }

    private void addHosts(String group, Settings settings) {
        if (panels.containsKey(group)) {
            throw settings.error("a router is already named " + Names.quote(group) + "; rename the host");
        }
        int places = settings.get(NetworkKeys.AT).size();
        if (places == 0) {
            throw settings.error(NetworkKeys.AT, "`at` is empty; name the router that the host is linked to");
        }
        long count = settings.find(NetworkKeys.COUNT).orElse(1L);
        boolean numbered = places > 1 || settings.given(NetworkKeys.COUNT);
        for (int i = 0; i < places * count; i++) {
            Plug plug = plug(settings, NetworkKeys.AT, (int) (i / count));
            hostCables.add(new HostCable(numbered ? group + "." + i : group, group, plug));
        }
    }

    private Plug plug(Settings link, Param<List<String>> key, int index) {
        String end = link.get(key).get(index);
        Place place = link.place(key, index);
        Panel whole = panels.get(end);
        if (whole != null) {
            return whole.plug(link, place);
        }
        int dot = end.lastIndexOf('.');
        String router = dot < 0 ? end : end.substring(0, dot);
        Panel panel = panels.get(router);
        if (panel == null) {
            throw new BadInput(
                    place,
                    "unknown router " + Names.quote(router) + "; " + Suggestions.didYouMean(router, panels.keySet()));
        }
        return panel.plug(end.substring(dot + 1), link, place);
    }

    private Router router(Panel panel, int portCount) {
        MemoryGuard.require(0, panel.settings);
        List<List<Settings>> layers = new ArrayList<>();
        for (int number = 0; number < portCount; number++) {
            layers.add(new ArrayList<>(panel.link(number).stream().toList()));
        }
        panel.settings.get(keys.overrides).forEach((range, override) -> {
            String[] ends = range.split("\\s*-\\s*", 2);
            int first = Panel.portNumber(ends[0], panel.name, portCount, override.place());
            int last = Panel.portNumber(ends[ends.length - 1], panel.name, portCount, override.place());
            layers.subList(Math.min(first, last), Math.max(first, last) + 1).forEach(port -> port.add(override));
        });
        List<Port> ports = IntStream.range(0, portCount)
                .mapToObj(number -> port(panel, number, layers.get(number)))
                .toList();
        return new Router(panel.index, panel.name, panel.settings, ports);
    }

    /** Each layer of settings goes over those before it, and all go over the router's. */
    private Port port(Panel panel, int number, List<Settings> layers) {
        Settings egress = panel.settings.get(keys.egress);
        Settings ingress = panel.settings.get(keys.ingress);
        for (Settings layer : layers) {
            egress = layer.over(egress);
            ingress = layer.get(keys.ingress).over(ingress);
        }
        PortId id = new PortId(panel.index, number);
        String name = panel.name + "." + number;
        return new Port(id, name, rate(egress, panel, name), egress, ingress, peers.get(id), hosts.get(id));
    }

    private static Fraction rate(Settings port, Panel panel, String name) {
        return port.find(NetworkKeys.RATE)
                .or(() -> panel.settings.find(NetworkKeys.RATE))
                .orElseThrow(() -> (port.place().equals(Place.UNKNOWN) ? panel.settings : port)
                        .error("the port " + Names.quote(name)
                                + " has no rate; give a `rate` to its link or to the router "
                                + Names.quote(panel.name)));
    }
}
