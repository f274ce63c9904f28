/** The clock, the stages that it ticks, and the rings between them. */
@NullMarked
package dev.tickwire.core.engine;

import org.jspecify.annotations.NullMarked;
