package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.stats.Metric;
import dev.tickwire.core.stats.MetricSink;
import dev.tickwire.core.stats.Metrics;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Runs {@link FluidGps} beside any scheduler, on the same packets, and measures how many bytes each queue is served
 * ahead of the fluid or behind it. The wire is never slower than the fluid, so a lag is greatest when a packet starts,
 * and a lead when it ends.
 */
public final class GpsYardstick extends ForwardingScheduler {
    private static final int NO_FLOW = -1;
    private static final int MANY_FLOWS = -2;

    private final FluidGps gps;

    /** By queue. The packet on the wire counts until it has left. */
    private final long[] backlogBytes;

    private final double[] leadBytes;
    private final double[] lagBytes;
    private final int[] owner;
    private final BitSet flowsThatShare = new BitSet();
    private int queueOnWire;
    private int bytesOnWire;
    private boolean measuring;

    public GpsYardstick(Scheduler scheduler, PortSpec port) {
        super(scheduler);
        gps = new FluidGps(port);
        backlogBytes = new long[port.queues().size()];
        leadBytes = new double[backlogBytes.length];
        lagBytes = new double[backlogBytes.length];
        owner = new int[backlogBytes.length];
        Arrays.fill(owner, NO_FLOW);
    }

    @Override
    public boolean enqueue(Packet packet, long now) {
        if (!inner.enqueue(packet, now)) {
            return false;
        }
        gps.arrive(packet.queue, packet.size, now);
        backlogBytes[packet.queue] += packet.size;
        measuring |= packet.measured();
        noteOwner(packet.queue, packet.flow);
        return true;
    }

    private void noteOwner(int queue, int flow) {
        if (owner[queue] == NO_FLOW) {
            owner[queue] = flow;
        } else if (owner[queue] != flow) {
            flowsThatShare.set(flow);
            flowsThatShare.set(owner[queue] == MANY_FLOWS ? flow : owner[queue]);
            owner[queue] = MANY_FLOWS;
        }
    }

    @Override
    public @Nullable Packet dequeue(long now) {
        Packet packet = inner.dequeue(now);
        if (packet == null) {
            return null;
        }
        queueOnWire = packet.queue;
        bytesOnWire = packet.size;
        lagBytes[queueOnWire] = Math.max(lagBytes[queueOnWire], behind(queueOnWire));
        gps.started(packet.size, now);
        return packet;
    }

    @Override
    public void departed(long now) {
        inner.departed(now);
        gps.departed(now);
        backlogBytes[queueOnWire] -= bytesOnWire;
        bytesOnWire = 0;
        leadBytes[queueOnWire] = Math.max(leadBytes[queueOnWire], -behind(queueOnWire));
    }

    /** Both have had the same arrivals, so the difference in service is the difference in backlog. */
    private double behind(int queue) {
        return measuring ? (double) backlogBytes[queue] - gps.backlogBytes(queue) : 0;
    }

    /** A queue that is still waiting may be further behind than it has ever been. */
    private double greatestLag(int queue) {
        return bytesOnWire > 0 && queue == queueOnWire ? lagBytes[queue] : Math.max(lagBytes[queue], behind(queue));
    }

    @Override
    public void idle(long now) {
        inner.idle(now);
        gps.idle();
    }

    @Override
    public @Nullable Packet evict(int queue, long now) {
        Packet packet = super.evict(queue, now);
        if (packet != null) {
            gps.advanceTo(now);
            lagBytes[queue] = greatestLag(queue);
            gps.withdraw(queue, packet.size, now);
            backlogBytes[queue] -= packet.size;
        }
        return packet;
    }

    @Override
    public void report(MetricSink report) {
        super.report(report);
        for (int queue = 0; queue < owner.length; queue++) {
            give(report.queue(queue), queue);
            if (owner[queue] >= 0 && !flowsThatShare.get(owner[queue])) {
                give(report.flow(owner[queue]), queue);
            }
        }
    }

    private void give(Metrics figures, int queue) {
        figures.max("gps_lead", Metric.Unit.BYTES, toHundredths(leadBytes[queue]));
        figures.max("gps_lag", Metric.Unit.BYTES, toHundredths(greatestLag(queue)));
    }

    /** The digits beyond are those of the tags' fixed point. */
    private static double toHundredths(double bytes) {
        return Math.rint(bytes * 100) / 100;
    }
}
