package dev.tickwire.emulator.observe.explain;

import dev.tickwire.core.packet.FrameExtent;
import dev.tickwire.core.probe.Hop;
import dev.tickwire.core.probe.HopBatch;
import dev.tickwire.core.probe.Probe;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.build.PortBuilder;
import java.util.OptionalLong;
import java.util.function.IntPredicate;

/** Finds the delivered packet with the greatest delay, the first of equals. Like the results, it omits the warm-up. */
public final class WorstPacket implements Probe {
    private static final long NONE = -1;
    /** A timeline reaches back at most three of its packet's delays. */
    private static final int DELAYS_SHOWN = 4;
    /** The widest word of a datapath, for which a packet may hold it. */
    private static final int WIDEST_WORD = 8192;

    private final IntPredicate flows;
    /** No port is busy with one packet for longer. */
    private final double longestServiceCycles;

    private long first = NONE;
    private long worst = NONE;
    private volatile long worstDelay = NONE;
    private volatile long deliveryCycle;

    /** Looks at all flows. */
    public WorstPacket(Plan plan) {
        this(plan, flow -> true);
    }

    WorstPacket(Plan plan, IntPredicate flows) {
        this.flows = flows;
        longestServiceCycles = plan.ports().stream()
                .mapToDouble(WorstPacket::longestService)
                .max()
                .orElse(0);
    }

    private static double longestService(PortBuilder port) {
        int largest = port.layout().spec().largestPacket();
        return port.framing().wireBytes(largest, FrameExtent.IP_PACKET)
                        / port.rate().doubleValue()
                + largest
                + WIDEST_WORD;
    }

    @Override
    public Order order() {
        return Order.BY_STAGE;
    }

    @Override
    public boolean needs(int stage, Hop.Kind kind) {
        return kind == Hop.Kind.CREATED || kind == Hop.Kind.DELIVERED;
    }

    @Override
    public void observe(int stage, HopBatch hops) {
        for (int index = 0; first == NONE && index < hops.size(); index++) {
            Hop hop = hops.get(index);
            if (hop.kind() == Hop.Kind.CREATED && counts(hop)) {
                first = hop.id();
            }
        }
        for (int index = 0; hops.has(Hop.Kind.DELIVERED) && index < hops.size(); index++) {
            Hop hop = hops.get(index);
            if (hop.cycle() - hop.born() > worstDelay && hop.kind() == Hop.Kind.DELIVERED && counts(hop)) {
                worst = hop.id();
                worstDelay = hop.cycle() - hop.born();
                deliveryCycle = hop.cycle();
            }
        }
    }

    private boolean counts(Hop hop) {
        return hop.measured() && flows.test(hop.flow());
    }

    /** Its id; if none was delivered, that of the first packet; empty if there was none at all. */
    public OptionalLong packet() {
        long id = worst == NONE ? first : worst;
        return id == NONE ? OptionalLong.empty() : OptionalLong.of(id);
    }

    /** The cycle in which the worst so far was delivered, or 0. */
    long deliveryCycle() {
        return deliveryCycle;
    }

    /** A cycle before all that bears on the worst so far, and earlier still by that many of its delays. */
    long watchFrom(int delaysEarlier) {
        double before = (double) worstDelay * (1 + DELAYS_SHOWN + delaysEarlier) + longestServiceCycles;
        return Math.max(0, deliveryCycle - (long) before - 1);
    }
}
