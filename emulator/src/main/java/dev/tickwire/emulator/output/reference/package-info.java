/** The terminal listing, the reference page and the JSON Schema, all made from the parameter declarations. */
@NullMarked
package dev.tickwire.emulator.output.reference;

import org.jspecify.annotations.NullMarked;
