package dev.tickwire.emulator.observe.series;

import dev.tickwire.core.port.QueueMeter;
import dev.tickwire.core.probe.Hop;
import dev.tickwire.core.probe.HopBatch;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The series of a port and of its queues. */
final class PortHistory {
    final Series whole;
    final List<Series> queues;
    /** By queue; empty if there is one series of queues, and it is that of the port. */
    private final Series[] ofQueue;

    private long nextAdmission;

    PortHistory(List<QueueMeter> meters, Series whole, Supplier<Series> newQueueSeries) {
        this.whole = whole;
        List<Series> own = Stream.generate(newQueueSeries).limit(meters.size()).toList();
        boolean shared = own.size() == 1 && own.get(0).hasGridOf(whole);
        queues = shared ? List.of(whole) : own;
        ofQueue = new Series
                [shared
                        ? 0
                        : meters.stream()
                                .mapToInt(meter -> meter.queues().count())
                                .sum()];
        for (int run = 0; !shared && run < meters.size(); run++) {
            int first = meters.get(run).queues().first();
            Arrays.fill(ofQueue, first, first + meters.get(run).queues().count(), own.get(run));
        }
    }

    /** Takes the port's records. A packet counts as offered with the first news of it. */
    void fold(HopBatch hops) {
        for (int index = 0; index < hops.size(); index++) {
            Hop hop = hops.get(index);
            if (hop.count(Hop.Kind.GAUGED) == 0) {
                long arrives = (nextAdmission - 1 - hop.admission()) >>> 63;
                nextAdmission += arrives * (hop.admission() + 1 - nextAdmission);
                count(whole, hop, arrives);
                if (ofQueue.length > 0) {
                    count(ofQueue[hop.queue()], hop, arrives);
                }
            }
        }
    }

    void finish(long endCycle) {
        whole.finish(0, endCycle);
        if (ofQueue.length > 0) {
            queues.forEach(series -> series.finish(0, endCycle));
        }
    }

    private static void count(Series series, Hop hop, long arrives) {
        long now = hop.cycle();
        series.count(
                now,
                now,
                hop.size(),
                arrives,
                hop.count(Hop.Kind.SENT),
                hop.count(Hop.Kind.DROPPED),
                now - hop.arrival());
    }
}
