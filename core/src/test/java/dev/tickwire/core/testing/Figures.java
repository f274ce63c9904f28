package dev.tickwire.core.testing;

import dev.tickwire.core.stats.Metric;
import dev.tickwire.core.stats.MetricSink;
import dev.tickwire.core.stats.Metrics;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The figures and warnings that the stages of a run report. */
public final class Figures implements MetricSink {
    private final long end;
    private final long warmupCycles;
    private final List<String> flows;
    private final Map<String, Metrics> byOwner = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private String reporting = "";

    public Figures(long end, long warmupCycles, List<String> flows) {
        this.end = end;
        this.warmupCycles = warmupCycles;
        this.flows = flows;
    }

    /** Takes what is reported next as that stage's. */
    Figures from(String stage) {
        reporting = stage;
        return this;
    }

    /** The figures of a stage or a flow, or of a queue written as {@code port[0]}. */
    public Map<String, Double> of(String owner) {
        return metrics(owner).list().stream().collect(Collectors.toMap(Metric::name, Metric::value));
    }

    public List<String> warnings() {
        return warnings;
    }

    @Override
    public long end() {
        return end;
    }

    @Override
    public long measuredCycles() {
        return end - warmupCycles;
    }

    @Override
    public Metrics stage() {
        return metrics(reporting);
    }

    @Override
    public Metrics queue(int queue) {
        return metrics(reporting + "[" + queue + "]");
    }

    @Override
    public Metrics flow(int flow) {
        return metrics(flows.get(flow));
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    private Metrics metrics(String owner) {
        return byOwner.computeIfAbsent(owner, name -> new Metrics());
    }
}
