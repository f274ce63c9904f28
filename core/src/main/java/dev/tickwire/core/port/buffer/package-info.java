/** A port's buffer: its limits, and the droppers that act before them. */
@NullMarked
package dev.tickwire.core.port.buffer;

import org.jspecify.annotations.NullMarked;
