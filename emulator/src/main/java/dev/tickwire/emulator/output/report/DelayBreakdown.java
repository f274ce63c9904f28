package dev.tickwire.emulator.output.report;

import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.port.OutputPort;
import dev.tickwire.core.probe.Hop;
import dev.tickwire.core.probe.Probe;
import dev.tickwire.core.stats.DelayMeter;
import dev.tickwire.emulator.build.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.agrona.collections.IntArrayList;
import org.agrona.collections.Long2LongHashMap;

/** Watches every packet's way: which stages follow which, and in what kind of place each flow spends its delay. */
final class DelayBreakdown implements Probe {
    /** The parts of a delay in the order of a packet's way. A stage of any other kind counts as {@code other}. */
    static final List<String> PARTS =
            List.of("shaper", "aggregator", "line card", "fabric", "other", "queue", "wire", "link");

    private static final int SHAPER = PARTS.indexOf("shaper");
    private static final int OTHER = PARTS.indexOf("other");
    private static final int QUEUE = PARTS.indexOf("queue");
    private static final int WIRE = PARTS.indexOf("wire");
    private static final int LINK = PARTS.indexOf("link");

    /** A slot holds a packet's parts so far. The link is what is left at the end, so its place holds the last stop. */
    private static final int LAST_STOP = LINK;

    private static final int SLOT = PARTS.size();

    /** Under a backlog without limit, packets beyond this many at once are not followed. */
    private static final int MOST_FOLLOWED = 1 << 19;

    private static final int NONE = -1;

    /**
     * The packets that went straight from one place to another. Places are numbered: first the flows, then the stops.
     */
    record Edge(int from, int to, long bytes) {}

    /** What the measured packets met at one stage. */
    static final class Stop {
        final int place;
        final Stage stage;
        final int part;

        /** A shaper or policer belongs to the flows' sources, and is not a place of its own. */
        final boolean conditions;

        long passed;
        long dropped;
        double waitCycles;
        double serviceCycles;

        Stop(int place, Stage stage) {
            this.place = place;
            this.stage = stage;
            int named = PARTS.indexOf(kind());
            part = stage instanceof OutputPort ? QUEUE : named < 0 ? OTHER : named;
            conditions = Set.of("shaper", "policer").contains(stage.kind());
        }

        String kind() {
            return stage.kind().replace('-', ' ');
        }
    }

    private final List<Stop> stops = new ArrayList<>();

    private final Stop sink;
    private final Long2LongHashMap bytesOfHop = new Long2LongHashMap(NONE);
    private final Long2LongHashMap slotOfPacket = new Long2LongHashMap(NONE);
    private final IntArrayList freeSlots = new IntArrayList();
    private long[] slots = new long[SLOT * 256];
    private final double[][] partCycles;
    private final long[] followed;
    private final DelayMeter[] afterShaper;
    private final boolean[] shaped;

    DelayBreakdown(Plan plan) {
        int flows = plan.flows().size();
        plan.stages().forEach(stage -> stops.add(new Stop(flows + stops.size(), stage)));

        sink = stops.get(plan.stages().indexOf(plan.sink()));
        partCycles = new double[flows][PARTS.size()];
        followed = new long[flows];
        shaped = new boolean[flows];
        afterShaper = new DelayMeter[flows];
        Arrays.setAll(afterShaper, flow -> new DelayMeter(DelayMeter.Precision.forMeters(flows)));
    }

    @Override
    public boolean needs(int stage, Hop.Kind kind) {
        return kind != Hop.Kind.ADMITTED && kind != Hop.Kind.GRANTED && kind != Hop.Kind.GAUGED;
    }

    @Override
    public void observe(Hop hop) {
        Stop stop = stops.get(hop.stage());
        switch (hop.kind()) {
            case CREATED -> created(hop.packet());
            case SENT -> sent(stop, hop.packet(), hop.start(), hop.departure());
            case DROPPED -> dropped(stop, hop.packet());
            default -> delivered(hop.packet(), hop.cycle());
        }
    }

    private void created(Packet packet) {
        if (packet.measured() && slotOfPacket.size() < MOST_FOLLOWED) {
            int slot = freeSlots.isEmpty() ? SLOT * slotOfPacket.size() : freeSlots.fastUnorderedRemove(0);
            if (slot == slots.length) {
                slots = Arrays.copyOf(slots, 2 * slot);
            }
            Arrays.fill(slots, slot, slot + SLOT, 0);
            slots[slot + LAST_STOP] = packet.flow;
            slotOfPacket.put(packet.id, slot);
        }
    }

    private void sent(Stop stop, Packet packet, long start, long departure) {
        if (!packet.measured()) {
            return;
        }

        stop.passed++;
        shaped[packet.flow] |= stop.part == SHAPER;
        stop.waitCycles += (double) (start - packet.arrival);
        stop.serviceCycles += (double) (departure - start);
        int slot = (int) slotOfPacket.get(packet.id);
        if (slot != NONE) {
            slots[slot + stop.part] += start - packet.arrival;
            slots[slot + (stop.part == QUEUE ? WIRE : stop.part)] += departure - start;
            reach(stop, slot, packet);
        }
    }

    private void dropped(Stop stop, Packet packet) {

        stop.dropped += packet.measured() ? 1 : 0;
        end(stop, packet);
    }

    private void delivered(Packet packet, long now) {
        int slot = end(sink, packet);
        if (slot != NONE) {
            double[] parts = partCycles[packet.flow];
            long rest = now - packet.born;
            for (int part = 0; part < LINK; part++) {
                parts[part] += (double) slots[slot + part];
                rest -= slots[slot + part];
            }
            parts[LINK] += (double) rest;
            followed[packet.flow]++;
            if (shaped[packet.flow]) {
                afterShaper[packet.flow].record(now - packet.born - slots[slot + SHAPER]);
            }
        }
    }

    /** Stops following a packet. Its slot can be read until the next packet is made. */
    private int end(Stop stop, Packet packet) {
        int slot = (int) slotOfPacket.remove(packet.id);
        if (slot != NONE) {
            reach(stop, slot, packet);
            freeSlots.addInt(slot);
        }
        return slot;
    }

    private void reach(Stop stop, int slot, Packet packet) {
        if (!stop.conditions) {
            long hop = (slots[slot + LAST_STOP] << Integer.SIZE) | stop.place;
            bytesOfHop.put(hop, Math.max(0, bytesOfHop.get(hop)) + packet.size);
            slots[slot + LAST_STOP] = stop.place;
        }
    }

    /** The stages that passed or dropped a packet, in the order of the plan. */
    List<Stop> usedStops() {
        return stops.stream().filter(stop -> stop.passed + stop.dropped > 0).toList();
    }

    int sinkPlace() {
        return sink.place;
    }

    List<Edge> hops() {
        return bytesOfHop.keySet().stream()
                .sorted()
                .map(hop -> new Edge((int) (hop >>> Integer.SIZE), hop.intValue(), bytesOfHop.get(hop.longValue())))
                .toList();
    }

    /** The mean cycles that the delivered packets of some flows spent in one of the {@link #PARTS}. */
    double meanCycles(List<Integer> flows, int part) {
        return flows.stream().mapToDouble(flow -> partCycles[flow][part]).sum()
                / flows.stream().mapToDouble(flow -> (double) followed[flow]).sum();
    }

    /** A flow's delays from its shaper's exit; empty if it has no shaper. */
    DelayMeter afterShaper(int flow) {
        return afterShaper[flow];
    }

    /** How many delivered packets the means are of. */
    long followed() {
        return Arrays.stream(followed).sum();
    }
}
