package dev.tickwire.core.engine;

/** How the clock runs. Results are the same either way. */
public enum Mode {
    /** Ticks a stage only in the cycles in which it can change. */
    SKIP,
    /** Ticks every stage in every cycle. */
    STEP
}
