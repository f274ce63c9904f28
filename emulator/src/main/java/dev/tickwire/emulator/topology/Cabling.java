package dev.tickwire.emulator.topology;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Place;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.Suggestions;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.emulator.scenario.NetworkKeys;
import dev.tickwire.emulator.topology.Panel.Plug;
import dev.tickwire.emulator.topology.Topology.Host;
import dev.tickwire.emulator.topology.Topology.PortId;
import dev.tickwire.emulator.topology.Topology.Router;
import dev.tickwire.emulator.topology.Topology.RouterPort;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads a scenario's routers, links and hosts into nodes. */
final class Cabling {
    private static final int MAX_ROUTER_PORTS = 1 << 18;

    private record HostCable(String name, String group, Plug plug) {}

    private final Map<String, Panel> panels = new LinkedHashMap<>();

    private final List<HostCable> hostCables = new ArrayList<>();
    private final List<Host> hosts = new ArrayList<>();

    Cabling(Settings scenario) {
        scenario.get(NetworkKeys.ROUTERS)
                .forEach((name, router) -> panels.put(name, new Panel(panels.size(), name, router)));
        scenario.get(NetworkKeys.LINKS).forEach(this::addLinks);
        scenario.get(NetworkKeys.HOSTS).forEach(this::addHosts);
    }

    /** Numbers the ports, and joins them to their peers and hosts. */
    List<Router> routers() {
        List<Integer> portCounts =
                panels.values().stream().map(Panel::numberPlugs).toList();
        requireFewEnough(portCounts);

        for (HostCable cable : hostCables) {
            Plug plug = cable.plug;
            Fraction rate = rate(plug.link.over(plug.panel.settings.get(NetworkKeys.EGRESS)), plug.panel, cable.name);
            plug.host = new Host(new Node.Port(cable.name, rate, plug.link), cable.group, plug.id());
            hosts.add(plug.host);
        }
        return panels.values().stream()
                .map(panel -> router(panel, portCounts.get(panel.index)))
                .toList();
    }

    /** Known once {@link #routers} has been called. */
    List<Host> hosts() {
        return List.copyOf(hosts);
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
            Plug first = plug(link, NetworkKeys.BETWEEN, i - 1);
            Plug second = plug(link, NetworkKeys.BETWEEN, i);
            if (first.panel.index == second.panel.index) {
                throw new BadInput(
                        second.place,
                        "this links the router " + Names.quote(first.panel.name) + " to itself; name another");
            }
            first.peer = second;
            second.peer = first;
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
            Plug plug = panel.plugAt(number);
            layers.add(new ArrayList<>(plug == null ? List.of() : List.of(plug.link)));
        }
        panel.settings.get(NetworkKeys.OVERRIDES).forEach((range, override) -> {
            String[] ends = range.split("\\s*-\\s*", 2);
            int first = Panel.portNumber(ends[0], panel.name, portCount, override.place());
            int last = Panel.portNumber(ends[ends.length - 1], panel.name, portCount, override.place());
            layers.subList(Math.min(first, last), Math.max(first, last) + 1).forEach(port -> port.add(override));
        });
        List<RouterPort> ports = IntStream.range(0, portCount)
                .mapToObj(number -> port(panel, number, layers.get(number)))
                .toList();
        return new Router(panel.index, panel.name, panel.settings, ports);
    }

    /** Each layer of settings goes over those before it, and all go over the router's. */
    private RouterPort port(Panel panel, int number, List<Settings> layers) {
        Settings egress = panel.settings.get(NetworkKeys.EGRESS);
        Settings ingress = panel.settings.get(NetworkKeys.INGRESS);
        for (Settings layer : layers) {
            egress = layer.over(egress);
            ingress = layer.get(NetworkKeys.INGRESS).over(ingress);
        }
        PortId id = new PortId(panel.index, number);
        String name = panel.name + "." + number;
        Plug plug = panel.plugAt(number);
        return new RouterPort(
                new Node.LineCard(id, ingress),
                new Node.Port(name, rate(egress, panel, name), egress),
                plug == null || plug.peer == null ? null : plug.peer.id(),
                plug == null ? null : plug.host);
    }

    private static Fraction rate(Settings port, Panel panel, String name) {
        return port.find(NetworkKeys.RATE)
                .or(() -> panel.settings.find(NetworkKeys.RATE))
                .orElseThrow(() -> (port.place().isKnown() ? port : panel.settings)
                        .error("the port " + Names.quote(name)
                                + " has no rate; give a `rate` to its link or to the router "
                                + Names.quote(panel.name)));
    }
}
