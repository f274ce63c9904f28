/** Counters and histograms that stages keep, and the figures that they report. */
@NullMarked
package dev.tickwire.core.stats;

import org.jspecify.annotations.NullMarked;
