package dev.tickwire.core.stats;

/** How a backlog has moved over the measured time. */
public enum Drift {
    /** It is small, or flat, or forgets its past many times over in the run. */
    NONE,
    /** It moves so slowly that the run has seen only a few of its swings. */
    WANDERING,
    /** The same, and it ends near its highest, well above its mean. */
    GROWING
}
