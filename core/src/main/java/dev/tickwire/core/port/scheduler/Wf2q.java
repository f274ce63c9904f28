package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.probe.Gauges;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Worst-case fair weighted fair queuing (Bennett and Zhang 1996). Tags are those of {@link Wfq}, but the least F is
 * chosen only among the packets that the fluid has started: S ≤ V.
 */
final class Wf2q implements Scheduler, Eviction, Guarantees, Traceable, Parent.Continuing {
    static final Algorithm<Factory> TYPE = new Algorithm<>(
            "wf2q",
            "Worst-case fair weighted fair queuing with exact GPS time, by each queue's weight",
            List.of(),
            (settings, port) -> new Wf2q(port));

    /** S and V are each rounded, and where they are equal on paper the packet must be eligible. */
    private static final long ROUNDING_UNITS = 2;

    private final PortSpec port;
    private final WeightShares shares;
    private final FluidGps gps;
    private final EligibleFirst waiting;

    private Wf2q(PortSpec port) {
        this.port = port;
        shares = new WeightShares(port);
        gps = new FluidGps(port);
        waiting = new EligibleFirst(port, gps.scale());
    }

    @Override
    public boolean enqueue(Packet packet, long now) {
        return add(packet, gps.arrive(packet.queue, packet.size, now), now);
    }

    @Override
    public boolean enqueueNext(Packet packet, long now) {
        return add(packet, gps.follow(packet.queue, packet.size), now);
    }

    private boolean add(Packet packet, long startTag, long now) {
        packet.startTag = startTag;
        packet.finishTag = gps.finishTag(packet.queue);
        boolean admitted = waiting.add(packet, gps.virtualTime());
        if (!admitted) {
            gps.withdraw(packet.queue, packet.size, now);
        }
        return admitted;
    }

    @Override
    public Packet dequeue(long now) {
        waiting.reach(gps.virtualTime() + ROUNDING_UNITS);
        Packet packet = waiting.take(waiting.choose(), gps.virtualTime());
        gps.started(packet.size, now);
        return packet;
    }

    @Override
    public void departed(long now) {
        gps.departed(now);
    }

    @Override
    public void idle(long now) {
        gps.idle();
        waiting.restart();
    }

    @Override
    public boolean canEvict() {
        return waiting.canEvict();
    }

    @Override
    public @Nullable Packet evict(int queue, long now) {
        Packet packet = waiting.evict(queue);
        if (packet != null) {
            gps.withdraw(queue, packet.size, now);
        }
        return packet;
    }

    @Override
    public int lastInLine() {
        return waiting.lastInLine();
    }

    /** L/r + L/C. A queue is at most one packet ahead of the fluid, so a strict latency is L/r more. */
    @Override
    public Optional<Guarantee> guarantee(int queue) {
        Fraction rate = shares.rateOf(queue);
        return port.ifExact(Guarantee.of(port, rate, 1, 1).strictAs(Guarantee.of(port, rate, 2, 1)));
    }

    @Override
    public boolean tagsBySize() {
        return true;
    }

    @Override
    public TagNames tagNames() {
        return gps.scale().names("start", "finish");
    }

    @Override
    public void gauges(Gauges gauges) {
        gauges.add("virtual_time", () -> gps.scale().toCycles(gps.virtualTime()));
    }
}
