package dev.tickwire.emulator.run.result;

import dev.tickwire.core.stats.Metric;
import java.util.List;
import java.util.Map;

/** The results of a stage that is not a port. */
public record StageResult(String name, String kind, Map<String, Long> drops, List<Metric> figures) {}
