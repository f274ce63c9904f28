package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Packet;
import java.util.List;
import java.util.Optional;

/**
 * Start-time fair queuing (Goyal, Vin and Cheng 1996): S = max(F, v) and F = S + L/w, where v is the start tag of the
 * packet last started. The least S goes first.
 */
final class Sfq extends SelfClocked implements Guarantees {
    static final Algorithm<Factory> TYPE = new Algorithm<>(
            "sfq", "Start-time fair queuing, by each queue's weight", List.of(), (settings, port) -> new Sfq(port));

    private Sfq(PortSpec port) {
        super(port);
    }

    @Override
    protected long rank(Packet packet, long now) {
        tags.stamp(packet, virtualTime());
        return packet.startTag;
    }

    /** With n queues: n·L/C. A strict latency must allow for a packet served ahead, which adds L/r. */
    @Override
    public Optional<Guarantee> guarantee(int queue) {
        int n = port.queues().size();
        Fraction rate = shares.rateOf(queue);
        return port.ifExact(Guarantee.of(port, rate, 0, n).strictAs(Guarantee.of(port, rate, 1, n)));
    }
}
