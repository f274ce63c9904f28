/** The examples and studies that the jar holds. */
@NullMarked
package dev.tickwire.emulator.output.bundle;

import org.jspecify.annotations.NullMarked;
