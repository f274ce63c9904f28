package dev.tickwire.core.fabric;

import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.stats.Drift;
import dev.tickwire.core.stats.DriftMeter;
import dev.tickwire.core.stats.Metric;
import dev.tickwire.core.stats.MetricSink;
import dev.tickwire.core.stats.Metrics;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** How well a crossbar is used after the warm-up, and what waits for it. */
final class CrossbarMeter {
    private final double cellsPerCycle;
    private final int cellBytes;
    private final long warmup;
    private final List<Egress> outputs;
    private final DriftMeter drift;
    private final long[] offeredBytes;

    /** At each output, the parts of packets that have begun to cross. */
    private final long[] reassembling;

    private long cells;
    private long payloadBytes;
    private long packets;
    private long heldBytes;
    private long mostInputBytes;
    private long mostHeldBytes;
    private long mostReassemblyBytes;

    CrossbarMeter(Fabric.Chassis chassis, int cellBytes, Fraction slotCycles) {
        outputs = chassis.outputs();
        cellsPerCycle = outputs.size() / slotCycles.doubleValue();
        this.cellBytes = cellBytes;
        warmup = chassis.warmupCycles();
        drift = new DriftMeter(warmup);
        offeredBytes = new long[outputs.size()];
        reassembling = new long[outputs.size()];
    }

    void offered(int output, int size, long now) {
        if (now >= warmup) {
            offeredBytes[output] += size;
            packets++;
        }
    }

    /** An input's buffer has taken a packet, and so risen to that many bytes. */
    void admitted(int size, long inputBytes, long now) {
        if (heldBytes == 0) {
            drift.hold(0, now);
        }
        heldBytes += size;
        if (now >= warmup) {
            mostInputBytes = Math.max(mostInputBytes, inputBytes);
            mostHeldBytes = Math.max(mostHeldBytes, heldBytes);
        }
    }

    void slotBegins(long now) {
        drift.hold((double) heldBytes, now);
    }

    /** A cell has crossed that is not its packet's last. */
    void crossedPart(int output, long now) {
        reassembling[output] += cellBytes;
        if (now >= warmup) {
            mostReassemblyBytes = Math.max(mostReassemblyBytes, reassembling[output]);
        }
    }

    /** A packet's last cell has crossed, after that many bytes of it. */
    void crossedWhole(int output, int size, int earlierBytes) {
        reassembling[output] -= earlierBytes;
        heldBytes -= size;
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
        double cycles = (double) report.measuredCycles();
        double utilisation = Math.min(1, (double) cells / (cellsPerCycle * cycles));
        IntToDoubleFunction load = output ->
                (double) offeredBytes[output] / cycles / outputs.get(output).rate();
        int busiest = IntStream.range(0, outputs.size())
                .boxed()
                .max(Comparator.comparingDouble(load::applyAsDouble))
                .orElseThrow();
        Metrics figures = report.stage();
        figures.add("cells", Metric.Unit.COUNT, (double) cells);
        figures.add("utilisation", Metric.Unit.RATIO, utilisation);
        figures.add("efficiency", Metric.Unit.RATIO, (double) payloadBytes / ((double) cells * cellBytes));
        figures.add("max_ingress_bytes", Metric.Unit.BYTES, (double) mostInputBytes);
        figures.add("max_held_bytes", Metric.Unit.BYTES, (double) mostHeldBytes);
        figures.add("max_reassembly_bytes", Metric.Unit.BYTES, (double) mostReassemblyBytes);
        figures.add("max_output_load", Metric.Unit.RATIO, load.applyAsDouble(busiest));
        double offered = (double) Arrays.stream(offeredBytes).sum();
        Drift trend = drift.at(report.end(), (double) heldBytes, offered / (double) Math.max(1, packets));
        if (report.isUnsettled(trend)) {
            Formats formats = new Formats(Fraction.ONE);
            String cause = load.applyAsDouble(busiest) > 1
                    ? "output " + busiest + " was offered " + formats.percent(load.applyAsDouble(busiest))
                            + " of its rate"
                    : "it carried " + formats.percent((double) payloadBytes / offered) + " of what it was offered";
            report.warnUnsettled(
                    trend == Drift.GROWING ? "it is saturated (" + cause + ") and" : "it", trend, heldBytes);
        }
    }
}
