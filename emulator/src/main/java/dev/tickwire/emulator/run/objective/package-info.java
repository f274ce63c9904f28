/** What a flow asks of the network, and whether it got it. */
@NullMarked
package dev.tickwire.emulator.run.objective;

import org.jspecify.annotations.NullMarked;
