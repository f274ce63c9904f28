package dev.tickwire.core.port;

import dev.tickwire.core.link.PacketBatch;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.port.framing.Framing;
import dev.tickwire.core.port.scheduler.PortSpec;
import dev.tickwire.core.port.sorter.Sorting;
import dev.tickwire.core.stats.Metric;
import dev.tickwire.core.stats.MetricSink;
import java.util.Locale;
import org.agrona.collections.LongArrayQueue;

/**
 * A port whose steps take time. A packet is classified and enqueued in one delay line, and a chosen packet waits out
 * the decision in another, still holding its place in the buffer.
 */
public final class HardwarePort extends OutputPort {
    /** Everything about a port's hardware that is settled before the run. */
    public record Design(PortSpec port, Framing framing, Pipeline pipeline, Sorting sorting) {}

    private static final double SATURATED = 0.98;

    private final Design design;
    private final DelayLine arriving;
    private final DelayLine chosen;

    /** The departure of each packet in {@link #chosen}. */
    private final LongArrayQueue departures = new LongArrayQueue();

    private final DecisionSchedule bookings;
    private final IdleMeter idle;

    public HardwarePort(String name, QueueManager backlog, Design design, long delayCycles, long warmupCycles) {
        super(name, backlog, new Wire(design.port().rate(), design.framing(), warmupCycles), delayCycles);
        this.design = design;
        arriving = new DelayLine(design.pipeline().admissionCycles());
        chosen = new DelayLine(design.pipeline().decisionCycles());
        bookings = new DecisionSchedule(design.port().rate(), design.framing(), design.pipeline(), warmupCycles);
        idle = new IdleMeter(wire(), warmupCycles);
    }

    @Override
    long nextArrival(PacketBatch arrivals) {
        return Math.min(arrivals.nextCycle(), Math.min(arriving.nextCycle(), chosen.nextCycle()));
    }

    @Override
    void arrive(PacketBatch arrivals, long now) {
        while (arrivals.nextCycle() == now) {
            arriving.add(arrivals.take(descriptor()), now);
        }
        while (arriving.nextCycle() <= now) {
            backlog().admit(arriving.remove(), this, now);
        }
        startChosen(now);
        noteWaiting(now);
    }

    @Override
    void decide(long now) {
        super.decide(now);
        noteWaiting(now);
    }

    private void noteWaiting(long now) {
        idle.waiting(!arriving.isEmpty() || !backlog().isEmpty() || !chosen.isEmpty(), now);
    }

    @Override
    long nextDecision() {
        return bookings.nextDecision();
    }

    @Override
    long dispatch(Packet packet, long now) {
        long departure = bookings.book(packet, now);
        chosen.add(packet, now);
        departures.addLong(departure + design.pipeline().decisionCycles());
        startChosen(now);
        return departure;
    }

    private void startChosen(long now) {
        while (chosen.nextCycle() <= now) {
            Packet packet = chosen.remove();
            idle.closeGap(now);
            wire().send(packet, now);
            start(packet, now, departures.pollLong());
        }
    }

    @Override
    public Pipeline pipeline() {
        return design.pipeline();
    }

    @Override
    public void report(MetricSink report) {
        super.report(report);
        new Costs(design.port(), backlog().buffer(), design.sorting())
                .report(report, backlog().meter().occupancy().at(report.end()));
        design.sorting().report(report);
        report.stage().add("idle_cycles_while_backlogged", Metric.Unit.COUNT, idle.idleCycles(report.end()));
        new LineRate(design.port().rate(), design.framing(), design.pipeline())
                .report(report, design.port().largestPacket());
        warnOfBottleneck(report);
    }

    /** A port can be overloaded while its wire has time to spare. */
    private void warnOfBottleneck(MetricSink report) {
        double utilisation = wire().utilisation(report.end());
        boolean saturated = (double) bookings.bookedCycles(report.end()) > SATURATED * (double) report.measuredCycles();
        if (saturated && utilisation <= SATURATED && !backlog().isEmpty()) {
            report.warn(String.format(
                    Locale.ROOT,
                    "the datapath or `decision_interval` holds it to %.1f%% of its line rate, while packets wait",
                    100 * utilisation));
        }
    }
}
