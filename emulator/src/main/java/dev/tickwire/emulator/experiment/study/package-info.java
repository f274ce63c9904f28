/** Studies: scenarios with the figures that they should give, and the verdict on each. */
@NullMarked
package dev.tickwire.emulator.experiment.study;

import org.jspecify.annotations.NullMarked;
