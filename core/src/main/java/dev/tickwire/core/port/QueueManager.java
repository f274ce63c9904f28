package dev.tickwire.core.port;

import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.packet.DropReason;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.port.buffer.Buffer;
import dev.tickwire.core.port.buffer.Dropper;
import dev.tickwire.core.port.buffer.Dropper.Verdict;
import dev.tickwire.core.port.buffer.Dropper.Victim;
import dev.tickwire.core.port.classifier.Classifier;
import dev.tickwire.core.port.scheduler.Eviction;
import dev.tickwire.core.port.scheduler.Metering;
import dev.tickwire.core.port.scheduler.Reporting;
import dev.tickwire.core.port.scheduler.Scheduler;
import dev.tickwire.core.port.scheduler.Traceable;
import dev.tickwire.core.probe.Gauges;
import dev.tickwire.core.stats.MetricSink;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The packets waiting at a port: which queue each joins, whether there is room, and which leaves next. */
public final class QueueManager {
    private final Classifier classifier;
    private final Buffer buffer;
    private final Scheduler scheduler;
    private final Eviction eviction;
    private final Metering metering;
    private final PortMeter meter;

    /** Null for plain tail drop, which then pays nothing for the rest. */
    private final @Nullable AdmissionControl guards;

    private long admissions;

    /** The packets that the scheduler holds. The buffer also holds those chosen but not yet started. */
    private long scheduled;

    public QueueManager(
            Classifier classifier,
            Buffer buffer,
            Scheduler scheduler,
            PortMeter meter,
            @Nullable AdmissionControl guards) {
        this.classifier = classifier;
        this.buffer = buffer;
        this.scheduler = scheduler;
        eviction = Eviction.of(scheduler);
        metering = Metering.of(scheduler);
        this.meter = meter;
        this.guards = guards;
    }

    /** Queues an arriving packet, or has the port drop it. */
    void admit(Packet packet, Stage port, long now) {
        packet.admission = admissions++;
        DropReason refusal = guards == null ? offer(packet, now) : offerPast(guards, packet, port, now);
        if (refusal == null) {
            port.log().admitted(packet, now);
        } else {
            drop(packet, refusal, port, now);
        }
    }

    private @Nullable DropReason offer(Packet packet, long now) {
        packet.queue = classifier.queueOf(packet);
        meter.offered(packet);
        DropReason refusal = buffer.refusal(packet);
        return refusal == null ? enqueue(packet, now) : turnAway(packet, refusal, now);
    }

    private @Nullable DropReason offerPast(AdmissionControl guard, Packet packet, Stage port, long now) {
        boolean conforms = guard.police(packet, classifier, now);
        meter.offered(packet);
        if (!conforms) {
            return DropReason.POLICED;
        }
        Dropper dropper = guard.judgeOf(packet);
        Verdict verdict = dropper.arriving(packet, now);
        if (verdict == Verdict.DROP) {
            return turnAway(packet, DropReason.EARLY_DROP, now);
        }
        DropReason refusal = buffer.refusal(packet);
        if (refusal == null) {
            refusal = enqueue(packet, now);
        } else if (refusal == DropReason.BUFFER_FULL && mayPushOut(dropper, packet)) {
            refusal = pushIn(guard, packet, port, now);
        } else {
            metering.turnedAway(packet, now);
        }
        if (refusal != null) {
            dropper.overflowed(packet);
        } else if (verdict == Verdict.MARK) {
            mark(packet);
        }
        return refusal;
    }

    private DropReason turnAway(Packet packet, DropReason reason, long now) {
        metering.turnedAway(packet, now);
        return reason;
    }

    private boolean mayPushOut(Dropper dropper, Packet packet) {
        return dropper.victim() != Victim.ARRIVAL && eviction.canEvict() && buffer.couldHold(packet);
    }

    /** The arrival needs its stamp before it can be compared, so it goes in first, and may come out again. */
    private @Nullable DropReason pushIn(AdmissionControl guard, Packet arrival, Stage port, long now) {
        DropReason refusal = enqueue(arrival, now);
        while (refusal == null && buffer.isOverfull()) {
            Packet victim = Objects.requireNonNull(eviction.evict(guard.victimQueue(arrival, eviction), now));
            scheduled--;
            guard.held(victim, -1, now);
            release(victim, now);
            if (victim == arrival) {
                refusal = DropReason.BUFFER_FULL;
            } else {
                drop(victim, DropReason.PUSHED_OUT, port, now);
            }
        }
        return refusal;
    }

    private @Nullable DropReason enqueue(Packet packet, long now) {
        if (!scheduler.enqueue(packet, now)) {
            return DropReason.REFUSED;
        }
        scheduled++;
        buffer.add(packet.queue, packet.size, now);
        meter.entered(packet, now);
        if (guards != null) {
            guards.held(packet, 1, now);
        }
        return null;
    }

    /** The scheduler's choice, which keeps its space until it is released. Null if none may go yet. */
    @Nullable
    Packet choose(long now) {
        return scheduler.dequeue(now);
    }

    /** See {@link Scheduler#notBefore}. */
    long notBefore() {
        return scheduler.notBefore();
    }

    /** Takes the chosen packet past its dropper. Returns false if it was dropped. */
    boolean passes(Packet packet, Stage port, long now) {
        scheduled--;
        Verdict verdict = guards == null ? Verdict.PASS : guards.leaving(packet, now);
        if (verdict == Verdict.DROP) {
            metering.discarded(packet);
            release(packet, now);
            drop(packet, DropReason.EARLY_DROP, port, now);
            return false;
        }
        if (verdict == Verdict.MARK) {
            mark(packet);
        }
        return true;
    }

    /** Frees the space of a packet that the scheduler has given up. */
    void release(Packet packet, long now) {
        buffer.remove(packet.queue, packet.size, now);
        meter.left(packet, now);
    }

    private void mark(Packet packet) {
        packet.markCongestion();
        meter.marked(packet);
    }

    private void drop(Packet packet, DropReason reason, Stage port, long now) {
        meter.dropped(packet, reason, now);
        port.drop(packet, reason, now);
    }

    /** The packet last taken has left the port. */
    void departed(long now) {
        scheduler.departed(now);
        if (isEmpty()) {
            scheduler.idle(now);
        }
        if (guards != null) {
            guards.departed(isEmpty(), now);
        }
    }

    /** Whether the scheduler has nothing to choose from. */
    boolean isEmpty() {
        return scheduled == 0;
    }

    public Buffer buffer() {
        return buffer;
    }

    public PortMeter meter() {
        return meter;
    }

    void report(MetricSink report) {
        Reporting.of(scheduler).report(report);
        meter.report(report);
        if (guards != null) {
            guards.report(report, meter.queues());
        }
    }

    void gauges(Gauges gauges) {
        Traceable.of(scheduler).gauges(gauges);
        if (guards != null) {
            guards.gauges(gauges, meter.queues());
        }
    }
}
