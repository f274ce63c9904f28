/** The one model of a table, its units, and its writers for text, Markdown, CSV and JSON. */
@NullMarked
package dev.tickwire.emulator.output.table;

import org.jspecify.annotations.NullMarked;
