/** The reports of `run` and `compare`: what they say, and what they watch to say it. */
@NullMarked
package dev.tickwire.emulator.output.report;

import org.jspecify.annotations.NullMarked;
