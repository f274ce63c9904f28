/** A one-file HTML page of answers, tables and charts. */
@NullMarked
package dev.tickwire.emulator.output.report.page;

import org.jspecify.annotations.NullMarked;
