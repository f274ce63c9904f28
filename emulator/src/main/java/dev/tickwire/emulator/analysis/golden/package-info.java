/** The golden model: a port's stimulus and expected events for an RTL test bench, and the check of its log. */
@NullMarked
package dev.tickwire.emulator.analysis.golden;

import org.jspecify.annotations.NullMarked;
