/** A sweep's report, and its plots. */
@NullMarked
package dev.tickwire.emulator.experiment.sweep.page;

import org.jspecify.annotations.NullMarked;
