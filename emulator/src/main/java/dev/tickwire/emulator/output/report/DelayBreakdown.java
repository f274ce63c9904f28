package dev.tickwire.emulator.output.report;

import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.port.OutputPort;
import dev.tickwire.core.probe.Hop;
import dev.tickwire.core.probe.HopBatch;
import dev.tickwire.core.probe.Probe;
import dev.tickwire.core.stats.DelayMeter;
import dev.tickwire.emulator.build.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.agrona.collections.Long2LongCounterMap;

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

    /**
     * A packet that is followed has a slot, by its id, for its parts so far. The link is what is left at the end, so its
     * place holds the upper bits of the id, plus 1, above the last stop. It is 0 in a free slot.
     */
    private static final int OWNER = LINK;

    private static final int SLOT = PARTS.size();
    private static final int STOP_BITS = 24;
    /** A packet is not followed if its slot is taken, which needs a backlog without limit. */
    private static final int SLOT_BITS = 19;

    private static final int PAGE_BITS = 10;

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

        /** The bytes that came straight from each place. */
        private final Long2LongCounterMap bytesFrom = new Long2LongCounterMap(0);

        /** The place of the last packet, and the bytes from there that the map lacks. Most stops have only one. */
        private long lastFrom;

        private long lastBytes;

        Stop(int place, Stage stage) {
            this.place = place;
            this.stage = stage;
            int named = PARTS.indexOf(kind());
            part = stage instanceof OutputPort ? QUEUE : named < 0 ? OTHER : named;
            conditions = Set.of("shaper", "policer").contains(stage.kind());
        }

        void cameFrom(long from, int bytes) {
            if (from != lastFrom) {
                settle();
                lastFrom = from;
            }
            lastBytes += bytes;
        }

        private Long2LongCounterMap settle() {
            bytesFrom.addAndGet(lastFrom, lastBytes);
            lastBytes = 0;
            return bytesFrom;
        }

        String kind() {
            return stage.kind().replace('-', ' ');
        }
    }

    private final List<Stop> stops = new ArrayList<>();

    private final Stop sink;

    private final long[][] pages = new long[1 << (SLOT_BITS - PAGE_BITS)][0];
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
    public Order order() {
        return Order.BY_STAGE;
    }

    /** A packet is at one stage at a time, so no two threads use a slot at once. */
    @Override
    public void observe(int stage, HopBatch hops) {
        Stop stop = stops.get(stage);
        for (int index = 0; index < hops.size(); index++) {
            Hop hop = hops.get(index);
            if (hop.kind() != Hop.Kind.GAUGED && hop.measured()) {
                switch (hop.kind()) {
                    case CREATED -> created(hop);
                    case SENT -> sent(stop, hop);
                    case DELIVERED -> delivered(hop);
                    case DROPPED -> {
                        stop.dropped++;
                        end(stop, hop);
                    }
                    default -> {}
                }
            }
        }
    }

    private void created(Hop hop) {
        if (pageOf(hop).length == 0) {
            pages[pageNumber(hop)] = new long[SLOT << PAGE_BITS];
        }
        long[] page = pageOf(hop);
        int slot = slotOf(hop);
        if (page[slot + OWNER] == 0) {
            Arrays.fill(page, slot, slot + OWNER, 0);
            page[slot + OWNER] = (ownerOf(hop) << STOP_BITS) | hop.flow();
        }
    }

    private void sent(Stop stop, Hop hop) {
        long wait = hop.start() - hop.arrival();
        long service = hop.departure() - hop.start();
        stop.passed++;
        stop.waitCycles += (double) wait;
        stop.serviceCycles += (double) service;
        if (stop.part == SHAPER) {
            shaped[hop.flow()] = true;
        }
        if (reach(stop, hop)) {
            pageOf(hop)[slotOf(hop) + stop.part] += wait;
            pageOf(hop)[slotOf(hop) + (stop.part == QUEUE ? WIRE : stop.part)] += service;
        }
    }

    private void delivered(Hop hop) {
        if (end(sink, hop)) {
            long[] page = pageOf(hop);
            int slot = slotOf(hop);
            double[] parts = partCycles[hop.flow()];
            long delay = hop.cycle() - hop.born();
            long rest = delay;
            for (int part = 0; part < LINK; part++) {
                parts[part] += (double) page[slot + part];
                rest -= page[slot + part];
            }
            parts[LINK] += (double) rest;
            followed[hop.flow()]++;
            if (shaped[hop.flow()]) {
                afterShaper[hop.flow()].record(delay - page[slot + SHAPER]);
            }
        }
    }

    /** Frees a packet's slot, and returns whether it was followed. */
    private boolean end(Stop stop, Hop hop) {
        boolean wasFollowed = reach(stop, hop);
        if (wasFollowed) {
            pageOf(hop)[slotOf(hop) + OWNER] = 0;
        }
        return wasFollowed;
    }

    /** Moves a packet on to a stop, and returns whether it is followed. */
    private boolean reach(Stop stop, Hop hop) {
        long[] page = pageOf(hop);
        long owner = page[slotOf(hop) + OWNER];
        if (owner >>> STOP_BITS != ownerOf(hop)) {
            return false;
        }
        if (!stop.conditions) {
            stop.cameFrom(owner & ((1 << STOP_BITS) - 1), hop.size());
            page[slotOf(hop) + OWNER] = (ownerOf(hop) << STOP_BITS) | stop.place;
        }
        return true;
    }

    private long[] pageOf(Hop hop) {
        return pages[pageNumber(hop)];
    }

    private static int pageNumber(Hop hop) {
        return ((int) hop.id() & ((1 << SLOT_BITS) - 1)) >> PAGE_BITS;
    }

    private static int slotOf(Hop hop) {
        return ((int) hop.id() & ((1 << PAGE_BITS) - 1)) * SLOT;
    }

    private static long ownerOf(Hop hop) {
        return (hop.id() >>> SLOT_BITS) + 1;
    }

    /** The stages that passed or dropped a packet, in the order of the plan. */
    List<Stop> usedStops() {
        return stops.stream().filter(stop -> stop.passed + stop.dropped > 0).toList();
    }

    int sinkPlace() {
        return sink.place;
    }

    List<Edge> hops() {
        List<Edge> edges = new ArrayList<>();
        stops.forEach(stop ->
                stop.settle().forEach((from, bytes) -> edges.add(new Edge((int) from, stop.place, bytes))));
        edges.sort(Comparator.comparingInt(Edge::from).thenComparingInt(Edge::to));
        return edges;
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
