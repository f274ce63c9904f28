package dev.tickwire.emulator.run.bound;

import dev.tickwire.core.packet.Marks;
import dev.tickwire.core.port.classifier.PacketRange;
import dev.tickwire.emulator.build.AggregatorBuilder;
import dev.tickwire.emulator.build.Conditioning;
import dev.tickwire.emulator.build.Flow;
import dev.tickwire.emulator.build.FlowEntry;
import dev.tickwire.emulator.build.PortBuilder;
import dev.tickwire.emulator.build.Remarks;
import dev.tickwire.emulator.build.Target;
import dev.tickwire.emulator.build.Transit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;

/** Every hop that a flow's packets can make, from its shaper to its ends. */
final class Way {
    private final FlowEntry entry;
    private final Flow flow;
    private final Junctions junctions;

    /** The stations on the way, the first one first, each with those that lead to it. */
    private final Map<Target, List<Target>> earlier = new LinkedHashMap<>();

    private final List<Target> lastStations = new ArrayList<>();
    private final Map<Target, List<Hop>> hops = new HashMap<>();

    Way(FlowEntry entry, Flow flow, Target first, Junctions junctions) {
        this.entry = entry;
        this.flow = flow;
        this.junctions = junctions;
        explore(first);
        earlier.keySet().forEach(station -> hops.put(station, enter(station)));
        earlier.keySet().forEach(station -> link(station, first));
        Arrival start = Conditioning.shaperOf(flow)
                .map(shaper -> new Arrival(0, null, new Envelope(shaper.rate(), (double) shaper.burstBytes()), 1, null))
                .orElse(Arrival.UNSHAPED);
        hopsAt(first).forEach(hop -> hop.startWith(start));
    }

    /** The hops from which packets are delivered. */
    List<Hop> lastHops() {
        return lastStations.stream()
                .flatMap(station -> hopsAt(station).stream())
                .toList();
    }

    private void explore(Target first) {
        earlier.put(first, new ArrayList<>());
        Deque<Target> open = new ArrayDeque<>(List.of(first));
        while (!open.isEmpty()) {
            Target station = open.remove();
            for (Target next : onward(station)) {
                if (next instanceof PortBuilder || next instanceof AggregatorBuilder || next instanceof Transit) {
                    earlier.computeIfAbsent(next, unseen -> {
                                open.add(unseen);
                                return new ArrayList<>();
                            })
                            .add(station);
                } else {
                    lastStations.add(station);
                }
            }
        }
    }

    private List<Target> onward(Target station) {
        if (station instanceof PortBuilder port) {
            return List.of(junctions.of(port).visitOf(flow).next());
        }
        return station instanceof AggregatorBuilder aggregator
                ? List.of(aggregator.entryOf(flow).next())
                : ((Transit) station).onward();
    }

    private List<Hop> enter(Target station) {
        if (station instanceof PortBuilder port) {
            return junctions.of(port).hops(flow, () -> packetsAt(port));
        }
        return List.of(
                station instanceof AggregatorBuilder aggregator
                        ? junctions.hop(flow, aggregator)
                        : junctions.hop(flow, (Transit) station));
    }

    private void link(Target station, Target first) {
        List<Target> feeders = before(station);
        boolean apart = feeders.size() > 1 && areApart(feeders, first);
        for (Hop hop : hopsAt(station)) {
            feeders.forEach(feeder -> hopsAt(feeder).forEach(hop::follow));
            if (apart) {
                hop.followApart();
            }
        }
    }

    /** Whether the ways to these stations part at the flow's entrance, where each member takes only one. */
    private boolean areApart(List<Target> stations, Target entrance) {
        Set<Target> passed = new HashSet<>();
        return stations.stream().allMatch(station -> hopsAt(station).size() == 1)
                && stations.stream()
                        .flatMap(station -> upTo(List.of(station)).stream())
                        .allMatch(station -> station.equals(entrance) || passed.add(station));
    }

    /** These stations, and all that lie before them. */
    private Set<Target> upTo(List<Target> stations) {
        Set<Target> seen = new LinkedHashSet<>(stations);
        Deque<Target> open = new ArrayDeque<>(stations);
        while (!open.isEmpty()) {
            before(open.remove()).stream().filter(seen::add).forEach(open::add);
        }
        return seen;
    }

    private List<Hop> hopsAt(Target station) {
        return Objects.requireNonNull(hops.get(station));
    }

    private List<Target> before(Target station) {
        return Objects.requireNonNull(earlier.get(station));
    }

    private PacketRange packetsAt(PortBuilder port) {
        List<Target> feeders = before(port);
        return new PacketRange(
                flow.index(),
                Remarks.isReplayed(flow) ? List.of() : flow.feed().headers(),
                flow.feed().colour(),
                marksUpTo(port),
                feeders.size() == 1 && feeders.get(0) instanceof Transit transit
                        ? transit.ingress()
                        : OptionalInt.empty());
    }

    /** What may have been written on a packet by the time that a port classifies it. */
    private Marks marksUpTo(PortBuilder port) {
        Marks marks = Remarks.of(entry, flow).and(junctions.of(port).marksBefore());
        for (Target station : upTo(before(port))) {
            if (station instanceof PortBuilder passed) {
                marks = marks.and(junctions.of(passed).marksBefore())
                        .and(junctions.of(passed).marksAfter());
            } else if (station instanceof Transit transit) {
                marks = marks.and(transit.marks());
            }
        }
        return marks;
    }
}
