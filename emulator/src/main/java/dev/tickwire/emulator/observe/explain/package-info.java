/** Accounts for every cycle of one packet's delay, by running its scenario again. */
@NullMarked
package dev.tickwire.emulator.observe.explain;

import org.jspecify.annotations.NullMarked;
