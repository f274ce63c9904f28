package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.stats.Metric;
import dev.tickwire.core.stats.MetricSink;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * VirtualClock's second clock, VC (Zhang 1990, sections 2.4 and 3.2.3). It starts at a queue's first arrival, and each
 * arrival adds L/r. After every AR·AI of traffic: if VC − t exceeds the threshold, the source is warned; if VC is
 * behind t, it is set to t. A queue that ignores enough warnings in a row is demoted for the rest of the run.
 *
 * <p>The priority offset would shift VC and t alike, so it is left out.
 */
final class FlowMeter {
    static final Param<Long> INTERVAL = Param.time(
                    "average_interval", "For virtual-clock: AI, the time over which a queue must keep to its reserve")
            .positive()
            .optional("the scheduler's; with neither, the queue is not metered");
    private static final Param<Long> THRESHOLD = Param.time(
                    "threshold", "How far VC may be ahead of the time before the source is warned")
            .optional("the average interval");
    private static final Param<Long> DEMOTE_AFTER = Param.integer(
                    "demote_after", "How many warnings in a row a queue may ignore before it loses its reserve")
            .optional("never");
    static final List<Param<?>> PARAMS = List.of(INTERVAL, THRESHOLD, DEMOTE_AFTER);

    private static final long UNMETERED = Long.MAX_VALUE;

    private final Feedback feedback;
    private final List<QueueSpec> queues;
    private final FinishTags vc;
    private final long demoteAfter;
    private final long[] thresholdUnits;

    /** AR·AI, and the traffic since the last check: in bytes, or in packets if the reserve is. */
    private final long[] perCheck;

    private final long[] sinceCheck;
    private final long[] warningsInARow;
    private final Tally warnings;
    private final Tally demotions;

    private FlowMeter(Settings settings, PortSpec port, TagScale scale) {
        feedback = port.feedback();
        queues = port.queues();
        vc = new FinishTags(port, scale, QueueSpec::reserveAsGiven);
        demoteAfter = settings.find(DEMOTE_AFTER).orElse(Long.MAX_VALUE);
        long farthest = scale.toCycles(FinishTags.MAX_LEAD);
        thresholdUnits = port.longs(queue -> scale.fromCycles(Math.min(
                farthest,
                settings.find(THRESHOLD).or(() -> interval(settings, queue)).orElse(0L))));
        perCheck = port.longs(queue -> interval(settings, queue)
                .map(cycles -> queue.reserveAsGiven().perCycle().times(cycles))
                .map(traffic -> traffic.min(Fraction.of(UNMETERED)).ceil())
                .orElse(UNMETERED));
        sinceCheck = new long[perCheck.length];
        warningsInARow = new long[perCheck.length];
        warnings = new Tally("warnings", perCheck.length);
        demotions = new Tally("demotions", perCheck.length);
    }

    /** The port's meter, or null if no queue has an average interval. */
    static @Nullable FlowMeter of(Settings settings, PortSpec port, TagScale scale) {
        if (port.runs().stream().anyMatch(run -> interval(settings, run.spec()).isPresent())) {
            return new FlowMeter(settings, port, scale);
        }
        for (Param<?> param : PARAMS) {
            if (settings.given(param)) {
                throw settings.error(
                        param,
                        param.name() + ": nothing is metered; give the scheduler or a queue an average_interval");
            }
        }
        return null;
    }

    private static Optional<Long> interval(Settings scheduler, QueueSpec queue) {
        return queue.settings().find(INTERVAL).or(() -> scheduler.find(INTERVAL));
    }

    /** Meters an arrival, and returns VC. */
    long arrived(Packet packet, long now) {
        int queue = packet.queue;
        long time = vc.scale().fromCycles(now);
        vc.keepUpWith(time);
        if (!vc.isInUse(queue)) {
            vc.catchUp(queue, time);
        }
        long lead = vc.charge(queue, packet.size, time) - time;
        sinceCheck[queue] += queues.get(queue).reserveAsGiven().inPackets() ? 1 : packet.size;
        if (sinceCheck[queue] >= perCheck[queue] && !hasDemoted(queue)) {
            sinceCheck[queue] = 0;
            check(packet, lead, now);
            vc.catchUp(queue, time);
        }
        return vc.last(queue);
    }

    private void check(Packet packet, long leadUnits, long now) {
        if (leadUnits <= thresholdUnits[packet.queue]) {
            warningsInARow[packet.queue] = 0;
        } else if (++warningsInARow[packet.queue] > demoteAfter) {
            demotions.count(packet);
        } else {
            if (packet.measured()) {
                warnings.count(packet);
            }
            feedback.warn(packet, vc.scale().toCycles(leadUnits), now);
        }
    }

    boolean hasDemoted(int queue) {
        return warningsInARow[queue] > demoteAfter;
    }

    boolean mayDemote(int queue) {
        return demoteAfter != Long.MAX_VALUE && perCheck[queue] != UNMETERED;
    }

    /** Starts every VC afresh, at its queue's next arrival. */
    void restart(long time) {
        vc.reset(time);
    }

    void report(MetricSink report) {
        warnings.report(report);
        demotions.report(report);
    }

    /** Events, counted by queue and by flow. */
    private static final class Tally {
        private final String name;
        private final long[] byQueue;
        private long[] byFlow = new long[0];

        Tally(String name, int queues) {
            this.name = name;
            byQueue = new long[queues];
        }

        void count(Packet packet) {
            if (packet.flow >= byFlow.length) {
                byFlow = Arrays.copyOf(byFlow, 2 * packet.flow + 1);
            }
            byQueue[packet.queue]++;
            byFlow[packet.flow]++;
        }

        void report(MetricSink report) {
            for (int queue = 0; queue < byQueue.length; queue++) {
                report.queue(queue).add(name, Metric.Unit.COUNT, (double) byQueue[queue]);
            }
            for (int flow = 0; flow < byFlow.length; flow++) {
                if (byFlow[flow] > 0) {
                    report.flow(flow).add(name, Metric.Unit.COUNT, (double) byFlow[flow]);
                }
            }
        }
    }
}
