package dev.tickwire.core.sink;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.stats.DelayTally;
import dev.tickwire.core.stats.MetricSink;
import dev.tickwire.core.stats.TrafficMeter;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Measures packets at the end of their way. It ticks first in each cycle: a packet that reaches it in cycle t sent its
 * last byte before t, so a run of t cycles has delivered it.
 */
public final class Sink extends Stage {
    /** Hears of each delivery. It must not keep the packet. */
    public interface Listener {
        void delivered(Packet packet, long now);
    }

    private final TrafficMeter[] meters;
    private final @Nullable Listener[] listeners;
    private final @Nullable DelayTally[] afterShaper;
    private final long quota;
    private final boolean manyMembers;
    private long delivered;
    private long lastCycle;

    /** Takes a meter for each flow, and the number of measured packets at which to halt the run. */
    public Sink(List<TrafficMeter> meters, long quota) {
        super("sink", "sink");
        this.meters = meters.toArray(new TrafficMeter[0]);
        this.listeners = new Listener[meters.size()];
        this.afterShaper = new DelayTally[meters.size()];
        this.quota = quota;
        manyMembers = meters.stream().mapToLong(TrafficMeter::memberCount).sum() > CACHED_FLOWS;
    }

    /** Also measures a shaped flow's delay from the shaper on, which is what a delay bound covers. */
    public void measureAfterShaper(int flow) {
        afterShaper[flow] = new DelayTally();
    }

    public void listen(int flow, Listener listener) {
        listeners[flow] = listener;
    }

    @Override
    protected final long tickAlone(long first, long limit, long packetQuota) {
        return super.tickAlone(first, limit, packetQuota);
    }

    @Override
    protected long tick(long now) {
        while (inbox().hasArrival(now) && delivered < quota) {
            deliver(inbox().take(), now);
        }
        if (delivered == quota) {
            halt();
        }
        return NEVER;
    }

    @Override
    protected long prefetch(@Nullable Packet[] batch) {
        long read = 0;
        if (manyMembers) {
            for (int i = 0; batch[i] != null; i++) {
                Packet packet = Objects.requireNonNull(batch[i]);
                read += meters[packet.flow].prefetch(packet.member);
            }
        }
        return read;
    }

    @Override
    protected void settle(long end) {
        tick(end);
    }

    private void deliver(Packet packet, long now) {
        meters[packet.flow].record(packet, packet.member, now - packet.born, now);
        delivered += packet.measured ? 1 : 0;
        lastCycle = now;
        DelayTally tally = afterShaper[packet.flow];
        if (tally != null && packet.measured) {
            tally.record(now - packet.shaped);
        }
        traceDelivered(packet, now);
        Listener listener = listeners[packet.flow];
        if (listener != null) {
            listener.delivered(packet, now);
        }
        pool().release(packet);
    }

    @Override
    public void report(MetricSink report) {
        for (int flow = 0; flow < afterShaper.length; flow++) {
            DelayTally tally = afterShaper[flow];
            if (tally != null) {
                tally.report(report.flow(flow), "delay_after_shaper");
            }
        }
    }

    /** The measured packets delivered so far. */
    public long delivered() {
        return delivered;
    }

    /** The cycle of the last delivery, or 0. */
    public long lastCycle() {
        return lastCycle;
    }
}
