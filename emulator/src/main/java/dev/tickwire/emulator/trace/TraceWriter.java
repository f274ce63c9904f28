package dev.tickwire.emulator.trace;

import dev.tickwire.core.probe.Probe;

/** Turns hop records into the files of one trace. */
interface TraceWriter extends Probe {
    /** Writes what is left, once the cycles before {@code end} have run. */
    default void finish(long end) {}
}
