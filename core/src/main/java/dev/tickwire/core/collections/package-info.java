/** Structures of primitives that keep things in order without allocating. */
@NullMarked
package dev.tickwire.core.collections;

import org.jspecify.annotations.NullMarked;
