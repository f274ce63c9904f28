package dev.tickwire.emulator.topology;

import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Place;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.linecard.Spread;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.math.RandomStream;
import dev.tickwire.core.source.Traffic;
import dev.tickwire.emulator.scenario.FlowKeys;
import dev.tickwire.emulator.topology.FlowRoute.Step;
import dev.tickwire.emulator.topology.Topology.Router;
import dev.tickwire.emulator.topology.Topology.RouterPort;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the route of an entry under {@code flows}: along its {@code path}, and then through the routers by {@code from},
 * {@code via} and {@code to}. Either may be missing. Acknowledgements come back the other way, and join no aggregate.
 */
public final class RoutePlanner {
    /** An aggregator in {@code via}. It stands in the router named before it, or else in the flow's first. */
    private record Joining(
            Node.Aggregator aggregator, @Nullable Router router) {}

    private final Settings flow;
    private final Routing routing;
    private final List<Node> path;
    private final List<RouterPort> entries;
    private final List<Router> waypoints = new ArrayList<>();
    private final List<Joining> joinings = new ArrayList<>();
    private final Receivers receivers;

    /** Takes a stream that serves only this flow's choice of destinations. */
    public RoutePlanner(Settings flow, Routing routing, RandomStream random) {
        this.flow = flow;
        this.routing = routing;
        boolean routed = FlowKeys.NETWORK.stream().anyMatch(flow::given)
                || !(routing.topology.routers().isEmpty()
                        || flow.given(FlowKeys.PATH)
                        || flow.given(FlowKeys.RETURN_PATH));
        path = routed && !flow.given(FlowKeys.PATH) ? List.of() : routing.directory.path(flow, FlowKeys.PATH);
        entries = routed ? readEntries() : List.of();
        for (Param<?> key : List.of(FlowKeys.PATTERN, FlowKeys.VIA)) {
            if (flow.given(key) && !flow.given(FlowKeys.TO)) {
                throw flow.error(key, "`" + key.name() + "` needs a `to`");
            }
        }
        readVia();
        receivers = new Receivers(flow, routing, random, entries, waypoints);
    }

    private List<RouterPort> readEntries() {
        List<RouterPort> ends = routing.directory.ends(flow, FlowKeys.FROM);
        for (String name : flow.get(FlowKeys.FROM)) {
            if (name.endsWith(Directory.ANY)) {
                throw flow.error(
                        FlowKeys.FROM, "a flow enters at a fixed place; write .each for one flow at every port");
            }
        }
        return ends;
    }

    private void readVia() {
        List<String> names = flow.find(FlowKeys.VIA).orElse(List.of());
        for (int i = 0; i < names.size(); i++) {
            Place place = flow.place(FlowKeys.VIA, i);
            Node.Aggregator aggregator = routing.directory.aggregator(names.get(i));
            if (aggregator == null) {
                waypoints.add(routing.directory.waypoint(names.get(i), place));
            } else if (path.contains(aggregator) || names.indexOf(names.get(i)) < i) {
                throw Directory.passesTwice(aggregator.name(), place);
            } else {
                joinings.add(new Joining(aggregator, waypoints.isEmpty() ? null : waypoints.get(waypoints.size() - 1)));
            }
        }
    }

    /** The bytes per cycle of the first line on the way. */
    public Fraction lineRate() {
        for (Node node : path) {
            if (node instanceof Node.Port port) {
                return port.rate();
            }
        }
        return entries.isEmpty()
                ? ((Node.Aggregator) path.get(0)).rate(null)
                : routing.topology.incomingRate(entries.get(0));
    }

    /** How many ends {@code from} names. */
    public int senders() {
        return entries.size();
    }

    /** How many ends {@code to} names. */
    public int receivers() {
        return flow.given(FlowKeys.TO)
                ? routing.directory.ends(flow, FlowKeys.TO).size()
                : 0;
    }

    /** At how many places the flow enters, with {@code count} members at each. */
    public int entrances() {
        return Math.max(1, entries.size());
    }

    /**
     * The route of one part of the entry's traffic.
     *
     * @param twoWay whether some part of the traffic returns
     */
    public FlowRoute route(Traffic.Part part, int members, boolean twoWay, Addressing addressing) {
        FlowRoute.Builder route = new FlowRoute.Builder(flow, members);
        List<Node> lone = part.returning() ? returnPath() : path;
        if (entries.isEmpty()) {
            route.walk(null, lone, null, 1);
            return route.build();
        }
        Node.Entrance entrance =
                twoWay ? receivers.ofConnections(part, members) : receivers.ofPackets(part, members, addressing);
        List<Node> before = new ArrayList<>(part.returning() ? List.of() : lone);
        before.add(entrance);
        Step start = route.walk(null, before, null, 1);
        for (Senders senders : entrance.senders()) {
            MemoryGuard.require(0, flow);
            Topology.Host host = senders.entry().host();
            Step entered = host == null ? start : route.walk(start, List.of(host.output()), senders, 1);
            Spread spread = senders.spread();
            for (int i = 0; i < spread.size(); i++) {
                List<Node> nodes =
                        throughRouters(senders.entry(), spread.destination(i), part.returning() ? List.of() : joinings);
                nodes.addAll(part.returning() ? lone : List.of());
                route.walk(entered, nodes, senders, spread.share(i));
            }
        }
        return route.build();
    }

    private List<Node> throughRouters(RouterPort entry, int destination, List<Joining> joined) {
        List<Node> nodes = new ArrayList<>();
        List<Forwarding.Hop> hops = routing.forwarding().hops(entry, destination);
        if (waypoints.isEmpty()) {
            routing.equalPaths().taken(hops);
        }
        for (Forwarding.Hop hop : hops) {
            nodes.add(hop.in().card());
            for (Joining joining : joined) {
                Router router = joining.router();
                if (hop.in().id().router() == (router == null ? entry.id().router() : router.index())) {
                    nodes.add(joining.aggregator());
                }
            }
            RouterPort out = hop.out();
            if (out != null) {
                nodes.add(out.output());
            }
        }
        return nodes;
    }

    private List<Node> returnPath() {
        List<Node> back = new ArrayList<>();
        if (!flow.given(FlowKeys.RETURN_PATH)) {
            for (Node node : path) {
                if (node instanceof Node.Port port) {
                    back.add(0, routing.topology.reverse(port));
                }
            }
        }
        return flow.given(FlowKeys.RETURN_PATH) || (back.isEmpty() && entries.isEmpty())
                ? routing.directory.path(flow, FlowKeys.RETURN_PATH)
                : back;
    }
}
