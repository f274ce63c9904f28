/** The results of a run, as plain records. */
@NullMarked
package dev.tickwire.emulator.run.result;

import org.jspecify.annotations.NullMarked;
