/** The points of a sweep: which keys vary, and over which values. */
@NullMarked
package dev.tickwire.emulator.experiment.sweep.grid;

import org.jspecify.annotations.NullMarked;
