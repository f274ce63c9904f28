package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.unit.Rate;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.stats.MetricSink;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * VirtualClock (Zhang 1990, section 2.4): auxVC = max(t − P, auxVC) + L/r, or + 1/r for a reserve in packets, and the
 * least stamp goes first. P is the queue's priority offset. A {@link FlowMeter} keeps the second clock, VC; the packets
 * of a queue that it has demoted go behind all others, in order of admission.
 *
 * <p>The paper leaves auxVC as it is when a packet is pushed out. Here the packet's charge is taken back, as if the
 * buffer had refused it: otherwise, of two flows above their reserves, the faster would end up with nothing.
 */
final class VirtualClock extends RankScheduler implements Guarantees, Metering, Reporting, Parent {
    static final Param<Long> OFFSET = Param.time(
                    "priority_offset", "For virtual-clock: how much earlier than the time its stamps begin")
            .optional("0");
    static final Algorithm<Factory> TYPE = new Algorithm<>(
            "virtual-clock",
            "Zhang's VirtualClock, by each queue's reserve",
            FlowMeter.PARAMS,
            (settings, port) -> new VirtualClock(settings, port, TagScale.coarse(port.rate())));

    private static final long BEST_EFFORT = 2 * FinishTags.MAX_LEAD;

    private final PortSpec port;
    private final TagScale scale;
    private final FinishTags auxVc;
    private final @Nullable FlowMeter meter;
    private final long[] offsetCycles;
    private final long greatestOffset;
    private final boolean withinRate;

    /** After this long with no arrival, every tag has fallen behind the time. */
    private final long horizonCycles;

    private long lastArrival;

    private VirtualClock(Settings settings, PortSpec port, TagScale scale) {
        super(port, scale.unitsPerCycle());
        this.port = port;
        this.scale = scale;
        auxVc = new FinishTags(port, scale, QueueSpec::reserveAsGiven);
        meter = FlowMeter.of(settings, port, scale);
        horizonCycles = scale.toCycles(FinishTags.MAX_LEAD);
        offsetCycles = port.longs(this::offsetOf);
        greatestOffset = Arrays.stream(offsetCycles).max().orElse(0);
        Fraction largest = Fraction.of(port.largestPacket());
        withinRate =
                port.sum(queue -> queue.reserveAsGiven().bytesPerCycle(largest)).compareTo(port.rate()) <= 0;
    }

    private long offsetOf(QueueSpec queue) {
        long offset = queue.settings().find(OFFSET).orElse(0L);
        if (offset > horizonCycles / 2) {
            throw queue.settings()
                    .error(OFFSET, "priority_offset: at this port's rate the most is " + horizonCycles / 2 + " cycles");
        }
        return offset;
    }

    @Override
    protected long rank(Packet packet, long now) {
        long time = followTime(now);
        auxVc.stamp(packet, time - scale.fromCycles(offsetCycles[packet.queue]));
        if (meter != null) {
            packet.startTag = meter.arrived(packet, now);
            if (meter.hasDemoted(packet.queue)) {
                return time + BEST_EFFORT;
            }
        }
        return packet.finishTag;
    }

    private long followTime(long now) {
        long time = scale.fromCycles(now);
        if (now - lastArrival > horizonCycles) {
            auxVc.reset(time);
            if (meter != null) {
                meter.restart(time);
            }
        }
        lastArrival = now;
        auxVc.keepUpWith(time);
        return time;
    }

    @Override
    public void turnedAway(Packet packet, long now) {
        if (meter != null) {
            followTime(now);
            meter.arrived(packet, now);
        }
    }

    @Override
    protected void withdrawn(Packet packet, long now) {
        auxVc.shift(packet.queue, -Math.round(auxVc.cost(packet.queue, packet.size)));
    }

    /**
     * L/r + L/C (Figueira and Pasquale 1995), and as much again as another queue's offset exceeds this one's. It needs
     * the reserves to fit the port, those in packets with the largest packets, and no risk of demotion.
     */
    @Override
    public Optional<Guarantee> guarantee(int queue) {
        Rate reserve = port.queues().get(queue).reserveAsGiven();
        if (!withinRate || reserve.inPackets() || (meter != null && meter.mayDemote(queue))) {
            return Optional.empty();
        }
        return port.ifExact(
                Guarantee.of(port, reserve.perCycle(), 1, 1).later(Fraction.of(greatestOffset - offsetCycles[queue])));
    }

    @Override
    public boolean tagsBySize() {
        return true;
    }

    @Override
    public boolean warnsSources() {
        return meter != null;
    }

    @Override
    public TagNames tagNames() {
        return scale.names(meter == null ? "" : "VC", "auxVC");
    }

    @Override
    public void report(MetricSink report) {
        if (meter != null) {
            meter.report(report);
        }
    }
}
