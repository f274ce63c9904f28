/** Analytical bounds on the delay of shaped flows, from end to end. */
@NullMarked
package dev.tickwire.emulator.run.bound;

import org.jspecify.annotations.NullMarked;
