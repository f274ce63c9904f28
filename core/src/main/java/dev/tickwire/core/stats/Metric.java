package dev.tickwire.core.stats;

/**
 * A result that only some algorithms or stages have, such as TCP's goodput or a fabric's efficiency. It reaches every
 * output with no further code.
 *
 * @param name the field's name in the summary, in snake case
 */
public record Metric(String name, Unit unit, double value) {
    /** What a figure measures, which decides how it is shown. */
    public enum Unit {
        COUNT,
        CYCLES,
        BYTES,
        BITS,
        BYTES_PER_CYCLE,
        RATIO
    }
}
