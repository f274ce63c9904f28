/** Header fields as scenarios write them: on a flow, and in a classifier's rules. */
@NullMarked
package dev.tickwire.emulator.scenario.header;

import org.jspecify.annotations.NullMarked;
