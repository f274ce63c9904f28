/** Declared parameters, and their binding to scenario text as typed values that know where they were written. */
@NullMarked
package dev.tickwire.core.config;

import org.jspecify.annotations.NullMarked;
