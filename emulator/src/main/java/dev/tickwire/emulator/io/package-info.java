/** Files: reads text however an editor or a spreadsheet saved it, and writes results whole or not at all. */
@NullMarked
package dev.tickwire.emulator.io;

import org.jspecify.annotations.NullMarked;
