/** Opens users' files and decodes their text, however an editor or a spreadsheet saved it. */
@NullMarked
package dev.tickwire.emulator.scenario.text;

import org.jspecify.annotations.NullMarked;
