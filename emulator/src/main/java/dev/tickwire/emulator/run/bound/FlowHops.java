package dev.tickwire.emulator.run.bound;

import dev.tickwire.core.packet.Marks;
import dev.tickwire.core.port.classifier.PacketRange;
import dev.tickwire.emulator.build.Conditioning;
import dev.tickwire.emulator.build.Flow;
import dev.tickwire.emulator.build.FlowEntry;
import dev.tickwire.emulator.build.Remarks;
import dev.tickwire.emulator.topology.FlowRoute.Step;
import dev.tickwire.emulator.topology.Node;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;

/** Every hop that a flow's packets can make, from its shaper to its ends. */
final class FlowHops {
    private final FlowEntry entry;
    private final Flow flow;
    private final Junctions junctions;

    private final Map<Step, List<Hop>> hops = new HashMap<>();

    FlowHops(FlowEntry entry, Flow flow, Junctions junctions) {
        this.entry = entry;
        this.flow = flow;
        this.junctions = junctions;
        flow.route().steps().forEach(step -> hops.put(step, enter(step)));
        flow.route().steps().forEach(this::link);
        Arrival start = Conditioning.shaperOf(flow)
                .map(shaper -> new Arrival(0, null, new Envelope(shaper.rate(), (double) shaper.burstBytes()), 1, null))
                .orElse(Arrival.UNSHAPED);
        hopsAt(flow.route().first()).forEach(hop -> hop.startWith(start));
    }

    /** The hops from which packets are delivered. */
    List<Hop> lastHops() {
        return flow.route().steps().stream()
                .filter(step -> step.next().isEmpty() && !(step.node() instanceof Node.LineCard))
                .flatMap(step -> hopsAt(step).stream())
                .toList();
    }

    private List<Hop> enter(Step step) {
        return step.node() instanceof Node.Port port
                ? junctions.of(port).hops(flow, () -> packetsAt(step, port))
                : List.of(junctions.hop(flow, step));
    }

    private void link(Step step) {
        List<Step> feeders = step.previous();
        boolean apart = feeders.size() > 1 && areApart(feeders);
        for (Hop hop : hopsAt(step)) {
            feeders.forEach(feeder -> hopsAt(feeder).forEach(hop::follow));
            if (apart) {
                hop.followApart();
            }
        }
    }

    /** Whether the ways to these steps share nothing but the flow's entrance, where each member takes only one. */
    private boolean areApart(List<Step> steps) {
        Set<Step> passed = new HashSet<>();
        return steps.stream().allMatch(step -> hopsAt(step).size() == 1)
                && steps.stream()
                        .flatMap(step -> upTo(List.of(step)).stream())
                        .allMatch(step -> step.node() instanceof Node.Entrance || passed.add(step));
    }

    /** These steps, and all that lie before them. */
    private static Set<Step> upTo(List<Step> steps) {
        Set<Step> seen = new LinkedHashSet<>(steps);
        Deque<Step> open = new ArrayDeque<>(steps);
        while (!open.isEmpty()) {
            open.remove().previous().stream().filter(seen::add).forEach(open::add);
        }
        return seen;
    }

    private List<Hop> hopsAt(Step step) {
        return Objects.requireNonNull(hops.get(step));
    }

    private PacketRange packetsAt(Step step, Node.Port port) {
        List<Step> feeders = step.previous();
        return new PacketRange(
                flow.index(),
                Remarks.isReplayed(flow.settings()) ? List.of() : flow.feed().headers(),
                flow.feed().colour(),
                marksUpTo(step, port),
                feeders.size() == 1 && feeders.get(0).node() instanceof Node.LineCard card
                        ? OptionalInt.of(card.id().number())
                        : OptionalInt.empty());
    }

    /** What may have been written on a packet by the time that a port classifies it. */
    private Marks marksUpTo(Step step, Node.Port port) {
        Marks marks = Remarks.of(entry, flow).and(junctions.of(port).marksBefore());
        for (Step earlier : upTo(step.previous())) {
            if (earlier.node() instanceof Node.Port passed) {
                marks = marks.and(junctions.of(passed).marksBefore())
                        .and(junctions.of(passed).marksAfter());
            } else if (earlier.node() instanceof Node.LineCard card) {
                marks = marks.and(junctions.marksOf(card));
            }
        }
        return marks;
    }
}
