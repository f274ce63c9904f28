package dev.tickwire.emulator.build;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.math.RandomStream;
import dev.tickwire.core.port.OutputPort;
import dev.tickwire.core.sink.Sink;
import dev.tickwire.core.source.Feed;
import dev.tickwire.core.source.Lifetime;
import dev.tickwire.core.source.Sources;
import dev.tickwire.core.stats.TrafficMeter;
import dev.tickwire.emulator.topology.Topology;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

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
    private final List<AggregatorBuilder> aggregators;
    private final Network network;
    private final List<Target> firstStations = new ArrayList<>();
    private final List<Stage> stages = new ArrayList<>();

    /** Throws {@link BadInput} if the settings do not fit together. */
    public Plan(Settings scenario) {
        settings = scenario;
        Paths paths = new Paths(scenario);
        RandomStream random = new RandomStream(scenario.get(ScenarioKeys.SEED));
        network = new Network(scenario, random);
        entries = FlowEntries.read(
                scenario, flow -> network.carries(flow) ? network.route(flow) : paths.route(flow), warnings::add);
        span = Span.of(scenario, entries);
        List<Flow> flows =
                entries.stream().flatMap(entry -> entry.flows().stream()).toList();
        Sources sources = new Sources(
                flows.size(),
                entries.stream().mapToInt(FlowEntry::members).sum(),
                entries.stream().anyMatch(entry -> entry.traffic().isClosedLoop()),
                span.warmupCycles());
        site = new Site(flows, sources, span.warmupCycles(), random, new Memories(scenario), warnings::add);
        meters = flows.stream()
                .map(flow -> new TrafficMeter(flow.members(), span.warmupCycles(), site.precision()))
                .toList();
        sink = new Sink(meters, span.packets());

        flows.stream()
                .filter(flow -> Conditioning.shaperOf(flow).isPresent())
                .forEach(flow -> sink.measureAfterShaper(flow.index()));
        Target end = sink::inputFrom;
        entries.forEach(entry ->
                entry.flows().forEach(flow -> firstStations.add(entry.route().lay(flow, end))));
        ports = Stream.concat(paths.ports().stream(), network.ports().stream()).toList();
        requireDistinctNames(ports);
        aggregators = paths.aggregators();
        build(paths.ports());
        ports.forEach(port -> Reservations.warning(port).ifPresent(warnings::add));
    }

    /** Builds and connects every station, once all flows are booked. */
    private void build(List<PortBuilder> standAlone) {
        List<OutputPort> built =
                standAlone.stream().map(port -> port.build(site)).toList();
        standAlone.forEach(Rules::requireStandAlone);
        aggregators.forEach(aggregator -> aggregator.build(site));
        aggregators.forEach(AggregatorBuilder::connect);
        standAlone.forEach(PortBuilder::connect);
        List<Stage> networkStages = network.build(site);

        stages.add(sink);
        stages.add(sources());
        stages.addAll(Conditioning.connect(site, firstStations));
        aggregators.forEach(aggregator -> stages.add(aggregator.stage()));
        stages.addAll(built);
        stages.addAll(networkStages);
    }

    private static void requireDistinctNames(List<PortBuilder> ports) {
        Set<String> names = new HashSet<>();
        for (PortBuilder port : ports) {
            if (!names.add(port.name())) {
                throw port.settings()
                        .error("two ports would be named " + Names.quote(port.name())
                                + "; rename a port, host or router");
            }
        }
    }

    /** Opens the sources, which may open files. Only a plan that is to run needs this. */
    public void openSources() {
        for (FlowEntry entry : entries) {
            long start = entry.settings().get(FlowKeys.SOURCE).settings().get(Lifetime.START);
            List<Feed> feeds = entry.flows().stream().map(Flow::feed).toList();
            sources()
                    .add(
                            entry.traffic(),
                            feeds,
                            entry.members(),
                            start,
                            site.random().fork("source").fork(entry.name()));
            if (entry.traffic().isClosedLoop()) {
                sink.couple(sources());
                entry.flows().forEach(flow -> sink.listen(flow.index(), sources()::delivered));
            }
        }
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

    /** Where a flow's packets go once they have left its source, and any shaper or policer of its own. */
    public Target firstStation(Flow flow) {
        return firstStations.get(flow.index());
    }

    /** The routers, links and hosts. Their output ports are among {@link #ports}, under the same names. */
    public Topology topology() {
        return network.topology();
    }

    /** Every output port: those that stand alone, then the hosts', then the routers'. */
    public List<PortBuilder> ports() {
        return ports;
    }

    public List<AggregatorBuilder> aggregators() {
        return aggregators;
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
