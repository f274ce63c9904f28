package dev.tickwire.emulator.experiment.study;

/** What a figure is held against. The kinds are counted apart, since they are not equally strong evidence. */
enum FigureKind {
    /** A number that the paper measured, judged on both sides. */
    MEASUREMENT,
    /** A claim of more, less or about the same. */
    DIRECTION,
    THEORY,
    BOUND,
    WORKED_EXAMPLE
}
