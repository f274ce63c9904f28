package dev.tickwire.emulator.output;

import dev.tickwire.core.config.unit.Capacity;
import dev.tickwire.core.stats.DelayMeter;
import dev.tickwire.core.stats.Metric;
import dev.tickwire.core.stats.Occupancy;
import dev.tickwire.emulator.io.OutputFolder;
import dev.tickwire.emulator.output.table.CsvFile;
import dev.tickwire.emulator.output.table.FieldMap;
import dev.tickwire.emulator.output.table.Json;
import dev.tickwire.emulator.run.result.Counts;
import dev.tickwire.emulator.run.result.FlowResult;
import dev.tickwire.emulator.run.result.MemoryResult;
import dev.tickwire.emulator.run.result.PortResult;
import dev.tickwire.emulator.run.result.QueueResult;
import dev.tickwire.emulator.run.result.StageResult;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.run.result.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The summary's fields by their public names, as ordered maps and lists. JSON and CSV are both written from them. */
public final class Fields {
    private static final int FORMAT_VERSION = 1;

    /** The files that {@link #writeTo} always writes. */
    public static final List<String> FILES = List.of("summary.json", "flows.csv", "ports.csv", "queues.csv");

    private final Summary summary;
    private final double bpsPerBytePerCycle;
    private final FieldMap total;
    private final List<FieldMap> flows;
    private final List<FieldMap> ports = new ArrayList<>();
    private final Map<String, List<FieldMap>> queuesByPort = new LinkedHashMap<>();
    private final List<FieldMap> stages;

    public Fields(Summary summary) {
        this.summary = summary;
        bpsPerBytePerCycle = summary.bitsPerSecond(1);
        total = flow(summary.total()).without("name").with("wasd", summary.wasd());
        flows = summary.flows().stream().map(this::flow).toList();
        for (PortResult port : summary.ports()) {
            List<FieldMap> queues = port.queues().stream().map(this::queue).toList();
            queuesByPort.put(port.name(), queues);
            ports.add(port(port).with("queues", queues));
        }
        stages = summary.stages().stream().map(this::stage).toList();
    }

    public FieldMap all() {
        return FieldMap.of("version", FORMAT_VERSION)
                .with("cycles", summary.cycles())
                .with("warmup", summary.warmupCycles())
                .with("clock_hz", summary.clockHz().doubleValue())
                .with("seed", summary.seed())
                .with("stopped", summary.stopped())
                .with("total", total)
                .with("flows", flows)
                .with("ports", ports)
                .with("stages", stages)
                .with("memories", summary.memories(), Fields::memory)
                .with("objectives", summary.objectives(), this::verdict);
    }

    public List<FieldMap> flows() {
        return flows;
    }

    /** Writes {@code summary.json} and the CSV tables. It reads no meter, so any thread may do it. */
    public void writeTo(OutputFolder folder) {
        folder.write("summary.json", Json.of(all()));
        folder.write("flows.csv", CsvFile.of(flows));
        folder.write("ports.csv", CsvFile.of(ports));
        List<FieldMap> queues = new ArrayList<>();
        queuesByPort.forEach((port, own) ->
                own.forEach(queue -> queues.add(FieldMap.of("port", port).with(queue))));
        folder.write("queues.csv", CsvFile.of(queues));
        if (!stages.isEmpty()) {
            folder.write("stages.csv", CsvFile.of(stages));
        }
    }

    private FieldMap flow(FlowResult flow) {
        FieldMap fields = FieldMap.of("name", flow.name()).with("count", flow.count());
        withCounts(fields, flow.counts(), "delivered", "in_flight")
                .with("delay", delay(flow.delay()))
                .with("jitter", flow.jitter())
                .with("fairness", flow.fairness());
        return withFigures(fields, flow.figures());
    }

    private FieldMap port(PortResult port) {
        FieldMap fields = FieldMap.of("name", port.name())
                .with("scheduler", port.scheduler())
                .with("rate_bps", port.rate() * bpsPerBytePerCycle);
        withCounts(fields, port.counts(), "sent", "waiting")
                .with("load", port.load())
                .with("utilisation", port.utilisation())
                .with("fairness", port.fairness())
                .with("occupancy", occupancy(port.occupancy()));
        return withFigures(fields, port.figures());
    }

    private FieldMap queue(QueueResult queue) {
        FieldMap fields = FieldMap.of("name", queue.name()).with("count", queue.count());
        withCounts(fields, queue.counts(), "sent", "waiting")
                .with("queueing_delay", delay(queue.queueingDelay()))
                .with("jitter", queue.jitter())
                .with("occupancy", occupancy(queue.occupancy()));
        return withFigures(fields, queue.figures());
    }

    private FieldMap stage(StageResult stage) {
        return withFigures(
                FieldMap.of("name", stage.name()).with("kind", stage.kind()).with("drops", stage.drops()),
                stage.figures());
    }

    private static FieldMap memory(MemoryResult memory) {
        return FieldMap.of("name", memory.name())
                .with(
                        memory.size().unit() == Capacity.Unit.PACKETS ? "size_packets" : "size_bytes",
                        memory.size().amount())
                .with(occupancy(memory.occupancy()));
    }

    private FieldMap verdict(Verdict verdict) {
        double scale = verdict.unit() == Metric.Unit.BYTES_PER_CYCLE ? bpsPerBytePerCycle : 1;
        return FieldMap.of("flow", verdict.flow())
                .with("objective", verdict.objective())
                .with("limit", verdict.limit() * scale)
                .with("measured", verdict.measured() * scale)
                .with("met", verdict.met());
    }

    private FieldMap withCounts(FieldMap fields, Counts counts, String passed, String remaining) {
        return fields.with("offered", counts.offered())
                .with(passed, counts.passed())
                .with("dropped", counts.dropped())
                .with(remaining, counts.remaining())
                .with("offered_bytes", counts.offeredBytes())
                .with(passed + "_bytes", counts.passedBytes())
                .with("offered_bps", counts.offeredRate() * bpsPerBytePerCycle)
                .with("carried_bps", counts.carriedRate() * bpsPerBytePerCycle)
                .with("loss", counts.loss())
                .with("drops", counts.drops());
    }

    private static FieldMap delay(DelayMeter delay) {
        long[] percentiles = delay.percentiles(50, 90, 99, 99.9);
        return FieldMap.of("mean", delay.mean())
                .with("min", delay.min())
                .with("p50", percentiles[0])
                .with("p90", percentiles[1])
                .with("p99", percentiles[2])
                .with("p999", percentiles[3])
                .with("max", delay.max())
                .with("stddev", delay.deviation());
    }

    private static FieldMap occupancy(Occupancy occupancy) {
        return FieldMap.of("mean_packets", occupancy.meanPackets())
                .with("max_packets", occupancy.maxPackets())
                .with("mean_bytes", occupancy.meanBytes())
                .with("max_bytes", occupancy.maxBytes())
                .with("stddev_packets", occupancy.deviationPackets())
                .with("p99_packets", occupancy.p99Packets());
    }

    private FieldMap withFigures(FieldMap fields, List<Metric> figures) {
        for (Metric figure : figures) {
            if (figure.unit() == Metric.Unit.BYTES_PER_CYCLE) {
                fields.put(figure.name() + "_bps", figure.value() * bpsPerBytePerCycle);
            } else {
                fields.put(figure.name(), figure.value());
            }
        }
        return fields;
    }
}
