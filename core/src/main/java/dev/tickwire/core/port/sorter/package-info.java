/** The structures that keep a tag scheduler's order, exactly or as hardware would. */
@NullMarked
package dev.tickwire.core.port.sorter;

import org.jspecify.annotations.NullMarked;
