/** Exact arithmetic, cycles and random streams. */
@NullMarked
package dev.tickwire.core.math;

import org.jspecify.annotations.NullMarked;
