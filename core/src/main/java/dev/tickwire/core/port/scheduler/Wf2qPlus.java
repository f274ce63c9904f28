package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.math.RationalAccumulator;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.probe.Gauges;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * WF²Q+, by equations 3.17 to 3.19 of Pehlivanlı 2015: V(t + τ) = max(V(t) + τ, min S); S = max(V, F) for a packet that
 * finds its queue empty, and S = F for any other; F = S + L/r. The least F goes first among the heads with S ≤ V.
 *
 * <p>The paper tags a packet when it reaches the head. Its tags do not depend on when that is, so here it gets them on
 * arrival. As in QueST, V can jump only between packets. Reserves that add up to more than the port's rate are scaled
 * down to fit it.
 */
final class Wf2qPlus implements Recycling, Eviction, Guarantees, Traceable, Parent.Continuing {
    static final Algorithm<Scheduler.Factory> TYPE = new Algorithm<>(
            "wf2q+",
            "Worst-case fair weighted fair queuing plus, by each queue's reserve",
            List.of(),
            (Recycling.Factory) (settings, port) -> new Wf2qPlus(port));

    private final PortSpec port;
    private final Fraction fit;
    private final FinishTags tags;
    private final EligibleFirst waiting;
    private final Transmission wire;
    private final double unitsPerByte;

    /** V as it will be when the packet on the wire has left. */
    private final RationalAccumulator virtualTime;

    private long lastEvent;

    private Wf2qPlus(PortSpec port) {
        this.port = port;
        Fraction scaleDown = port.rate().dividedBy(port.sum(QueueSpec::reserve).max(port.rate()));
        fit = scaleDown;
        tags = FinishTags.byRate(port, queue -> queue.reserve().times(scaleDown));
        waiting = new EligibleFirst(port, tags.scale());
        wire = new Transmission(port.rate());
        unitsPerByte = tags.scale().unitsPerByte(port.rate()).doubleValue();
        virtualTime = new RationalAccumulator(tags.scale().unitsPerByte(port.rate()));
    }

    @Override
    public boolean enqueue(Packet packet, long now) {
        lastEvent = now;
        if (waiting.isEmpty(packet.queue)) {
            tags.catchUp(packet.queue, virtualTimeAt(now)); // 3.18, case 1
        }
        return enqueueNext(packet, now);
    }

    @Override
    public boolean enqueueNext(Packet packet, long now) {
        tags.stampBehindLast(packet, virtualTime.value()); // 3.18, case 2, and 3.19
        boolean admitted = waiting.add(packet, virtualTime.value());
        if (!admitted) {
            tags.refund(packet.queue, packet);
        }
        return admitted;
    }

    @Override
    public Packet dequeue(long now) {
        reachLeastStart();
        int queue = waiting.choose();
        int size = waiting.headSize(queue);
        wire.start(size, now);
        lastEvent = now;
        tags.keepUpWith(virtualTime.advance(size)); // 3.17, V + τ
        return waiting.take(queue, virtualTime.value());
    }

    @Override
    public void departed(long now) {
        wire.finish(now);
        reachLeastStart();
    }

    @Override
    public void idle(long now) {
        tags.reset(0);
        virtualTime.restartAt(0);
        waiting.restart();
    }

    /** 3.17, max(V, min S). */
    private void reachLeastStart() {
        virtualTime.catchUpTo(waiting.reach(virtualTime.value()));
    }

    private long virtualTimeAt(long now) {
        return virtualTime.value() - (long) (wire.unsent(now) * unitsPerByte + 0.5);
    }

    @Override
    public void addQueues(QueueRun run) {
        tags.addQueues(run);
        waiting.growTo(run.end());
    }

    /** An arrival sees V at most one packet before the value that is kept. */
    @Override
    public boolean isSpent(int queue) {
        long least = virtualTime.value() - (long) (port.largestPacket() * unitsPerByte + 0.5);
        return waiting.isEmpty(queue) && tags.isBehind(queue, least);
    }

    @Override
    public boolean canEvict() {
        return waiting.canEvict();
    }

    @Override
    public @Nullable Packet evict(int queue, long now) {
        Packet packet = waiting.evict(queue);
        if (packet != null) {
            tags.refund(queue, packet);
        }
        return packet;
    }

    @Override
    public int lastInLine() {
        return waiting.lastInLine();
    }

    /**
     * L/r + L/C, which gives bound 3.26, and 3.27 along a path. A queue is at most one packet ahead of V, so a strict
     * latency is L/r more.
     */
    @Override
    public Optional<Guarantee> guarantee(int queue) {
        Fraction rate = port.queues().get(queue).reserve().times(fit);
        return port.ifExact(Guarantee.of(port, rate, 1, 1).strictAs(Guarantee.of(port, rate, 2, 1)));
    }

    @Override
    public boolean tagsBySize() {
        return true;
    }

    @Override
    public TagNames tagNames() {
        return tags.scale().names("start", "finish");
    }

    @Override
    public void gauges(Gauges gauges) {
        gauges.add("virtual_time", () -> tags.scale().toCycles(virtualTimeAt(lastEvent)));
    }
}
