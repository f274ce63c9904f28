/** One scenario, with the same arrivals, under several schedulers. */
@NullMarked
package dev.tickwire.emulator.experiment.compare;

import org.jspecify.annotations.NullMarked;
