package dev.tickwire.core.port;

import dev.tickwire.core.conditioner.Policer;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.port.buffer.Buffer;
import dev.tickwire.core.port.buffer.Dropper;
import dev.tickwire.core.port.buffer.Dropper.Verdict;
import dev.tickwire.core.port.buffer.Dropper.Victim;
import dev.tickwire.core.port.buffer.LongestQueue;
import dev.tickwire.core.port.classifier.Classifier;
import dev.tickwire.core.port.scheduler.Eviction;
import dev.tickwire.core.port.scheduler.QueueRun;
import dev.tickwire.core.probe.Gauges;
import dev.tickwire.core.stats.MetricSink;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The policers and droppers of a port and of its queues. A queue's own dropper judges its packets in place of the
 * port's, which still watches the whole buffer.
 */
public final class AdmissionControl {
    private final Buffer buffer;
    private final @Nullable Policer portPolicer;
    private final Dropper portDropper;
    private final @Nullable Policer[] queuePolicers;
    private final @Nullable Dropper[] queueDroppers;
    private @Nullable LongestQueue longest;
    private int lastServed;

    /** What the scheduler holds of each queue that has a dropper. The buffer may still count a packet that is chosen. */
    private final int[] scheduled;

    public AdmissionControl(Buffer buffer, @Nullable Policer portPolicer, Dropper portDropper) {
        this.buffer = buffer;
        buffer.countQueues();
        this.portPolicer = portPolicer;
        this.portDropper = portDropper;
        queuePolicers = new Policer[buffer.queues()];
        queueDroppers = new Dropper[buffer.queues()];
        scheduled = new int[buffer.queues()];
        prepareFor(portDropper);
    }

    public void set(int queue, Policer policer) {
        queuePolicers[queue] = policer;
    }

    public void set(int queue, Dropper dropper) {
        queueDroppers[queue] = dropper;
        prepareFor(dropper);
    }

    private void prepareFor(Dropper dropper) {
        if (longest == null && dropper.victim() != Victim.ARRIVAL) {
            longest = new LongestQueue(buffer);
        }
    }

    /** Whether any dropper would take a waiting packet out. */
    public boolean pushesOut() {
        return longest != null;
    }

    /** Gives the packet its queue, after the port's policer has marked it. Returns false if a policer refuses it. */
    boolean police(Packet packet, Classifier classifier, long now) {
        boolean passed = portPolicer == null || portPolicer.admit(packet, now);
        packet.queue = classifier.queueOf(packet);
        Policer own = queuePolicers[packet.queue];
        return passed && (own == null || own.admit(packet, now));
    }

    Dropper judgeOf(Packet packet) {
        Dropper own = queueDroppers[packet.queue];
        return own == null ? portDropper : own;
    }

    Verdict leaving(Packet packet, long now) {
        lastServed = packet.queue;
        held(packet, -1, now);
        return judgeOf(packet).leaving(packet, now);
    }

    /** A packet has joined (+1) or left (-1) the scheduler. */
    void held(Packet packet, int change, long now) {
        portDropper.held(packet, change, now);
        Dropper own = queueDroppers[packet.queue];
        if (own != null) {
            scheduled[packet.queue] += change;
            own.held(packet, change, now);
        }
        if (longest != null) {
            longest.change(packet, change);
        }
    }

    /** The packet last served has left the port. */
    void departed(boolean noneWaits, long now) {
        if (noneWaits) {
            portDropper.idle(now);
        }
        Dropper own = queueDroppers[lastServed];
        if (own != null && scheduled[lastServed] == 0) {
            own.idle(now);
        }
    }

    /** The queue that is to lose its last packet for the sake of an arrival. */
    int victimQueue(Packet arrival, Eviction eviction) {
        int last = judgeOf(arrival).victim() == Victim.LARGEST_STAMP ? eviction.lastInLine() : -1;
        return last >= 0 ? last : Objects.requireNonNull(longest).preferring(arrival.queue);
    }

    void report(MetricSink report, List<QueueMeter> meters) {
        long unmarked = portDropper.dropsInsteadOfMarks()
                + Arrays.stream(queueDroppers)
                        .filter(Objects::nonNull)
                        .mapToLong(Dropper::dropsInsteadOfMarks)
                        .sum();
        if (unmarked > 0) {
            report.warn("RED dropped " + Names.counted(unmarked, "ECN-capable packet") + ", since it marks only while"
                    + " the average is below max_th; to mark above it too, as Linux does, set `hard_drop: false`");
        }
        if (portPolicer != null) {
            portPolicer.report(report.stage());
        }
        for (QueueMeter meter : meters) {
            QueueRun run = meter.queues();
            List<Policer> policers = Arrays.stream(queuePolicers, run.first(), run.end())
                    .filter(Objects::nonNull)
                    .toList();
            Policer.report(policers, report.queue(run.first()));
        }
    }

    void gauges(Gauges gauges, List<QueueMeter> meters) {
        portDropper.gauges(gauges);
        for (QueueMeter meter : meters) {
            QueueRun run = meter.queues();
            Dropper own = queueDroppers[run.first()];
            if (own != null && run.count() == 1) {
                own.gauges((name, value) -> gauges.add(run.spec().name() + "_" + name, value));
            }
        }
    }
}
