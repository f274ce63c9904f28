package dev.tickwire.emulator.topology;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.linecard.Destinations;
import dev.tickwire.core.linecard.DrawnDestinations;
import dev.tickwire.core.linecard.Spread;
import dev.tickwire.core.math.RandomStream;
import dev.tickwire.core.packet.Headers;
import dev.tickwire.core.packet.IpAddress;
import dev.tickwire.core.packet.Row;
import dev.tickwire.core.source.Traffic;
import dev.tickwire.emulator.scenario.FlowKeys;
import dev.tickwire.emulator.scenario.header.FlowHeaders;
import dev.tickwire.emulator.scenario.pattern.TrafficPattern;
import dev.tickwire.emulator.scenario.pattern.TrafficPatterns;
import dev.tickwire.emulator.topology.Topology.Router;
import dev.tickwire.emulator.topology.Topology.RouterPort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.agrona.collections.IntArrayList;

/** Where the packets of an entry under {@code flows} leave the routers, by its {@code to} or by their addresses. */
final class Receivers {
    private final Settings flow;
    private final Routing routing;
    private final RandomStream random;
    private final List<RouterPort> entries;
    private final List<Router> waypoints;
    private final List<Spread> spreadOfEntry = new ArrayList<>();

    /** Takes a stream that serves only this flow's choice of destinations. */
    Receivers(Settings flow, Routing routing, RandomStream random, List<RouterPort> entries, List<Router> waypoints) {
        this.flow = flow;
        this.routing = routing;
        this.random = random;
        this.entries = entries;
        this.waypoints = waypoints;
    }

    /** The entrance of one-way traffic, whose packets each find their own destination. */
    Node.Entrance ofPackets(Traffic.Part part, int members, Addressing addressing) {
        if (addressing == Addressing.NUMBERS && flow.given(FlowKeys.TO)) {
            return numbered(members, random.fork("packets").fork(part.name()));
        }
        if (flow.given(FlowKeys.TO) || addressing == Addressing.NONE) {
            return drawing(senders(members, spreads()), random.fork("packets").fork(part.name()));
        }
        requirePrefixes();
        Headers own = part.headers();
        Spread spread = own == null ? routing.prefixes.any() : Spread.only(routing.prefixes.of(own));
        return new Node.Entrance(senders(members, Collections.nCopies(entries.size(), spread)), routing.prefixes);
    }

    private Node.Entrance numbered(int members, RandomStream draws) {
        if (flow.given(FlowKeys.PATTERN)) {
            throw flow.error(FlowKeys.PATTERN, "the trace's `nodes` say where its packets go; leave out `pattern`");
        }
        List<RouterPort> exits = routing.directory.ends(flow, FlowKeys.TO);
        double[] evenly = new double[exits.size()];
        Arrays.fill(evenly, 1);
        List<Senders> all = senders(
                members,
                entries.stream().map(entry -> spread(entry, exits, evenly)).toList());
        List<Spread> spreads = Senders.byMember(all, Senders::spread);
        Destinations drawn = new DrawnDestinations(spreads, draws);
        return new Node.Entrance(
                all,
                (rows, row, attachments) -> Row.destination(rows, row) == 0
                        ? drawn.of(rows, row, attachments)
                        : spreads.get(Row.member(rows, row)).destination(Row.destination(rows, row) - 1));
    }

    /** The entrance of one direction of two-way traffic. Each member draws its destination once, and keeps it. */
    Node.Entrance ofConnections(Traffic.Part part, int members) {
        List<Senders> all = new ArrayList<>();
        RandomStream draws = random.fork("connections");
        for (Senders senders : senders(members, spreads())) {
            Map<Integer, IntArrayList> byDestination = new TreeMap<>();
            for (int member : senders.members()) {
                byDestination
                        .computeIfAbsent(senders.spread().draw(draws.fork(member)), first -> new IntArrayList())
                        .addInt(member);
            }
            byDestination.forEach((destination, alike) -> all.add(
                    part.returning()
                            ? back(senders.entry(), destination, alike)
                            : new Senders(senders.entry(), alike, Spread.only(destination))));
        }
        return drawing(all, draws);
    }

    private static Node.Entrance drawing(List<Senders> all, RandomStream draws) {
        return new Node.Entrance(all, new DrawnDestinations(Senders.byMember(all, Senders::spread), draws));
    }

    private Senders back(RouterPort entry, int destination, IntArrayList members) {
        RouterPort exit = routing.forwarding().exit(entry, destination);
        if (exit == null) {
            throw flow.error("this flow's `dst` is unreachable from " + Names.quote(entry.endName())
                    + ", so nothing could be acknowledged; add a prefix for it, or give the flow a `to`");
        }
        List<Router> reversed = new ArrayList<>(waypoints);
        Collections.reverse(reversed);
        return new Senders(exit, members, Spread.only(destination(exit, reversed, entry)));
    }

    /** Members are numbered entry by entry. */
    private List<Senders> senders(int members, List<Spread> spreads) {
        int count = members / entries.size();
        List<Senders> all = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            IntArrayList alike = new IntArrayList();
            for (int member = i * count; member < (i + 1) * count; member++) {
                alike.addInt(member);
            }
            all.add(new Senders(entries.get(i), alike, spreads.get(i)));
        }
        return all;
    }

    /** All parts of the entry share them, and so their labels. */
    private List<Spread> spreads() {
        if (!flow.given(FlowKeys.TO)) {
            IpAddress address = FlowHeaders.statedDestination(flow)
                    .orElseThrow(() -> flow.error(
                            "this flow has nowhere to go; give it a `to`, or a `dst` for the routers' `prefixes`"));
            requirePrefixes();
            return Collections.nCopies(entries.size(), Spread.only(routing.prefixes.of(address)));
        }
        if (spreadOfEntry.isEmpty()) {
            List<RouterPort> exits = routing.directory.ends(flow, FlowKeys.TO);
            TrafficPattern pattern = pattern(exits);
            for (int i = 0; i < entries.size(); i++) {
                spreadOfEntry.add(spread(entries.get(i), exits, pattern.weights(i)));
            }
        }
        return spreadOfEntry;
    }

    private TrafficPattern pattern(List<RouterPort> exits) {
        if (!flow.given(FlowKeys.PATTERN)
                && flow.get(FlowKeys.TO).stream().anyMatch(name -> name.endsWith(Directory.EACH))) {
            if (exits.size() != entries.size()) {
                throw flow.error(
                        FlowKeys.TO,
                        ".each pairs senders with receivers, but `from` has " + entries.size() + " and `to` has "
                                + exits.size() + "; write .any to draw a receiver for each packet");
            }
            return TrafficPatterns.pairs(exits.size());
        }
        TrafficPattern.Ends ends = new TrafficPattern.Ends(names(entries), names(exits), random.fork("pattern"));
        return flow.find(FlowKeys.PATTERN)
                .map(choice -> choice.factory().create(choice.settings(), ends))
                .orElseGet(() -> TrafficPatterns.uniform(ends));
    }

    private static List<String> names(List<RouterPort> ports) {
        return ports.stream().map(RouterPort::endName).toList();
    }

    private Spread spread(RouterPort entry, List<RouterPort> exits, double[] weights) {
        int[] destinations = new int[weights.length];
        double[] positive = new double[weights.length];
        int count = 0;
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] > 0) {
                destinations[count] = destination(entry, waypoints, exits.get(i));
                positive[count++] = weights[i];
            }
        }
        return new Spread(Arrays.copyOf(destinations, count), Arrays.copyOf(positive, count));
    }

    private int destination(RouterPort from, List<Router> via, RouterPort to) {
        Forwarding forwarding = routing.forwarding();
        if (!via.isEmpty()) {
            return forwarding.via(from, via, to, flow.place(FlowKeys.VIA));
        }
        int address = forwarding.toward(to);
        if (forwarding.exit(from, address) == null) {
            throw flow.error(FlowKeys.TO, Forwarding.unreachable(to.endName(), from.endName()));
        }
        return address;
    }

    private void requirePrefixes() {
        if (routing.prefixes.isEmpty()) {
            throw flow.error("this flow has nowhere to go; give it a `to`, or give a router `prefixes` to forward by");
        }
    }
}
