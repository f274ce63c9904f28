package dev.tickwire.emulator.build;

import dev.tickwire.core.config.Settings;
import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.math.RandomStream;
import dev.tickwire.core.port.buffer.SharedMemory;
import dev.tickwire.core.port.scheduler.Schedulers;
import dev.tickwire.core.sink.Sink;
import dev.tickwire.core.source.Feed;
import dev.tickwire.core.source.Sources;
import dev.tickwire.core.stats.TrafficMeter;
import dev.tickwire.emulator.scenario.FlowKeys;
import dev.tickwire.emulator.scenario.QueueKeys;
import dev.tickwire.emulator.scenario.ScenarioKeys;
import dev.tickwire.emulator.topology.RoutePlanner;
import dev.tickwire.emulator.topology.Routing;
import dev.tickwire.emulator.topology.Topology;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The data plane of a scenario, built and connected. It holds the state of one run, so it serves only once. */
public final class Plan {
    private final Settings settings;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<FlowEntry> entries;
    private final Span span;
    private final Site site;
    private final List<TrafficMeter> meters;
    private final Sink sink;
    private final List<PortBuilder> ports;
    private final Wiring wiring;
    private final TieBreaking ties;
    private final List<Stage> stages;

    /** Throws {@link BadInput} if the settings do not fit together. */
    public Plan(Settings scenario) {
        settings = scenario;
        Topology topology = new Topology(scenario);
        Routing routing = new Routing(topology);
        RandomStream random = new RandomStream(scenario.get(ScenarioKeys.SEED));
        RandomStream destinations = random.fork("destination");
        entries = FlowEntries.read(
                scenario,
                flow -> new RoutePlanner(flow, routing, destinations.fork(flow.get(FlowKeys.NAME))),
                warnings::add);
        span = Span.of(scenario, entries);
        List<Flow> flows =
                entries.stream().flatMap(entry -> entry.flows().stream()).toList();
        Sources sources = new Sources(
                flows.size(), entries.stream().mapToInt(FlowEntry::members).sum(), span.warmupCycles());

        site = new Site(flows, sources, span.warmupCycles(), random, new Memories(scenario), warnings::add);
        meters = flows.stream()
                .map(flow -> new TrafficMeter(flow.members(), span.warmupCycles(), site.precision()))
                .toList();
        sink = new Sink(meters, span.packets());

        flows.stream()
                .filter(flow -> Conditioning.shaperOf(flow).isPresent())
                .forEach(flow -> sink.measureAfterShaper(flow.index()));
        wiring = new Wiring(topology, site, sink);
        ports = wiring.ports();
        ties = new TieBreaking(scenario, random);
        stages = wiring.build(routing.forwarding(), ties);
        routing.equalPaths()
                .unused(port -> !wiring.port(port).visits().isEmpty())
                .ifPresent(warnings::add);
        entries.forEach(entry -> UnreadHeaders.check(entry, wiring, warnings::add));
        ports.forEach(port -> Reservations.warning(port).ifPresent(warnings::add));
    }

    /** Opens the sources, which may open files. Only a plan that is to run needs this. */
    public void openSources() {
        for (FlowEntry entry : entries) {
            long start = entry.lifetime().startCycle();
            List<Feed> feeds = entry.flows().stream().map(Flow::feed).toList();
            sources()
                    .add(
                            entry.traffic(),
                            feeds,
                            entry.members(),
                            start,
                            site.random().fork("source").fork(entry.name()));
            if (entry.traffic().isClosedLoop()) {
                entry.flows().forEach(flow -> sink.closeLoop(flow.index(), sources()));
            }
        }
    }

    /** Whether any scheduler is a user's. Its instances may share state, so no threads are used unasked. */
    public boolean hasPlugins() {
        return ports.stream().anyMatch(port -> namesPlugin(port.settings()));
    }

    private static boolean namesPlugin(Settings owner) {
        return owner.find(QueueKeys.SCHEDULER)
                        .filter(choice ->
                                Schedulers.REGISTRY.find(choice.name()).isEmpty())
                        .isPresent()
                || owner.find(QueueKeys.QUEUES).orElse(List.of()).stream().anyMatch(Plan::namesPlugin);
    }

    public Settings settings() {
        return settings;
    }

    public Span span() {
        return span;
    }

    public List<FlowEntry> entries() {
        return entries;
    }

    /** The reported flows, by index. */
    public List<Flow> flows() {
        return site.flows();
    }

    /** What the sink has measured of a flow. */
    public TrafficMeter meter(Flow flow) {
        return meters.get(flow.index());
    }

    /** What was built of each node of the graph. */
    public Wiring wiring() {
        return wiring;
    }

    /** Every output port: those that stand alone, then the hosts', then the routers'. */
    public List<PortBuilder> ports() {
        return ports;
    }

    public List<AggregatorBuilder> aggregators() {
        return wiring.aggregators();
    }

    public TieBreaking ties() {
        return ties;
    }

    /** The memories that ports share. */
    public List<SharedMemory> memories() {
        return site.memories().all();
    }

    /** Every stage, in the order in which they tick. */
    public List<Stage> stages() {
        return Collections.unmodifiableList(stages);
    }

    public Sources sources() {
        return site.sources();
    }

    public Sink sink() {
        return sink;
    }

    /** What the user should know about the input. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
