/** The clock: it runs groups of stages a window of cycles at a time. */
@NullMarked
package dev.tickwire.core.engine;

import org.jspecify.annotations.NullMarked;
