package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Packet;
import java.util.List;
import java.util.Optional;

/**
 * Self-clocked fair queuing (Golestani 1994): F = max(F, v) + L/w, where v is the finish tag of the packet last
 * started. The least F goes first.
 */
final class Scfq extends SelfClocked implements Guarantees {
    static final Algorithm<Factory> TYPE = new Algorithm<>(
            "scfq", "Self-clocked fair queuing, by each queue's weight", List.of(), (settings, port) -> new Scfq(port));

    private Scfq(PortSpec port) {
        super(port);
    }

    @Override
    protected long rank(Packet packet, long now) {
        tags.stamp(packet, virtualTime());
        return packet.finishTag;
    }

    /** With n queues: L/r + (n − 1)·L/C. A strict latency must allow for a packet served ahead, which adds L/r + L/C. */
    @Override
    public Optional<Guarantee> guarantee(int queue) {
        int n = port.queues().size();
        Fraction rate = shares.rateOf(queue);
        return port.ifExact(Guarantee.of(port, rate, 1, n - 1).strictAs(Guarantee.of(port, rate, 2, n)));
    }
}
