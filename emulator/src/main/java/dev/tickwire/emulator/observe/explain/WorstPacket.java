package dev.tickwire.emulator.observe.explain;

import dev.tickwire.core.engine.Probe;
import dev.tickwire.core.packet.Packet;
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
    public void created(Packet packet) {
        if (first == NONE && packet.measured && flows.test(packet.flow)) {
            first = packet.id;
        }
    }

    @Override
    public void delivered(Packet packet, long now) {
        if (now - packet.born > worstDelay && packet.measured && flows.test(packet.flow)) {
            worstDelay = now - packet.born;
            worst = packet.id;
        }
    }

    /** Its id; if none was delivered, that of the first packet; empty if there was none at all. */
    public OptionalLong packet() {
        long id = worst == NONE ? first : worst;
        return id == NONE ? OptionalLong.empty() : OptionalLong.of(id);
    }
}
