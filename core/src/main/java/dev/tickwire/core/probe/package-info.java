/** What stages tell those who watch a run. */
@NullMarked
package dev.tickwire.core.probe;

import org.jspecify.annotations.NullMarked;
