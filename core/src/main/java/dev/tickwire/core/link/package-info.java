/** The connections between stages, which carry packets as rows of words. */
@NullMarked
package dev.tickwire.core.link;

import org.jspecify.annotations.NullMarked;
