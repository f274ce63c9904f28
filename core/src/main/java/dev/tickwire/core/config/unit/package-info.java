/** Exact quantities, read as people write them and printed as people read them. */
@NullMarked
package dev.tickwire.core.config.unit;

import org.jspecify.annotations.NullMarked;
