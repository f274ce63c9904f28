package dev.tickwire.emulator.run.result;

import dev.tickwire.core.stats.Metric;

/**
 * Whether a flow met one of its objectives.
 *
 * @param objective its key in the scenario, such as {@code delay.p99}
 * @param measured NaN if the flow delivered nothing to measure
 */
public record Verdict(String flow, String objective, Metric.Unit unit, double limit, double measured, boolean met) {}
