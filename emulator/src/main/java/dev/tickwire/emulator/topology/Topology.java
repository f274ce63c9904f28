package dev.tickwire.emulator.topology;

import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The routers of a scenario, the links between them, and the hosts on them. */
public record Topology(List<Router> routers, List<Link> links, List<Host> hosts) {
    /** One port of one router, which is given by its place in {@link #routers}. */
    public record PortId(int router, int number) {}

    /** A router and its ports, by number. */
    public record Router(int index, String name, Settings settings, List<Port> ports) {}

    /**
     * A router's port. With neither a peer nor a host it is open: sources and sinks attach to it directly.
     *
     * @param rate the bytes per cycle that it sends
     * @param egress the settings of its output side
     * @param ingress the settings of its line card
     * @param peer the other end of its link to a router
     */
    public record Port(
            PortId id,
            String name,
            Fraction rate,
            Settings egress,
            Settings ingress,
            @Nullable PortId peer,
            @Nullable Host host) {
        /** Whether flows can begin and end here. */
        public boolean isEdge() {
            return peer == null;
        }

        /** What flows call it: its host's name, if it has one. */
        String endName() {
            return host == null ? name : host.name();
        }
    }

    /** A duplex link between two routers. Each direction has the rate and delay of the port that sends. */
    public record Link(PortId first, PortId second) {}

    /**
     * A host, with the settings of its own output port.
     *
     * @param group the name under {@code hosts} that it comes from
     */
    public record Host(String name, String group, PortId id, Fraction rate, Settings egress) {}

    /** Throws {@link BadInput} if the routers, links and hosts do not fit together. */
    public static Topology read(Settings scenario, NetworkKeys keys) {
        return new Cabling(scenario, keys).topology();
    }

    Router router(PortId id) {
        return routers.get(id.router());
    }

    Port port(PortId id) {
        return router(id).ports().get(id.number());
    }

    /** The bytes per cycle at which packets come in at a port. */
    public Fraction incomingRate(Port port) {
        PortId peer = port.peer();
        Host host = port.host();
        if (peer != null) {
            return port(peer).rate();
        }
        return host == null ? port.rate() : host.rate();
    }
}
