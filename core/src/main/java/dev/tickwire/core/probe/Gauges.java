package dev.tickwire.core.probe;

import java.util.function.LongSupplier;

/** Collects the inner values that a stage or algorithm shows in waveforms. */
public interface Gauges {
    /** Offers a value. It is read after each of the stage's events, and reading it must change nothing. */
    void add(String name, LongSupplier value);
}
