package dev.tickwire.emulator.build;

import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.math.RandomStream;
import dev.tickwire.emulator.capture.TraceTraffic;
import dev.tickwire.emulator.topology.Forwarding;
import dev.tickwire.emulator.topology.Itinerary;
import dev.tickwire.emulator.topology.Legs;
import dev.tickwire.emulator.topology.NetworkKeys;
import dev.tickwire.emulator.topology.Routing;
import dev.tickwire.emulator.topology.Topology;
import dev.tickwire.emulator.topology.Topology.Port;
import dev.tickwire.emulator.topology.Topology.PortId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The routers and hosts in the plan, and the flows that pass through them by {@code from} and {@code to}. */
final class Network {
    static final NetworkKeys KEYS = new NetworkKeys(Ingress.KEYS, PortBuilder.KEYS);

    private final Topology topology;
    private final Routing routing;
    private final RandomStream random;
    private final List<RouterBuilder> routers;
    private final Map<PortId, PortBuilder> hosts = new LinkedHashMap<>();

    Network(Settings scenario, RandomStream random) {
        this.random = random;
        topology = Topology.read(scenario, KEYS);
        routing = new Routing(topology);
        routers = topology.routers().stream()
                .map(router -> new RouterBuilder(router, topology))
                .toList();
        for (Topology.Host host : topology.hosts()) {
            hosts.put(
                    host.id(),
                    new PortBuilder(host.name(), host.rate(), host.egress().get(PortBuilder.DELAY), host.egress()));
        }
    }

    /** Whether a flow is the network's. One that says nothing of its way is, if there are routers. */
    boolean carries(Settings flow) {
        return Itinerary.isGiven(flow)
                || (!routers.isEmpty() && Paths.FLOW_KEYS.stream().noneMatch(flow::given));
    }

    Route route(Settings flow) {
        for (Param<?> key : Paths.FLOW_KEYS) {
            if (flow.given(key)) {
                throw flow.error(
                        key,
                        "a flow has a `" + key.name()
                                + "` through ports that stand alone, or `from` and `to` through routers, not both");
            }
        }
        Itinerary itinerary =
                new Itinerary(flow, routing, random.fork("destination").fork(flow.get(FlowKeys.NAME)));
        return new Way(itinerary, flow.get(FlowKeys.SOURCE).name().equals(TraceTraffic.TRACE.name()));
    }

    private final class Way implements Route {
        private final Itinerary itinerary;
        private final boolean replayed;

        Way(Itinerary itinerary, boolean replayed) {
            this.itinerary = itinerary;
            this.replayed = replayed;
        }

        @Override
        public Fraction lineRate() {
            return topology.incomingRate(itinerary.entries().get(0));
        }

        @Override
        public int entrances() {
            return itinerary.entries().size();
        }

        @Override
        public Target lay(Flow flow, Target sink) {
            Legs legs = flow.twoWay()
                    ? itinerary.ofConnections(flow.part(), flow.members())
                    : itinerary.ofPackets(flow.part(), flow.members(), replayed);
            return new Booking(flow, legs, Network.this, sink);
        }
    }

    /** Builds and connects its stages, once every flow is laid, and gives them in the order in which they tick. */
    List<Stage> build(Site whole) {
        Site site = whole.withMeters(
                ports().stream().mapToLong(port -> port.visits().size()).sum());
        List<Stage> stages = new ArrayList<>();
        hosts.values().forEach(host -> stages.add(host.build(site)));
        routers.forEach(router -> stages.addAll(router.build(site, routing.forwarding())));
        hosts.values().forEach(PortBuilder::connect);
        routers.forEach(RouterBuilder::connect);
        return stages;
    }

    /** The output ports of the hosts, then of the routers. */
    List<PortBuilder> ports() {
        return Stream.concat(hosts.values().stream(), routers.stream().flatMap(router -> router.ports().stream()))
                .toList();
    }

    Topology topology() {
        return topology;
    }

    RouterBuilder router(PortId id) {
        return routers.get(id.router());
    }

    /** The output port of the host at an edge port. */
    Optional<PortBuilder> hostPort(Port edge) {
        return Optional.ofNullable(hosts.get(edge.id()));
    }

    List<Forwarding.Hop> hops(Port entry, int destination) {
        return routing.forwarding().hops(entry, destination);
    }
}
