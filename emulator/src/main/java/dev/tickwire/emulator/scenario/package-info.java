/** The keys of a scenario, which say what a file may hold. */
@NullMarked
package dev.tickwire.emulator.scenario;

import org.jspecify.annotations.NullMarked;
