package dev.tickwire.emulator.build;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.linecard.Entrance;
import dev.tickwire.core.link.FlowSwitch;
import dev.tickwire.core.link.Outlet;
import dev.tickwire.core.port.OutputPort;
import dev.tickwire.core.sink.Sink;
import dev.tickwire.emulator.topology.FlowRoute.Step;
import dev.tickwire.emulator.topology.Forwarding;
import dev.tickwire.emulator.topology.Node;
import dev.tickwire.emulator.topology.Topology;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns the graph into stages: it books each flow at the nodes on its route, builds them to fit, and connects them. */
public final class Wiring {
    private final Site site;
    private final Sink sink;

    /** Those that stand alone, then the hosts', then the routers'. */
    private final Map<Node.Port, PortBuilder> ports = new LinkedHashMap<>();

    private final Map<Node.Aggregator, AggregatorBuilder> aggregators = new LinkedHashMap<>();
    private final List<PortBuilder> lonePorts;
    private final List<PortBuilder> hosts;
    private final List<RouterBuilder> routers = new ArrayList<>();

    /** Takes the graph once every flow's route is known. */
    Wiring(Topology topology, Site site, Sink sink) {
        this.site = site;
        this.sink = sink;
        lonePorts = topology.lonePorts().values().stream().map(this::port).toList();
        hosts = topology.hosts().stream().map(host -> port(host.output())).toList();
        topology.routers().forEach(router -> routers.add(new RouterBuilder(router, topology, this)));
        topology.aggregators().values().forEach(node -> aggregators.put(node, new AggregatorBuilder(node, this)));
        requireDistinctNames();
        book();
    }

    private void requireDistinctNames() {
        Set<String> names = new HashSet<>();
        for (Node.Port port : ports.keySet()) {
            if (!names.add(port.name())) {
                throw port.settings()
                        .error("two ports would be named " + Names.quote(port.name())
                                + "; rename a port, host or router");
            }
        }
    }

    /** Ports come last, since an aggregate's claim is the sum of those of all its flows. */
    private void book() {
        for (Flow flow : site.flows()) {
            for (Step step : flow.route().steps()) {
                if (step.node() instanceof Node.Aggregator node) {
                    aggregator(node).book(flow, step);
                } else if (step.node() instanceof Node.LineCard card) {
                    router(card).book(flow, card, step);
                }
            }
        }
        aggregators.values().removeIf(aggregator -> !aggregator.isUsed());
        for (Flow flow : site.flows()) {
            for (Step step : flow.route().steps()) {
                if (step.node() instanceof Node.Port node) {
                    port(node).book(visit(flow, step));
                }
            }
        }
    }

    /** A flow asks for its own claim, or for that of the aggregate that it last joined. */
    Visit visit(Flow flow, Step step) {
        Node.Aggregator joined = step.aggregate();
        return new Visit(
                flow,
                step,
                joined == null ? flow.claimAt(step) : aggregator(joined).claimAfter(flow));
    }

    /** Builds and connects every stage, and gives them in the order in which they tick. */
    List<Stage> build(Forwarding forwarding, TieBreaking ties) {
        List<OutputPort> lone = lonePorts.stream().map(port -> port.build(site)).toList();
        lonePorts.forEach(Rules::requireStandAlone);
        aggregators.values().forEach(aggregator -> aggregator.build(site.warmupCycles()));
        List<Stage> network = buildNetwork(forwarding);
        aggregators
                .values()
                .forEach(aggregator -> aggregator.stage().connect(onward(aggregator.visits(), aggregator.stage())));
        for (List<PortBuilder> some : List.of(lonePorts, hosts)) {
            some.forEach(port -> port.port().connect(onward(port.visits(), port.port())));
        }
        routers.forEach(RouterBuilder::connect);
        // The aggregators that stand in a router then take its rule instead.
        ties.apply("ports", false, lonePorts, aggregators.values());
        ties.apply("hosts", false, hosts, List.of());
        routers.forEach(router -> router.breakTies(ties));

        List<Stage> stages = new ArrayList<>(List.of(sink, site.sources()));
        stages.addAll(Conditioning.connect(
                site, flow -> producer -> input(flow.route().first().node(), producer)));
        aggregators.values().forEach(aggregator -> stages.add(aggregator.stage()));
        stages.removeAll(new HashSet<>(network)); // An aggregator in a router ticks after the fabric.
        stages.addAll(lone);
        stages.addAll(network);
        return stages;
    }

    private List<Stage> buildNetwork(Forwarding forwarding) {
        Site network = site.withMeters(ports.values().stream()
                .skip(lonePorts.size())
                .mapToLong(port -> port.visits().size())
                .sum());
        List<Stage> stages = new ArrayList<>();
        hosts.forEach(host -> stages.add(host.build(network)));
        routers.forEach(router -> stages.addAll(router.build(network, forwarding)));
        return stages;
    }

    /** An outlet that sends each visiting flow on to its next node. */
    Outlet onward(List<Visit> visits, Stage producer) {
        return byFlow(visits, Visit::next, producer);
    }

    /** An outlet that sends each visiting flow to a node of its own, or to the sink if that is null. */
    Outlet byFlow(List<Visit> visits, Function<Visit, @Nullable Node> target, Stage producer) {
        if (!visits.isEmpty() && goAlike(visits, target)) {
            return input(target.apply(visits.get(0)), producer);
        }
        Map<Integer, Outlet> outlets = new LinkedHashMap<>();
        for (Visit visit : visits) {
            outlets.put(visit.flow().index(), input(target.apply(visit), producer));
        }
        return FlowSwitch.of(outlets);
    }

    private static boolean goAlike(List<Visit> visits, Function<Visit, @Nullable Node> target) {
        for (Visit visit : visits) {
            if (!Objects.equals(target.apply(visit), target.apply(visits.get(0)))) {
                return false;
            }
        }
        return true;
    }

    private Outlet input(@Nullable Node node, Stage producer) {
        if (node instanceof Node.Port port) {
            return port(port).port().inputFrom(producer);
        }
        if (node instanceof Node.LineCard card) {
            return router(card).lineCards().input(card.id().number(), producer);
        }
        if (node instanceof Node.Aggregator aggregator) {
            return aggregator(aggregator).stage().inputFrom(producer);
        }
        if (node instanceof Node.Entrance entrance) {
            return new Entrance(
                    entrance.byMember(edge -> new Entrance.Door(edge.id().number(), input(edge.entry(), producer))),
                    entrance.destinations(),
                    site.sources().attachments());
        }
        return sink.inputFrom(producer);
    }

    public PortBuilder port(Node.Port node) {
        return ports.computeIfAbsent(node, PortBuilder::new);
    }

    public AggregatorBuilder aggregator(Node.Aggregator node) {
        return Objects.requireNonNull(aggregators.get(node));
    }

    public RouterBuilder router(Node.LineCard card) {
        return routers.get(card.id().router());
    }

    List<PortBuilder> ports() {
        return List.copyOf(ports.values());
    }

    List<AggregatorBuilder> aggregators() {
        return List.copyOf(aggregators.values());
    }

    List<Flow> flows() {
        return site.flows();
    }
}
