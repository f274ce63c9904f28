package dev.tickwire.emulator.topology;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.emulator.scenario.AggregatorKeys;
import dev.tickwire.emulator.scenario.PortKeys;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of a scenario. Links connect those of routers and hosts. Those that stand alone are connected by the flows
 * that name them, as each {@link FlowRoute} says.
 */
public final class Topology {
    /** One port of one router, which is given by its place in {@link #routers}. */
    public record PortId(int router, int number) {}

    /** A router and its ports, by number. */
    public record Router(int index, String name, Settings settings, List<RouterPort> ports) {}

    /**
     * Both sides of a router's port. With neither a peer nor a host it is open: sources and sinks attach to it directly.
     *
     * @param peer the other end of its link to a router
     */
    public record RouterPort(
            Node.LineCard card,
            Node.Port output,
            @Nullable PortId peer,
            @Nullable Host host) {
        public PortId id() {
            return card.id();
        }

        String name() {
            return output.name();
        }

        /** Whether flows can begin and end here. */
        public boolean isEdge() {
            return peer == null;
        }

        /** What flows call it: its host's name, if it has one. */
        String endName() {
            return host == null ? name() : host.output().name();
        }

        /** The first node of the flows that begin here. */
        public Node entry() {
            return host == null ? card : host.output();
        }
    }

    /**
     * A host, whose output port bears its name.
     *
     * @param group the name under {@code hosts} that it comes from
     */
    public record Host(Node.Port output, String group, PortId id) {}

    private final Map<String, Node.Port> lonePorts = new LinkedHashMap<>();
    private final Map<String, Node.Aggregator> aggregators = new LinkedHashMap<>();
    private final List<Router> routers;
    private final List<Host> hosts;

    /** Throws {@link BadInput} if the nodes and links do not fit together. */
    public Topology(Settings scenario) {
        scenario.get(PortKeys.PORTS)
                .forEach((name, port) -> lonePorts.put(name, new Node.Port(name, port.get(PortKeys.RATE), port)));
        scenario.get(AggregatorKeys.AGGREGATORS).forEach((name, type) -> {
            if (lonePorts.containsKey(name)) {
                throw type.settings().error(Names.quote(name) + " is already the name of a port; rename one");
            }
            aggregators.put(name, new Node.Aggregator(name, type));
        });
        Cabling cabling = new Cabling(scenario);
        routers = cabling.routers();
        hosts = cabling.hosts();
    }

    /** The ports that stand alone, by name: those listed, then those that acknowledgements have needed so far. */
    public Map<String, Node.Port> lonePorts() {
        return Collections.unmodifiableMap(lonePorts);
    }

    public Map<String, Node.Aggregator> aggregators() {
        return Collections.unmodifiableMap(aggregators);
    }

    public List<Router> routers() {
        return routers;
    }

    public List<Host> hosts() {
        return hosts;
    }

    /** The port for the other direction of a lone port's link. Unless the scenario lists it, it is a plain FIFO. */
    Node.Port reverse(Node.Port port) {
        return lonePorts.computeIfAbsent(
                port.name() + ".reverse",
                name -> new Node.Port(name, port.rate(), port.delayCycles(), Settings.of(PortKeys.ALL, Map.of())));
    }

    Router router(PortId id) {
        return routers.get(id.router());
    }

    RouterPort port(PortId id) {
        return router(id).ports().get(id.number());
    }

    /** The bytes per cycle at which packets come in at a port. */
    public Fraction incomingRate(RouterPort port) {
        PortId peer = port.peer();
        Host host = port.host();
        return (peer != null ? port(peer).output() : host != null ? host.output() : port.output()).rate();
    }
}
