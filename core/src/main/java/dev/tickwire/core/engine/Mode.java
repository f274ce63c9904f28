package dev.tickwire.core.engine;

/** How the clock runs. Results are the same either way. */
public enum Mode {
    /** Runs the stages that have work, a window of cycles at a time. */
    SKIP,
    /** Ticks every stage in every cycle. */
    STEP
}
