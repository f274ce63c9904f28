/** Builds the data plane that a scenario describes, and declares the keys that describe it. */
@NullMarked
package dev.tickwire.emulator.build;

import org.jspecify.annotations.NullMarked;
