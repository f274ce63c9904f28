/** Rate, delay, occupancy and drops over time, in memory that does not grow with the run. */
@NullMarked
package dev.tickwire.emulator.observe.series;

import org.jspecify.annotations.NullMarked;
