/** Traces of a run, in the formats of other tools. */
@NullMarked
package dev.tickwire.emulator.trace;

import org.jspecify.annotations.NullMarked;
