package dev.tickwire.emulator.output;

import dev.tickwire.core.stats.DelayMeter;
import dev.tickwire.core.stats.Metric;
import dev.tickwire.core.stats.Occupancy;
import dev.tickwire.emulator.run.result.Counts;
import dev.tickwire.emulator.run.result.FlowResult;
import dev.tickwire.emulator.run.result.PortResult;
import dev.tickwire.emulator.run.result.QueueResult;
import dev.tickwire.emulator.run.result.StageResult;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.run.result.Verdict;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The summary's fields by their public names, as ordered maps and lists. JSON and CSV are both written from them. */
public final class Fields {
    private static final int FORMAT_VERSION = 1;

    private final Summary summary;

    public Fields(Summary summary) {
        this.summary = summary;
    }

    public Map<String, Object> all() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("version", FORMAT_VERSION);
        fields.put("cycles", summary.cycles());
        fields.put("warmup", summary.warmupCycles());
        fields.put("clock_hz", summary.clockHz().doubleValue());
        fields.put("seed", summary.seed());
        if (summary.stopped() != null) {
            fields.put("stopped", summary.stopped());
        }
        Map<String, Object> total = flow(summary.total());
        total.remove("name");
        total.put("wasd", summary.wasd());
        fields.put("total", total);
        fields.put("flows", summary.flows().stream().map(this::flow).toList());
        fields.put("ports", summary.ports().stream().map(this::portWithQueues).toList());
        fields.put("stages", summary.stages().stream().map(this::stage).toList());
        fields.put(
                "objectives", summary.objectives().stream().map(this::verdict).toList());
        return fields;
    }

    public Map<String, Object> flow(FlowResult flow) {
        Map<String, Object> fields = named(flow.name());
        fields.put("count", flow.count());
        putCounts(fields, flow.counts(), "delivered", "in_flight");
        fields.put("delay", delay(flow.delay()));
        fields.put("jitter", flow.jitter());
        fields.put("fairness", flow.fairness());
        return withFigures(fields, flow.figures());
    }

    Map<String, Object> port(PortResult port) {
        Map<String, Object> fields = named(port.name());
        fields.put("scheduler", port.scheduler());
        fields.put("rate_bps", summary.bitsPerSecond(port.rate()));
        putCounts(fields, port.counts(), "sent", "waiting");
        fields.put("load", port.load());
        fields.put("utilisation", port.utilisation());
        fields.put("fairness", port.fairness());
        fields.put("occupancy", occupancy(port.occupancy()));
        return withFigures(fields, port.figures());
    }

    Map<String, Object> queue(QueueResult queue) {
        Map<String, Object> fields = named(queue.name());
        fields.put("count", queue.count());
        putCounts(fields, queue.counts(), "sent", "waiting");
        fields.put("queueing_delay", delay(queue.queueingDelay()));
        fields.put("jitter", queue.jitter());
        fields.put("occupancy", occupancy(queue.occupancy()));
        return withFigures(fields, queue.figures());
    }

    Map<String, Object> stage(StageResult stage) {
        Map<String, Object> fields = named(stage.name());
        fields.put("kind", stage.kind());
        fields.put("drops", stage.drops());
        return withFigures(fields, stage.figures());
    }

    private Map<String, Object> verdict(Verdict verdict) {
        double scale = verdict.unit() == Metric.Unit.BYTES_PER_CYCLE ? summary.bitsPerSecond(1) : 1;
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("flow", verdict.flow());
        fields.put("objective", verdict.objective());
        fields.put("limit", verdict.limit() * scale);
        fields.put("measured", verdict.measured() * scale);
        fields.put("met", verdict.met());
        return fields;
    }

    private Map<String, Object> portWithQueues(PortResult port) {
        Map<String, Object> fields = port(port);
        fields.put("queues", port.queues().stream().map(this::queue).toList());
        return fields;
    }

    private static Map<String, Object> named(String name) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("name", name);
        return fields;
    }

    private void putCounts(Map<String, Object> fields, Counts counts, String passed, String remaining) {
        fields.put("offered", counts.offered());
        fields.put(passed, counts.passed());
        fields.put("dropped", counts.dropped());
        fields.put(remaining, counts.remaining());
        fields.put("offered_bytes", counts.offeredBytes());
        fields.put(passed + "_bytes", counts.passedBytes());
        fields.put("offered_bps", summary.bitsPerSecond(counts.offeredRate()));
        fields.put("carried_bps", summary.bitsPerSecond(counts.carriedRate()));
        fields.put("loss", counts.loss());
        fields.put("drops", counts.drops());
    }

    private static Map<String, Object> delay(DelayMeter delay) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("mean", delay.mean());
        fields.put("min", delay.min());
        long[] percentiles = delay.percentiles(50, 90, 99, 99.9);
        fields.put("p50", percentiles[0]);
        fields.put("p90", percentiles[1]);
        fields.put("p99", percentiles[2]);
        fields.put("p999", percentiles[3]);
        fields.put("max", delay.max());
        return fields;
    }

    private static Map<String, Object> occupancy(Occupancy occupancy) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("mean_packets", occupancy.meanPackets());
        fields.put("max_packets", occupancy.maxPackets());
        fields.put("mean_bytes", occupancy.meanBytes());
        fields.put("max_bytes", occupancy.maxBytes());
        return fields;
    }

    private Map<String, Object> withFigures(Map<String, Object> fields, List<Metric> figures) {
        for (Metric figure : figures) {
            if (figure.unit() == Metric.Unit.BYTES_PER_CYCLE) {
                fields.put(figure.name() + "_bps", summary.bitsPerSecond(figure.value()));
            } else {
                fields.put(figure.name(), figure.value());
            }
        }
        return fields;
    }
}
