/** Runs a scenario at many points, and keeps each finished run in a folder. */
@NullMarked
package dev.tickwire.emulator.experiment.sweep;

import org.jspecify.annotations.NullMarked;
