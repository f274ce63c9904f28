package dev.tickwire.emulator.build;

import dev.tickwire.core.engine.Outlet;
import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.linecard.Entrance;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Marks;
import dev.tickwire.emulator.topology.Forwarding;
import dev.tickwire.emulator.topology.Legs;
import dev.tickwire.emulator.topology.Legs.Leg;
import dev.tickwire.emulator.topology.MemoryGuard;
import dev.tickwire.emulator.topology.Topology.Port;
import dev.tickwire.emulator.topology.Topology.PortId;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;

/** Books one flow at every port of a network that it can pass, and stands for the flow's entrance. */
final class Booking implements Transit {
    private static final long SHARE_DENOMINATOR = 1L << 30;

    /** What of the flow passes one port. */
    private static final class Tally {
        final Target next;
        final BitSet members = new BitSet();
        double share;

        Tally(Target next) {
            this.next = next;
        }
    }

    private final Flow flow;
    private final Legs legs;
    private final Network network;
    private final Target sink;
    private final Map<PortBuilder, Tally> tallies = new LinkedHashMap<>();
    private final Map<PortId, Crossing> crossings = new HashMap<>();

    Booking(Flow flow, Legs legs, Network network, Target sink) {
        this.flow = flow;
        this.legs = legs;
        this.network = network;
        this.sink = sink;
        legs.all().forEach(this::follow);
        tallies.forEach((station, tally) -> station.book(visit(tally)));
    }

    private void follow(Leg leg) {
        MemoryGuard.require(0, flow.settings());
        Set<Tally> passed = new LinkedHashSet<>();
        double legShare = (double) leg.members().size() / flow.members();
        crossing(leg.entry().id()).admit(leg.members().size());
        network.hostPort(leg.entry())
                .ifPresent(host -> passed.add(tally(host, crossing(leg.entry().id()), legShare)));
        for (int i = 0; i < leg.spread().size(); i++) {
            for (Forwarding.Hop hop : network.hops(leg.entry(), leg.spread().destination(i))) {
                Port out = hop.out();
                if (out != null) {
                    PortBuilder station = network.router(out.id()).port(out.id().number());
                    crossing(hop.in().id()).leadTo(station);
                    PortId peer = out.peer();
                    passed.add(tally(
                            station,
                            peer == null ? sink : crossing(peer),
                            legShare * leg.spread().share(i)));
                }
            }
        }
        passed.forEach(tally -> leg.members().forEach(tally.members::set));
    }

    private Tally tally(PortBuilder station, Target next, double share) {
        Tally tally = tallies.computeIfAbsent(station, first -> new Tally(next));
        tally.share += share;
        return tally;
    }

    private Crossing crossing(PortId in) {
        return crossings.computeIfAbsent(in, id -> network.router(id).enter(id.number(), flow));
    }

    private Visit visit(Tally tally) {
        Fraction share = Fraction.of(Math.round(tally.share * 0x1p60), 1L << 60).limitedTo(SHARE_DENOMINATOR);
        int members = tally.members.cardinality();
        if (members == flow.members()) {
            return new Visit(flow, flow.claim(), share, tally.next);
        }
        Claim claim = Claim.of(
                flow.name(), members, flow.claim().settings(), flow.claim().meanSize());
        return new Visit(flow, claim, share, tally.next, tally.members);
    }

    private Target first(Leg leg) {
        Optional<PortBuilder> host = network.hostPort(leg.entry());
        return host.isPresent() ? host.get() : crossing(leg.entry().id());
    }

    @Override
    public Outlet inputFrom(Stage producer) {
        return new Entrance(
                Legs.byMember(
                        legs.all(),
                        leg -> new Entrance.Door(
                                leg.entry().id().number(), first(leg).inputFrom(producer))),
                legs.destinations());
    }

    @Override
    public List<Target> onward() {
        return legs.all().stream().map(this::first).distinct().toList();
    }

    @Override
    public Optional<Line> line() {
        return Optional.empty();
    }

    @Override
    public OptionalLong fixedCycles() {
        return OptionalLong.of(0);
    }

    @Override
    public OptionalInt ingress() {
        return OptionalInt.empty();
    }

    @Override
    public Marks marks() {
        return Marks.NONE;
    }
}
