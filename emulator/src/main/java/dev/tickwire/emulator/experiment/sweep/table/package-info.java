/** The results of a sweep: means over replications, with their intervals, as tables. */
@NullMarked
package dev.tickwire.emulator.experiment.sweep.table;

import org.jspecify.annotations.NullMarked;
