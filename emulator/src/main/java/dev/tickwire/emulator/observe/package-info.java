/** What observers of a run share: its stages, and the flows and stages that a user selects. */
@NullMarked
package dev.tickwire.emulator.observe;

import org.jspecify.annotations.NullMarked;
