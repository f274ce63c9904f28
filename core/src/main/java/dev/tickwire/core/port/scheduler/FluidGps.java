package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.collections.IndexedHeap;
import java.util.Arrays;

/**
 * Generalised processor sharing (Parekh and Gallager 1993), the fluid server that serves all its backlogged queues at
 * once, by weight. Its virtual time V runs at 1 / (the share of the weight that is backlogged in the fluid). A queue is
 * backlogged until V reaches its last finish tag, and V then speeds up: the iterated deletion.
 *
 * <p>It does the work that the real server does, when that does it, so the two always hold the same number of bytes. V
 * is a whole number of units, and the work that rounding leaves over is carried.
 */
final class FluidGps {
    /** Shares are whole multiples of this, so that their sum does not drift. */
    private static final double SHARE_UNIT = 0x1p-61;

    private final FinishTags tags;
    private final Transmission wire;
    private final double unitsPerByte;
    private final long[] share;
    private final IndexedHeap backlogged;
    private long backloggedShare;
    private long virtualTime;

    /** Work that has been done but is not yet in V, in units of V at a share of 1. */
    private double spareWork;

    /** The bytes of the packet on the wire whose work the fluid has still to do. */
    private double owedBytes;

    FluidGps(PortSpec port) {
        tags = FinishTags.byWeight(port);
        wire = new Transmission(port.rate());
        unitsPerByte = tags.scale().unitsPerByte(port.rate()).doubleValue();
        share = new long[port.queues().size()];
        Arrays.setAll(share, queue -> Math.max(1, Math.round(unitsPerByte / tags.cost(queue, 1) / SHARE_UNIT)));
        backlogged = new IndexedHeap(share.length);
    }

    TagScale scale() {
        return tags.scale();
    }

    /** V, as of the last event. */
    long virtualTime() {
        return virtualTime;
    }

    long finishTag(int queue) {
        return tags.last(queue);
    }

    /** The bytes that the fluid holds for a queue, as of the last event. */
    double backlogBytes(int queue) {
        return workLeft(queue) / unitsPerByte;
    }

    /** Brings V to the beginning of a cycle. */
    void advanceTo(long now) {
        serveDownTo(wire.unsent(now));
    }

    /** A packet arrives: S = max(F, V), which it returns, and F = S + L/w. */
    long arrive(int queue, int size, long now) {
        advanceTo(now);
        tags.catchUp(queue, virtualTime);
        return follow(queue, size);
    }

    /** A packet joins a queue that has been backlogged all along: S = F, which it returns, and F = S + L/w. */
    long follow(int queue, int size) {
        long start = tags.last(queue);
        double before = workLeft(queue);
        tags.charge(queue, size, virtualTime);
        settle(queue, before + size * unitsPerByte);
        return start;
    }

    /** A queue's last packet is dropped. The service that the fluid has already given it goes to the others. */
    void withdraw(int queue, int size, long now) {
        advanceTo(now);
        double before = workLeft(queue);
        tags.shift(queue, -Math.round(tags.cost(queue, size)));
        settle(queue, before - size * unitsPerByte);
        serve(0);
    }

    void started(int size, long now) {
        wire.start(size, now);
        owedBytes = size;
    }

    void departed(long now) {
        wire.finish(now);
        serveDownTo(0);
    }

    void idle() {
        while (!backlogged.isEmpty()) {
            delete(backlogged.first());
        }
        tags.reset(0);
        virtualTime = 0;
        spareWork = 0;
    }

    /** Files a queue under its new finish tag, and carries the difference from the work that it ought to hold. */
    private void settle(int queue, double workDue) {
        if (tags.last(queue) - virtualTime > 0) {
            backloggedShare += backlogged.contains(queue) ? 0 : share[queue];
            backlogged.put(queue, tags.last(queue), queue);
        } else if (backlogged.contains(queue)) {
            delete(queue);
        }
        spareWork += workLeft(queue) - workDue;
    }

    private double workLeft(int queue) {
        return backlogged.contains(queue)
                ? (double) (tags.last(queue) - virtualTime) * ((double) share[queue] * SHARE_UNIT)
                : 0;
    }

    private void serveDownTo(double unsentBytes) {
        if (unsentBytes < owedBytes) {
            serve(owedBytes - unsentBytes);
            owedBytes = unsentBytes;
        }
    }

    private void serve(double bytes) {
        spareWork += bytes * unitsPerByte;
        while (!backlogged.isEmpty()) {
            double busy = (double) backloggedShare * SHARE_UNIT;
            long toNextFinish = backlogged.firstKey() - virtualTime;
            long step = Math.min(toNextFinish, Math.max(0, Math.round(spareWork / busy)));
            virtualTime += step;
            spareWork -= (double) step * busy;
            if (step < toNextFinish) {
                break;
            }
            delete(backlogged.first());
        }
        tags.keepUpWith(virtualTime);
    }

    private void delete(int queue) {
        backlogged.remove(queue);
        backloggedShare -= share[queue];
    }
}
