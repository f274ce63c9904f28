/** Turns a scenario's graph into the stages of its data plane. */
@NullMarked
package dev.tickwire.emulator.build;

import org.jspecify.annotations.NullMarked;
