package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.probe.Gauges;
import dev.tickwire.core.stats.MetricSink;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A scheduler that stands in front of another, and leaves to it whatever it does not override. */
abstract class ForwardingScheduler implements Scheduler, Eviction, Guarantees, Metering, Traceable, Reporting {
    final Scheduler inner;

    ForwardingScheduler(Scheduler inner) {
        this.inner = inner;
    }

    @Override
    public long notBefore() {
        return inner.notBefore();
    }

    @Override
    public boolean canEvict() {
        return Eviction.of(inner).canEvict();
    }

    @Override
    public @Nullable Packet evict(int queue, long now) {
        return Eviction.of(inner).evict(queue, now);
    }

    @Override
    public int lastInLine() {
        return Eviction.of(inner).lastInLine();
    }

    @Override
    public Optional<Guarantee> guarantee(int queue) {
        return Guarantees.of(inner).guarantee(queue);
    }

    @Override
    public Optional<Pool> pool() {
        return Guarantees.of(inner).pool();
    }

    @Override
    public void turnedAway(Packet packet, long now) {
        Metering.of(inner).turnedAway(packet, now);
    }

    @Override
    public void discarded(Packet packet) {
        Metering.of(inner).discarded(packet);
    }

    @Override
    public boolean warnsSources() {
        return Metering.of(inner).warnsSources();
    }

    @Override
    public TagNames tagNames() {
        return Traceable.of(inner).tagNames();
    }

    @Override
    public void gauges(Gauges gauges) {
        Traceable.of(inner).gauges(gauges);
    }

    @Override
    public void report(MetricSink report) {
        Reporting.of(inner).report(report);
    }
}
