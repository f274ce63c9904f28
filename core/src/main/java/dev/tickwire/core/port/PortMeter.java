package dev.tickwire.core.port;

import dev.tickwire.core.packet.DropReason;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.port.scheduler.PortSpec;
import dev.tickwire.core.stats.DelayMeter;
import dev.tickwire.core.stats.DelayTally;
import dev.tickwire.core.stats.MetricSink;
import dev.tickwire.core.stats.OccupancyMeter;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Measures a port's queues. A queue's delay is the wait from arrival to start. */
public final class PortMeter {
    private final List<QueueMeter> meters;
    private final QueueMeter[] meterOfQueue;
    private final OccupancyMeter occupancy;
    private final DelayTally stays = new DelayTally();

    /** The meter of all queues, if they share one. Its occupancy is then the port's. */
    private final @Nullable QueueMeter only;

    /** The packet last admitted: its cycle, its queue, and its flow above its member. */
    private long lastEntry = -1;

    private int lastQueue;
    private long lastSender;
    private long tiedDrops;

    public PortMeter(PortSpec port, long warmupCycles, DelayMeter.Precision precision) {
        meters = port.runs().stream()
                .map(run -> new QueueMeter(run, warmupCycles, precision))
                .toList();
        meterOfQueue = new QueueMeter[port.queues().size()];
        for (QueueMeter meter : meters) {
            Arrays.fill(
                    meterOfQueue,
                    meter.queues().first(),
                    meter.queues().first() + meter.queues().count(),
                    meter);
        }
        occupancy = meters.size() == 1 ? meters.get(0).occupancy() : new OccupancyMeter(warmupCycles);
        only = meters.size() == 1 ? meters.get(0) : null;
    }

    void offered(Packet packet) {
        QueueMeter meter = of(packet.queue);
        meter.offered().record(packet.size, packet.measured());
        if (!packet.isGreen()) {
            meter.colours().offeredOutOfProfile(packet);
        }
    }

    void entered(Packet packet, long now) {
        lastEntry = now;
        lastQueue = packet.queue;
        lastSender = senderOf(packet);
        if (only == null) {
            of(packet.queue).occupancy().add(packet.size, now);
        }
        occupancy.add(packet.size, now);
    }

    void left(Packet packet, long now) {
        if (only == null) {
            of(packet.queue).occupancy().remove(packet.size, now);
        }
        occupancy.remove(packet.size, now);
    }

    void sent(Packet packet, long start, long departure) {
        QueueMeter meter = of(packet.queue);
        meter.sent()
                .record(
                        packet.queue - meter.firstQueue(),
                        packet.size,
                        packet.measured(),
                        start - packet.arrival,
                        departure);
        if (packet.measured()) {
            stays.record(departure - packet.arrival);
        }
    }

    void dropped(Packet packet, DropReason reason, long now) {
        if (packet.measured()) {
            of(packet.queue).drops().record(reason);
            of(packet.queue).colours().dropped(packet);
            boolean sameRoom = reason == DropReason.BUFFER_FULL || (reason.isOverflow() && packet.queue == lastQueue);
            tiedDrops += sameRoom && now == lastEntry && senderOf(packet) != lastSender ? 1 : 0;
        }
    }

    private static long senderOf(Packet packet) {
        return ((long) packet.flow << Integer.SIZE) | packet.member;
    }

    /** The packets that found no room just after another sender's had found some, in the same cycle. */
    public long tiedDrops() {
        return tiedDrops;
    }

    void marked(Packet packet) {
        if (packet.measured()) {
            of(packet.queue).colours().marked();
        }
    }

    void report(MetricSink report) {
        ColourMeter.report(meters, report.stage());
        meters.forEach(meter ->
                ColourMeter.report(List.of(meter), report.queue(meter.queues().first())));
    }

    /** The times from arrival to departure. */
    public DelayTally stays() {
        return stays;
    }

    public List<QueueMeter> queues() {
        return meters;
    }

    public QueueMeter of(int queue) {
        return only == null ? meterOfQueue[queue] : only;
    }

    /** The occupancy of the whole buffer. */
    public OccupancyMeter occupancy() {
        return occupancy;
    }
}
