package dev.tickwire.emulator.observe.explain;

import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.probe.Hop;
import dev.tickwire.core.probe.Probe;
import java.util.OptionalLong;
import java.util.function.IntPredicate;

/** Finds the delivered packet with the greatest delay, the first of equals. Like the results, it omits the warm-up. */
public final class WorstPacket implements Probe {
    private static final long NONE = -1;

    private final IntPredicate flows;
    private long first = NONE;
    private long worst = NONE;
    private long worstDelay = NONE;

    /** Looks at all flows. */
    public WorstPacket() {
        this(flow -> true);
    }

    WorstPacket(IntPredicate flows) {
        this.flows = flows;
    }

    @Override
    public boolean needs(int stage, Hop.Kind kind) {
        return kind == Hop.Kind.CREATED || kind == Hop.Kind.DELIVERED;
    }

    @Override
    public Order order() {
        return Order.BY_STAGE;
    }

    @Override
    public void observe(Hop hop) {
        Packet packet = hop.packet();
        if (!packet.measured() || !flows.test(packet.flow)) {
            return;
        }
        if (hop.kind() == Hop.Kind.CREATED) {
            first = first == NONE ? packet.id : first;
        } else if (hop.cycle() - packet.born > worstDelay) {
            worstDelay = hop.cycle() - packet.born;
            worst = packet.id;
        }
    }

    /** Its id; if none was delivered, that of the first packet; empty if there was none at all. */
    public OptionalLong packet() {
        long id = worst == NONE ? first : worst;
        return id == NONE ? OptionalLong.empty() : OptionalLong.of(id);
    }
}
