package dev.tickwire.emulator.run.result;

import dev.tickwire.core.stats.DelayMeter;
import dev.tickwire.core.stats.Metric;
import java.util.List;

/**
 * The results of a flow, or of all flows together.
 *
 * @param delay end to end
 * @param fairness Jain's index of its members' carried rates
 */
public record FlowResult(
        String name,
        int count,
        Counts counts,
        DelayMeter delay,
        double jitter,
        double fairness,
        List<Metric> figures) {}
