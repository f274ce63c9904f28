package dev.tickwire.core.transport;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.math.WideSum;
import dev.tickwire.core.stats.DelayMeter;
import dev.tickwire.core.stats.Metric;
import dev.tickwire.core.stats.Metrics;
import java.util.LongSummaryStatistics;
import java.util.stream.LongStream;

/** What all the members of a flow have done after the warm-up, at both of their ends. */
final class TcpMeter {
    private final long warmupCycles;
    private final DelayMeter transferTimes = new DelayMeter(DelayMeter.Precision.COMPACT);
    private final WideSum roundTripCycles = new WideSum();
    private long roundTrips;
    private long receivedBytes;
    private long retransmissions;
    private long fastRecoveries;
    private long timeouts;
    private long ecnReductions;
    private long abandoned;

    TcpMeter(long warmupCycles) {
        this.warmupCycles = warmupCycles;
    }

    /** The client's application has read more data. */
    void received(long bytes, long now) {
        receivedBytes += bytes * counts(now);
    }

    void roundTrip(long cycles, long now) {
        roundTripCycles.add(cycles * counts(now));
        roundTrips += counts(now);
    }

    void retransmission(long now) {
        retransmissions += counts(now);
    }

    void fastRecovery(long now) {
        fastRecoveries += counts(now);
    }

    void timeout(long now) {
        timeouts += counts(now);
    }

    void ecnReduction(long now) {
        ecnReductions += counts(now);
    }

    /** Counts in the warm-up too, since the member is then missing from the rest of the run. */
    void gaveUp() {
        abandoned++;
    }

    void completed(long cycles, long now) {
        if (now >= warmupCycles) {
            transferTimes.record(cycles);
        }
    }

    void report(Metrics figures, long measuredCycles, boolean ecn) {
        figures.add(
                "goodput", Metric.Unit.BYTES_PER_CYCLE, (double) receivedBytes / (double) Math.max(1, measuredCycles));
        figures.add("goodput_bytes", Metric.Unit.BYTES, (double) receivedBytes);
        figures.add("retransmissions", Metric.Unit.COUNT, (double) retransmissions);
        figures.add("fast_recoveries", Metric.Unit.COUNT, (double) fastRecoveries);
        figures.add("timeouts", Metric.Unit.COUNT, (double) timeouts);
        if (ecn) {
            figures.add("ecn_reductions", Metric.Unit.COUNT, (double) ecnReductions);
        }
        figures.add("gave_up", Metric.Unit.COUNT, (double) abandoned);
        if (roundTrips > 0) {
            figures.add("rtt_mean", Metric.Unit.CYCLES, roundTripCycles.mean(roundTrips));
        }
    }

    /** Gives the number of completed transfers and, if there are any, their times under this name. */
    void reportTransfers(Metrics figures, String name) {
        figures.add("transfers", Metric.Unit.COUNT, (double) transferTimes.count());
        if (transferTimes.count() > 0) {
            figures.add(name + "_mean", Metric.Unit.CYCLES, transferTimes.mean());
            figures.add(name + "_p99", Metric.Unit.CYCLES, (double) transferTimes.percentile(99));
            figures.add(name + "_max", Metric.Unit.CYCLES, (double) transferTimes.max());
        }
    }

    /** Takes the cycle in which each member began a transfer that is not complete, or NEVER. */
    void reportUnfinished(Metrics figures, LongStream starts, long measuredCycles) {
        long end = warmupCycles + measuredCycles;
        LongSummaryStatistics ages =
                starts.filter(start -> start != NEVER).map(start -> end - start).summaryStatistics();
        figures.add("transfers_unfinished", Metric.Unit.COUNT, (double) ages.getCount());
        if (ages.getCount() > 0) {
            figures.add("unfinished_time_min", Metric.Unit.CYCLES, (double) ages.getMin());
            figures.add("unfinished_time_max", Metric.Unit.CYCLES, (double) ages.getMax());
        }
    }

    private int counts(long now) {
        return now >= warmupCycles ? 1 : 0;
    }
}
