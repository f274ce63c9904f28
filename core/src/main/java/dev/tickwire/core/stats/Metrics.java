package dev.tickwire.core.stats;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects the figures of one flow, queue or stage, in the order in which they are first given. */
public final class Metrics {
    private final Map<String, Metric> byName = new LinkedHashMap<>();

    /** Gives a figure, or adds to it if another member or stage has given it. */
    public void add(String name, Metric.Unit unit, double value) {
        Metric earlier = byName.get(name);
        byName.put(name, new Metric(name, unit, earlier == null ? value : earlier.value() + value));
    }

    /** Gives a figure, or keeps the greater if another member or stage has given it. */
    public void max(String name, Metric.Unit unit, double value) {
        Metric earlier = byName.get(name);
        byName.put(name, new Metric(name, unit, earlier == null ? value : Math.max(earlier.value(), value)));
    }

    public List<Metric> list() {
        return List.copyOf(byName.values());
    }
}
