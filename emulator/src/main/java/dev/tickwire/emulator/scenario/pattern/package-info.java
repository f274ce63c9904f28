/** Traffic patterns: how the senders of a flow divide their packets among its receivers. */
@NullMarked
package dev.tickwire.emulator.scenario.pattern;

import org.jspecify.annotations.NullMarked;
