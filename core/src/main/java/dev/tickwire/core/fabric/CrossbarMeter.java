package dev.tickwire.core.fabric;

import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.stats.Metric;
import dev.tickwire.core.stats.MetricSink;
import dev.tickwire.core.stats.Metrics;

/** How well a crossbar is used after the warm-up. */
final class CrossbarMeter {
    private final double cellsPerCycle;
    private final int cellBytes;
    private final long warmup;
    private long cells;
    private long payloadBytes;
    private long mostInputBytes;

    CrossbarMeter(int ports, int cellBytes, Fraction slotCycles, long warmupCycles) {
        cellsPerCycle = ports / slotCycles.doubleValue();
        this.cellBytes = cellBytes;
        warmup = warmupCycles;
    }

    /** An input's buffer has just risen to that many bytes. */
    void held(long inputBytes, long now) {
        if (inputBytes > mostInputBytes && now >= warmup) {
            mostInputBytes = inputBytes;
        }
    }

    void carried(int slotCells, long slotPayloadBytes, long now) {
        if (now >= warmup) {
            cells += slotCells;
            payloadBytes += slotPayloadBytes;
        }
    }

    void report(MetricSink report) {
        if (cells == 0) {
            return;
        }
        double capacity = cellsPerCycle * (double) report.measuredCycles();
        Metrics figures = report.stage();
        figures.add("cells", Metric.Unit.COUNT, (double) cells);
        figures.add("utilisation", Metric.Unit.RATIO, Math.min(1, (double) cells / capacity));
        figures.add("efficiency", Metric.Unit.RATIO, (double) payloadBytes / ((double) cells * cellBytes));
        figures.add("max_ingress_bytes", Metric.Unit.BYTES, (double) mostInputBytes);
    }
}
