package dev.tickwire.emulator.topology;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Choice;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.linecard.Spread;
import dev.tickwire.core.math.RandomStream;
import dev.tickwire.core.packet.Headers;
import dev.tickwire.core.packet.IpAddress;
import dev.tickwire.core.source.Traffic;
import dev.tickwire.emulator.topology.Legs.Leg;
import dev.tickwire.emulator.topology.Topology.Port;
import dev.tickwire.emulator.topology.Topology.Router;
import dev.tickwire.emulator.topology.header.FlowHeaders;
import dev.tickwire.emulator.topology.pattern.TrafficPattern;
import dev.tickwire.emulator.topology.pattern.TrafficPatterns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Where an entry under {@code flows} enters a network, and where its packets go. */
public final class Itinerary {
    private static final Param<List<String>> FROM = Param.text(
                    "from", "Where it enters a network: a host, a port such as r.0, or r.each for one flow at each")
            .list()
            .optional("it follows a `path`");
    private static final Param<List<String>> TO = Param.text(
                    "to",
                    "Where it leaves: a host, a port, r.any to draw for each packet, or r.each to pair with `from`")
            .list()
            .optional("by the longest prefix that matches each packet");
    private static final Param<Choice<TrafficPattern.Factory>> PATTERN = Param.algorithm(
                    "pattern", "How senders divide their packets among the receivers in `to`", TrafficPatterns.REGISTRY)
            .optional("uniform");
    private static final Param<List<String>> VIA =
            Param.text("via", "Routers that it must pass, in order").list().optional("the routers' own routes");

    public static final List<Param<?>> KEYS = List.of(FROM, TO, PATTERN, VIA);

    private final Settings flow;
    private final Routing routing;
    private final RandomStream random;
    private final List<Port> entries;
    private final List<Router> waypoints = new ArrayList<>();

    /** Takes a stream that serves only this flow's choice of destinations. */
    public Itinerary(Settings flow, Routing routing, RandomStream random) {
        this.flow = flow;
        this.routing = routing;
        this.random = random;
        entries = ends(FROM);
        if (flow.get(FROM).stream().anyMatch(name -> name.endsWith(Directory.ANY))) {
            throw flow.error(FROM, "a flow enters at a fixed place; write .each for one flow at every port");
        }
        for (Param<?> key : List.of(PATTERN, VIA)) {
            if (flow.given(key) && !flow.given(TO)) {
                throw flow.error(key, "`" + key.name() + "` needs a `to`");
            }
        }
        for (String name : flow.find(VIA).orElse(List.of())) {
            waypoints.add(routing.directory.router(name, flow.place(VIA, waypoints.size())));
        }
    }

    /** Whether a flow goes through the network, and not along a {@code path}. */
    public static boolean isGiven(Settings flow) {
        return KEYS.stream().anyMatch(flow::given);
    }

    /** The edge ports at which it enters. */
    public List<Port> entries() {
        return entries;
    }

    private List<Port> ends(Param<List<String>> key) {
        List<String> names = flow.find(key).orElse(List.of());
        if (names.isEmpty()) {
            throw flow.error(key, "this flow needs a `" + key.name() + "`: a host, or a router's port such as r.0");
        }
        List<Port> ports = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            List<Port> named = routing.directory.ends(name, flow.place(key, i));
            if (named.size() > 1 && !name.endsWith(Directory.EACH) && !name.endsWith(Directory.ANY)) {
                throw new BadInput(
                        flow.place(key, i),
                        Names.quote(name) + " has " + named.size() + " ends; name one, such as "
                                + named.get(0).endName() + ", or all, with " + name
                                + (key.equals(FROM) ? Directory.EACH : Directory.ANY));
            }
            ports.addAll(named);
        }
        return ports;
    }

    /**
     * The legs of one-way traffic, whose packets each find their own destination.
     *
     * @param replayed whether packets bring their own addresses
     */
    public Legs ofPackets(Traffic.Part part, int members, boolean replayed) {
        Headers own = part.headers();
        if (flow.given(TO) || !replayed) {
            return Legs.drawn(legs(members, spreads()), random.fork("packets").fork(part.name()));
        }
        requirePrefixes();
        Spread spread = own == null ? routing.prefixes.any() : Spread.only(routing.prefixes.of(own));
        return new Legs(legs(members, Collections.nCopies(entries.size(), spread)), routing.prefixes);
    }

    /** The legs of one direction of two-way traffic. Each member draws its destination once, and keeps it. */
    public Legs ofConnections(Traffic.Part part, int members) {
        List<Leg> legs = new ArrayList<>();
        RandomStream draws = random.fork("connections");
        for (Leg leg : legs(members, spreads())) {
            Map<Integer, List<Integer>> byDestination = leg.members().stream()
                    .collect(Collectors.groupingBy(
                            member -> leg.spread().draw(draws.fork(member)), TreeMap::new, Collectors.toList()));
            byDestination.forEach((destination, alike) -> legs.add(
                    part.returning()
                            ? back(leg.entry(), destination, alike)
                            : new Leg(leg.entry(), alike, Spread.only(destination))));
        }
        return Legs.drawn(legs, draws);
    }

    private Leg back(Port entry, int destination, List<Integer> members) {
        Port exit = routing.forwarding().exit(entry, destination);
        if (exit == null) {
            throw flow.error("this flow's `dst` is unreachable from " + Names.quote(entry.endName())
                    + ", so nothing could be acknowledged; add a prefix for it, or give the flow a `to`");
        }
        List<Router> reversed = new ArrayList<>(waypoints);
        Collections.reverse(reversed);
        return new Leg(exit, members, Spread.only(destination(exit, reversed, entry)));
    }

    /** Members are numbered entry by entry. */
    private List<Leg> legs(int members, List<Spread> spreadOfEntry) {
        int count = members / entries.size();
        return IntStream.range(0, entries.size())
                .mapToObj(i -> new Leg(
                        entries.get(i),
                        IntStream.range(i * count, (i + 1) * count).boxed().toList(),
                        spreadOfEntry.get(i)))
                .toList();
    }

    private List<Spread> spreads() {
        if (!flow.given(TO)) {
            IpAddress address = FlowHeaders.statedDestination(flow)
                    .orElseThrow(() -> flow.error(
                            "this flow has nowhere to go; give it a `to`, or a `dst` for the routers' `prefixes`"));
            requirePrefixes();
            return Collections.nCopies(entries.size(), Spread.only(routing.prefixes.of(address)));
        }
        List<Port> exits = ends(TO);
        TrafficPattern pattern = pattern(exits);
        return IntStream.range(0, entries.size())
                .mapToObj(i -> spread(entries.get(i), exits, pattern.weights(i)))
                .toList();
    }

    private TrafficPattern pattern(List<Port> exits) {
        if (!flow.given(PATTERN) && flow.get(TO).stream().anyMatch(name -> name.endsWith(Directory.EACH))) {
            if (exits.size() != entries.size()) {
                throw flow.error(
                        TO,
                        ".each pairs senders with receivers, but `from` has " + entries.size() + " and `to` has "
                                + exits.size() + "; write .any to draw a receiver for each packet");
            }
            return TrafficPatterns.pairs(exits.size());
        }
        TrafficPattern.Ends ends = new TrafficPattern.Ends(names(entries), names(exits), random.fork("pattern"));
        return flow.find(PATTERN)
                .map(choice -> choice.factory().create(choice.settings(), ends))
                .orElseGet(() -> TrafficPatterns.uniform(ends));
    }

    private static List<String> names(List<Port> ports) {
        return ports.stream().map(Port::endName).toList();
    }

    private Spread spread(Port entry, List<Port> exits, double[] weights) {
        int[] destinations = IntStream.range(0, weights.length)
                .filter(i -> weights[i] > 0)
                .map(i -> destination(entry, waypoints, exits.get(i)))
                .toArray();
        return new Spread(
                destinations,
                Arrays.stream(weights).filter(weight -> weight > 0).toArray());
    }

    private int destination(Port from, List<Router> via, Port to) {
        Forwarding forwarding = routing.forwarding();
        int destination = via.isEmpty() ? forwarding.toward(to) : forwarding.via(from, via, to, flow.place(VIA));
        if (forwarding.exit(from, destination) == null) {
            throw flow.error(TO, Forwarding.unreachable(to.endName(), from.endName()));
        }
        return destination;
    }

    private void requirePrefixes() {
        if (routing.prefixes.isEmpty()) {
            throw flow.error("this flow has nowhere to go; give it a `to`, or give a router `prefixes` to forward by");
        }
    }
}
